package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.LargeField;
import org.shimura.contract.Tools;
import org.shimura.engine.Engine;
import org.shimura.engine.FieldKernels;
import org.shimura.engine.ForwardingEngine;
import org.shimura.engine.Workers;

/** The engine sees the heavy work of each question, and less of it the second time. */
class PreparedCurveTest {
    private static final ShimuraCurve TEN = ShimuraCurve.of(10);
    private static final BigInteger LARGE = BigInteger.TWO.pow(255).subtract(BigInteger.valueOf(19));

    private final FaultyEngine counter = FaultyEngine.thatNeverErrs();
    private final PreparedCurve curve = Shimura.using(counter).on(TEN);

    private void assertSeen(String... operations) {
        assertTrue(counter.calls().keySet().containsAll(List.of(operations)), counter.calls()::toString);
    }

    private int calls(Runnable question) {
        int before = counter.calls().values().stream().reduce(0, Integer::sum);
        question.run();
        return counter.calls().values().stream().reduce(0, Integer::sum) - before;
    }

    @Test
    void engineMultipliesOutAModularPolynomial() {
        curve.modularPolynomial(53);
        assertSeen("ModularKernels.productOfLinearFactors", "ModularKernels.rowReduce", "BigIntegers.chineseRemainder");
    }

    /** The fibre over Z comes from word primes alone. At t = 2, a CM point of discriminant -20, level 101 splits. */
    @Test
    void engineFindsAFibreAndItsRootsOverALargeField() {
        GaloisField field = GaloisField.of(new Modulus(LARGE));
        FibreRoots roots = curve.evaluator(101, field).roots(field.point("2"));
        assertSeen(
                "FieldKernels.dotProducts", "FieldKernels.multiply", "FieldKernels.powerModulo", "FieldKernels.roots");
        IntPolynomial exact = curve.neighbours(101, Point.parse("2")).polynomial();
        IntPolynomial monic = exact.multiply(exact.leadingCoefficient().modInverse(LARGE));
        assertEquals(
                monic.coefficients().stream().map(c -> c.mod(LARGE)).toList(),
                roots.fibre().coefficients().stream().map(c -> c.coefficient(0)).toList());
        assertTrue(roots.multiplicities().containsKey(field.point("2")));
    }

    @Test
    void engineTakesTheLongProductsOfCmPoints() {
        curve.singularModuli(-1_000_163);
        assertSeen("BigIntegers.leadingProduct", "BigIntegers.leadingGaussianProduct", "Polynomials.leadingProduct");
    }

    @Test
    void engineSumsTheTraceFormula() {
        curve.hecke(40, 1009);
        assertSeen("ModularKernels.chebyshevSums", "ModularKernels.rowReduce", "ModularKernels.dotProducts");
    }

    @Test
    void secondQuestionFindsWhatTheFirstLeft() {
        assertTrue(calls(curve::schwarzian) > 0);
        assertEquals(0, calls(curve::schwarzian));
        assertTrue(calls(() -> curve.singularModuli(-1003)) > 0);
        assertEquals(0, calls(() -> curve.singularModuli(-1003)));
    }

    @Test
    void threadsShareOne() {
        List<Function<PreparedCurve, Object>> questions = List.of(
                on -> on.modularPolynomial(23),
                on -> on.modularPolynomial(23),
                on -> on.singularModuliOfLevel(23),
                on -> on.singularModuli(CmMethod.ANALYTIC).upTo(100, 20),
                on -> on.singularModuliUpTo(100),
                on -> on.newforms(12, 10));
        assertEquals(
                questions.stream()
                        .map(question -> question.apply(Reference.on("java").on(TEN)))
                        .toList(),
                questions.parallelStream()
                        .map(question -> question.apply(curve))
                        .toList());
    }

    /** An engine of an earlier release has no kernels for a large field. */
    @Test
    void engineWithoutFieldKernelsGivesTheSameFibre() {
        Engine earlier = new ForwardingEngine(Tools.engine("java")) {
            @Override
            public String name() {
                return "earlier";
            }

            @Override
            public String version() {
                return "0";
            }

            @Override
            public Optional<FieldKernels> over(LargeField field, Workers workers) {
                return Optional.empty();
            }
        };
        GaloisField field = GaloisField.of(new Modulus(LARGE));
        assertEquals(
                Reference.on("flint").on(TEN).evaluator(41, field).roots(field.point("2")),
                Shimura.using(earlier).on(TEN).evaluator(41, field).roots(field.point("2")));
    }
}
