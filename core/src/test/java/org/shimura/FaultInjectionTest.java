package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.curve.Curve;
import org.shimura.core.hecke.HeckeData;
import org.shimura.engine.Engine;
import org.shimura.format.Format;
import org.shimura.format.Printer;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.CheckedRoots;
import org.shimura.math.lifting.Context;

/** An engine errs once. What is printed must then be right, or be withheld. */
class FaultInjectionTest {
    /** Calls of each operation that are made to err, besides the first and the last. */
    private static final int TRIALS = Integer.getInteger("shimura.faults", 1);

    private static final ShimuraCurve TEN = ShimuraCurve.of(10);

    interface Job {
        void print(Shimura shimura, Printer printer) throws IOException;
    }

    private static final Map<String, Job> JOBS = new TreeMap<>(Map.of(
            "modpoly", (s, p) -> p.modularPolynomial(s.modularPolynomial(TEN, 7)),
            "ratios", (s, p) -> p.modularPolynomial(s.modularPolynomial(ShimuraCurve.of(15), 7)),
            "fibre", (s, p) -> p.neighbours(s.neighbours(TEN, 11, Point.parse("3/7"))),
            "cm", (s, p) -> p.singularModuli(TEN, s.singularModuli(TEN, -68)),
            "orbits",
                    (s, p) -> p.singularModuli(
                            ShimuraCurve.named("10/w2"), s.singularModuliUpTo(ShimuraCurve.named("10/w2"), 40)),
            "diagonal", (s, p) -> p.diagonal(TEN, 3, s.singularModuliOfLevel(TEN, 3)),
            "hecke", (s, p) -> p.hecke(TEN, 24, 21, s.hecke(TEN, 24, 21)),
            "newforms", (s, p) -> p.newforms(TEN, 16, s.newforms(ShimuraCurve.named("10/w2"), 16, 7)),
            "schwarzian", (s, p) -> p.schwarzian(TEN, s.schwarzian(TEN), s.localSolutions(TEN, 4)),
            "explain", (s, p) -> p.workedExample(s.explain(TEN, 3))));

    static {
        GaloisField word = GaloisField.of(Modulus.of((1L << 61) - 1), "a^2+1");
        GaloisField large = GaloisField.of(new Modulus(BigInteger.TWO.pow(127).subtract(BigInteger.ONE)));
        GaloisField small = GaloisField.of(Modulus.of(3), "a^2+1");
        JOBS.put("direct", (s, p) -> p.fibre(Evaluator.of(s, TEN, 23, word).fibre(word.point("a+5"))));
        JOBS.put("roots", (s, p) -> p.roots(Evaluator.of(s, TEN, 11, word).roots(word.point("27"))));
        JOBS.put(
                "limbs",
                (s, p) -> p.fibre(Evaluator.of(s, ShimuraCurve.of(6), 23, large).fibre(large.point("5"))));
        JOBS.put("lifted", (s, p) -> p.fibre(Evaluator.of(s, TEN, 11, small).fibre(small.point("a"))));
        JOBS.put(
                "residues",
                (s, p) -> p.modularPolynomial(Evaluator.of(s, TEN, 23, word).monicPolynomial()));
        GaloisField level = GaloisField.of(Modulus.of(13));
        ShimuraCurve far = TEN.inCoordinate("(t+10^30)/(t+10^30+1)");
        JOBS.put(
                "kronecker",
                (s, p) -> p.modularPolynomial(Evaluator.of(s, TEN, 13, level).monicPolynomial()));

        JOBS.put("kept", (s, p) -> p.fibre(Evaluator.of(s, TEN, 7, word).fibre(word.point("a+5"))));
        JOBS.put("far", (s, p) -> p.singularModuli(far, s.singularModuli(far, -68)));
        JOBS.put("identified", (s, p) -> {
            ShimuraCurve read = s.parseCurve(Samples.text("polynomial.toml"));
            p.curves(List.of(read.inCoordinate(
                    "t+" + s.on(read).mapToFullQuotient().denominator().coefficient(0))));
        });
        JOBS.put("decimal", (s, p) -> p.decimalPolynomial(s.on(TEN).decimalPolynomial(11)));
        JOBS.put("models", (s, p) -> p.models(s.models(ShimuraCurve.of(6, 5))));
        JOBS.put("cover", (s, p) -> p.curves(List.of(s.curve("22/w2"))));
        JOBS.put(
                "twins",
                (s, p) -> p.singularModuli(ShimuraCurve.of(15, 2), s.singularModuli(ShimuraCurve.of(15, 2), -7)));
        JOBS.put("oldforms", (s, p) -> p.newforms(ShimuraCurve.of(6, 5), 8, s.newforms(ShimuraCurve.of(6, 5), 8, 5)));
    }

