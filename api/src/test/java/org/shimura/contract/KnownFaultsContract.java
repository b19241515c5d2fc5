package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.BigIntegers;
import org.shimura.engine.ModularKernels;

/**
 * One case for each kind of fault that other algebra libraries and their bindings have had. The hang on x^259 + 1
 * (Rings issue 47) is in {@link FactoringContract}.
 */
public interface KnownFaultsContract extends EngineUnderTest {
    private void checkFactors(long[][] f, long constant, long[][]... factors) {
        assertEquals(
                Oracle.factorization(
                        BigInteger.valueOf(constant),
                        Stream.of(factors).map(Oracle::bivariate).toList()),
                engine().factoring().factor(Oracle.bivariate(f)));
    }

    /** Rings issue 76: x^3 - 3xy^2 + 2y^3 = (x - y)^2 (x + 2y). */
    @Test
    default void factorsDoNotChangeSign() {
        long[][] difference = {{0, -1}, {1}};
        checkFactors(
                new long[][] {{0, 0, 0, 2}, {0, 0, -3}, {}, {1}}, 1, difference, difference, new long[][] {{0, 2}, {1}
                });
    }

    /** Rings issue 66: -2xy. */
    @Test
    default void unitOfAMonomialIsKept() {
        checkFactors(new long[][] {{}, {0, -2}}, -2, new long[][] {{}, {1}}, new long[][] {{0, 1}});
    }

    /** Rings issue 65: x^3 + x^2 y. */
    @Test
    default void normalizingTwiceChangesNothing() {
        Factorization<BivariatePolynomial> found =
                engine().factoring().factor(Oracle.bivariate(new long[][] {{}, {}, {0, 1}, {1}}));
        BivariatePolynomial x = BivariatePolynomial.X;
        assertEquals(List.of(new Factor<>(x, 2), new Factor<>(x.add(BivariatePolynomial.Y), 1)), found.factors());
        assertEquals(found, new Factorization<>(found.constant(), found.factors()));
    }

    /** Rings issue 70, in two variables: (x - 1)(y - 1). */
    @Test
    default void factorsInSeparateVariablesDoNotHang() {
        checkFactors(new long[][] {{1, -1}, {-1, 1}}, 1, new long[][] {{-1}, {1}}, new long[][] {{-1, 1}});
    }

    /** python-flint issue 73: x^2 + 7x + 2 modulo 10. */
    @Test
    default void factoringModuloACompositeIsRefused() {
        ModularKernels kernels = engine().modular();
        assertThrows(IllegalArgumentException.class, () -> kernels.roots(PrimeField.of(10), new long[] {2, 7, 1}));
        assertArrayEquals(new long[] {0, 1}, kernels.roots(PrimeField.of(2), new long[] {0, 1, 1}));
        assertArrayEquals(new long[0], kernels.roots(PrimeField.of(7), new long[] {2, 0, 1}));
    }

    /** python-flint issue 124: 2x^2 + x + 3 by itself modulo 10; modulo 2 its leading coefficient vanishes. */
    @Test
    default void leadingCoefficientThatIsNoUnitDoesNotAbort() {
        PrimeField field = PrimeField.of(2);
        long[] f = field.reduce(IntPolynomial.of(3, 1, 2));
        assertArrayEquals(new long[][] {{1}, {}}, engine().modular().divideWithRemainder(field, f, f));
    }

    /** python-flint pull request 359. */
    @Test
    default void orderOfFactorsIsCanonical() {
        Factorization<BivariatePolynomial> found =
                engine().factoring().factor(Oracle.bivariate(new long[][] {{0, 0, 0, -1}, {}, {0, 1}}));
        assertEquals(
                List.of("y", "x - y", "x + y"),
                found.factors().stream().map(f -> f.base().toString()).toList());
    }