    static Set<String> jobs() {
        return JOBS.keySet();
    }

    private static String run(Job job, Engine engine) throws IOException {
        Shimura shimura = Shimura.using(engine).withThreads(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        job.print(shimura, Printer.of(shimura, Format.GP, out));
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void noFaultAtAnyStageChangesTheOutput(String name) throws IOException {
        FaultyEngine counter = FaultyEngine.thatNeverErrs();
        String right = run(JOBS.get(name), counter);
        Random random = new Random(name.hashCode());
        Refusals refusals = new Refusals();
        for (Map.Entry<String, Integer> calls : counter.calls().entrySet()) {
            int count = calls.getValue();
            for (int call : IntStream.concat(IntStream.of(0, count - 1), random.ints(TRIALS, 0, count))
                    .toArray()) {
                try {
                    assertEquals(
                            right,
                            run(JOBS.get(name), new FaultyEngine(calls.getKey(), call, random.nextLong())),
                            "call " + call + " of " + calls.getKey());
                } catch (RuntimeException e) {
                    refusals.add(e);
                }
            }
        }
        refusals.assertMostAreChecks();
    }

    /** The last Chinese remainders of a job are its result, which only the last check looks at again. */
    @ParameterizedTest
    @CsvSource({
        "modpoly, BigIntegers.chineseRemainder, fibre:",
        "modpoly, ModularKernels.divideWithRemainder, the Hecke operators accept the polynomial",
        "ratios, BigIntegers.chineseRemainder, fibre:",
        "fibre, BigIntegers.chineseRemainder, the fibre is wrong",
        "cm, BigIntegers.chineseRemainder, the polynomial of discriminant -68 is wrong",
        "hecke, BigIntegers.chineseRemainder, the matrix of T_21 is wrong",
        "newforms, BigIntegers.chineseRemainder, a newform is wrong",
        "newforms, LinearAlgebra.characteristicPolynomial, a characteristic polynomial is wrong",
        "schwarzian, Resultants.eliminate, a resultant is wrong",
        "schwarzian, BigIntegers.chineseRemainder, Q is wrong",
        "kronecker, ModularKernels.rowReduce, the CM points break Kronecker's congruence"
    })
    void lastCheckNamesWhatItWithholds(String name, String operation, String finding) throws IOException {
        assertWithheld(JOBS.get(name), operation, finding);
    }

    @Test
    void smallLevelThatIsLiftedWronglyIsNotUsed() throws IOException {
        assertWithheld(
                (s, p) -> new HeckeData(s.engine(), TEN.data()).smallLevel(7),
                "BigIntegers.chineseRemainder",
                "the equation of level 7");
    }

    /** The primes are random, and so the number of calls varies a little. It tries until the fault was in the last. */
    private static void assertWithheld(Job job, String operation, String finding) throws IOException {
        for (int attempt = 0; attempt < 30; attempt++) {
            FaultyEngine counter = FaultyEngine.thatNeverErrs();
            run(job, counter);
            try {
                run(job, new FaultyEngine(operation, counter.calls().get(operation) - 1, attempt));
            } catch (IllegalStateException e) {
                if (e.getMessage().contains("is withheld (" + finding)) {
                    return;
                }
            }
        }
        fail("a fault in the last " + operation + " was not reported as: " + finding);
    }

    /** A wrong projection can give one newform two levels and another none, so that their number is right. */
    @Test
    void noFaultInAnEliminationMovesANewformToAnotherLevel() throws IOException {
        Job job = JOBS.get("oldforms");
        String right = run(job, FaultyEngine.thatNeverErrs());
        Refusals refusals = new Refusals();
        for (long seed : new Random(1).longs(60).toArray()) {
            try {
                assertEquals(right, run(job, new FaultyEngine("ModularKernels.rowReduce", 1, seed)));
            } catch (RuntimeException e) {
                refusals.add(e);
            }
        }
        refusals.assertMostAreChecks();
    }

    /** Every call is tried, since only a few of them could reach the result unseen. */
    @Test
    void noFaultInTheDivisionOfAFormGoesUnseen() throws IOException {
        String name = "limbs";
        String operation = "FieldKernels.divideWithRemainder";
        FaultyEngine counter = FaultyEngine.thatNeverErrs();
        String right = run(JOBS.get(name), counter);
        Random random = new Random(2);
        Refusals refusals = new Refusals();
        for (int call = 0; call < 2 * counter.calls().get(operation); call++) {
            try {
                assertEquals(right, run(JOBS.get(name), new FaultyEngine(operation, call / 2, random.nextLong())));
            } catch (RuntimeException e) {
                refusals.add(e);
            }
        }
        refusals.assertMostAreChecks();
    }

    @Test
    void noFaultInAnEvaluationLowersAMultiplicity() {
        Function<Engine, Object> job = engine -> {
            FiniteField prime = FiniteField.of(BigInteger.valueOf(431), engine, 1);
            FiniteField field = prime.extension(prime.polynomial(1, 0, 1));
            return List.copyOf(CheckedRoots.of(FieldPolynomial.withRoots(field.vector(2, 2, 3, 3, 5, 5)))
                    .values());
        };
        FaultyEngine counter = FaultyEngine.thatNeverErrs();
        job.apply(counter);
        Random random = new Random(3);
        Refusals refusals = new Refusals();
        for (int call = 0; call < 4 * counter.calls().get("ModularKernels.dotProducts"); call++) {
            try {
                assertEquals(
                        List.of(2, 2, 2),
                        job.apply(new FaultyEngine("ModularKernels.dotProducts", call / 4, random.nextLong())));
            } catch (RuntimeException e) {
                refusals.add(e);
            }
        }
        refusals.assertMostAreChecks();
    }

    @Test
    void wrongDigitsAreNeverWritten() throws IOException {
        ModularPolynomial phi = Reference.on("java").modularPolynomial(TEN, 53);
        Shimura faulty = Shimura.using(new FaultyEngine("BigIntegers.toDecimal", 0, 1));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String message = assertThrows(
                        IllegalStateException.class,
                        () -> Printer.of(faulty, Format.COEFFS, out).modularPolynomial(phi))
                .getMessage();
        assertTrue(message.contains("is withheld (digits:"), message);
        assertEquals(0, out.size());
    }

    /** A fault of the engine must not be blamed on the user's polynomial. */
    @Test
    void rightPolynomialIsNeverRejected() {
        BivariatePolynomial phi = Reference.modularPolynomial("10-7");
        FaultyEngine counter = FaultyEngine.thatNeverErrs();
        Shimura.using(counter).withThreads(1).verify(TEN, 7, phi);
        counter.calls().forEach((operation, count) -> {
            for (int call = 0; call < count; call += 1 + count / (4 * TRIALS)) {
                try {
                    assertEquals(
                            Optional.empty(),
                            Shimura.using(new FaultyEngine(operation, call, call))
                                    .withThreads(1)
                                    .verify(TEN, 7, phi)
                                    .failedCheck());
                } catch (IllegalStateException e) {
                    assertTrue(e.getMessage().contains("withheld"), e::getMessage);
                }
            }
        });
    }

    /** No engine takes part in a basis, so the fault is put in the curve: it has the elliptic points of another. */
    @Test
    void basisOfTheWrongDimensionIsWithheld() {
        Curve mixed = CurveFile.parse(Samples.text("cover.toml")
                .replace("discriminant = 10", "discriminant = 22")
                .replace("[2, 5]", "[2, 11]"));
        Context context = Reference.on("java").context();
        String message = assertThrows(IllegalStateException.class, () -> AutomorphicForms.basis(context, mixed, 24))
                .getMessage();
        assertTrue(message.contains("the dimension is wrong"), message);
    }
}