    /** Nemo pull request 1930. */
    @Test
    default void zeroWithZeroDoesNotCrash() {
        BivariatePolynomial zero = BivariatePolynomial.ZERO;
        assertEquals(zero, engine().polynomials().multiply(zero, zero));
        assertEquals(IntPolynomial.ZERO, engine().polynomials().multiply(IntPolynomial.ZERO, IntPolynomial.ZERO));
        assertArrayEquals(new long[0], engine().modular().gcd(Samples.FOURIER, new long[0], new long[1]));
    }

    /** A fault reported against the JGMP binding: Res(f, f) = 0, here from coefficients that fill a word. */
    @Test
    default void zeroLeftByCancellingBigValuesConverts() {
        IntPolynomial f = IntPolynomial.of(Long.MIN_VALUE, Long.MAX_VALUE);
        assertEquals(BigInteger.ZERO, engine().resultants().resultant(f, f));
    }

    /** jna-gmp pull request 9: Res(x, x + c) = c. */
    @Test
    default void negativeValuesKeepTheirSign() {
        for (BigInteger c : Samples.BOUNDARIES) {
            assertEquals(
                    c, engine().resultants().resultant(IntPolynomial.X, IntPolynomial.of(List.of(c, BigInteger.ONE))));
        }
    }

    /** jna-gmp issue 13: x modulo x^2 stands for 2 modulo 4. */
    @Test
    default void invertingANonUnitDoesNotAbort() {
        for (long[] f : new long[][] {{0, 1}, {}, {0, 0, 1}}) {
            assertTrue(engine().modular()
                    .inverseModulo(Samples.FOURIER, f, new long[] {0, 0, 1})
                    .isEmpty());
        }
    }

    /** JNA issue 664. */
    @Test
    default void longTextSurvivesGarbageCollection() throws InterruptedException {
        BigIntegers integers = engine().integers();
        List<BigInteger> nines =
                Collections.nCopies(4, BigInteger.TEN.pow(100_000).subtract(BigInteger.ONE));
        Thread collector = new Thread(() -> IntStream.range(0, 3).forEach(i -> System.gc()));
        collector.start();
        assertEquals(Collections.nCopies(4, "9".repeat(100_000)), integers.toDecimal(nines));
        collector.join();
    }

    /** Sage pull request 37094: a result that lies in a smaller ring than its type. */
    @Test
    default void resultInASubringKeepsItsType() {
        BivariatePolynomial f = BivariatePolynomial.inY(IntPolynomial.of(-2, 0, 1));
        BivariatePolynomial g = BivariatePolynomial.X.subtract(BivariatePolynomial.Y);
        assertEquals(f, engine().resultants().eliminate(f, g));
        assertEquals(BivariatePolynomial.ONE, engine().resultants().eliminate(f, f.add(BivariatePolynomial.ONE)));
    }

    /** Sage pull request 42118: the modular polynomial of level 1 is x - y. */
    @Test
    default void levelOneIsNoSpecialCase() {
        BivariatePolynomial f = BivariatePolynomial.X.subtract(BivariatePolynomial.Y);
        assertEquals(f, engine().resultants().eliminate(f, f));
        assertArrayEquals(
                new long[][] {{0, 6}, {1, 0}},
                engine().modular().productOfLinearFactors(PrimeField.of(7), new long[][] {{0, 1}}));
    }

    /** Macaulay2 pull request 3788. */
    @Test
    default void swappedRowsAreReadInTheirNewOrder() {
        long[][] swap = {{0, 1}, {1, 0}};
        assertEquals(RationalMatrix.identity(2), engine().linearAlgebra().rowReduce(RationalMatrix.of(swap)));
        assertArrayEquals(new long[][] {{1, 0}, {0, 1}}, engine().modular().rowReduce(Samples.FOURIER, swap));
    }

    /** SymPy issue 10666. */
    @Test
    default void swappingOddDegreesNegatesTheResultant() {
        IntPolynomial cubic = IntPolynomial.of(7, -7, 0, 1);
        assertEquals(BigInteger.valueOf(7), engine().resultants().resultant(IntPolynomial.X, cubic));
        assertEquals(BigInteger.valueOf(-7), engine().resultants().resultant(cubic, IntPolynomial.X));
    }
}
