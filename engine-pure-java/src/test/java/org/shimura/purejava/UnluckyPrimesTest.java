package org.shimura.purejava;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.Engine;
import org.shimura.engine.Engines;
import org.shimura.engine.LinearAlgebra;
import org.shimura.internal.Primes;

/** Inputs built from the very primes that the engine takes first, so that their images mislead. */
class UnluckyPrimesTest {
    private static final long FIRST = Primes.fourierPrimeBelow(1L << Primes.FAST_BITS);
    private static final long SECOND = Primes.fourierPrimeBelow(FIRST);
    private static final BigInteger BOTH = BigInteger.valueOf(FIRST).multiply(BigInteger.valueOf(SECOND));

    private final Engine engine = Engines.named("java");

    @Test
    void gcdDropsImagesOfTooHighDegree() {
        IntPolynomial common = IntPolynomial.of(List.of(BOTH.pow(3).add(BigInteger.TWO), BigInteger.ONE));
        for (BigInteger gap : List.of(BigInteger.valueOf(FIRST), BigInteger.valueOf(SECOND), BOTH)) {
            IntPolynomial other = IntPolynomial.of(List.of(gap, BigInteger.ONE));
            assertEquals(common, engine.polynomials().gcd(common.multiply(IntPolynomial.X), common.multiply(other)));
        }
    }

    @Test
    void divisionSeesARemainderThatVanishesModuloTheFirstPrimes() {
        IntPolynomial g = IntPolynomial.of(1, 2).pow(40);
        IntPolynomial f = g.multiply(IntPolynomial.of(3, -1).pow(40));
        assertEquals(Optional.empty(), engine.polynomials().divide(f.add(IntPolynomial.constant(BOTH)), g));
        assertEquals(Optional.empty(), engine.polynomials().divide(f, g.multiply(BigInteger.valueOf(FIRST))));
    }

    @Test
    void quotientMayBeFarHigherThanTheDividend() {
        IntPolynomial sum = IntPolynomial.generate(30, i -> BigInteger.ONE).pow(50);
        IntPolynomial g = IntPolynomial.of(-1, 1).pow(50);
        assertEquals(Optional.of(sum), engine.polynomials().divide(sum.multiply(g), g));
    }

    @Test
    void rowReductionRejectsAWrongRankAndWrongPivots() {
        LinearAlgebra algebra = engine.linearAlgebra();
        assertEquals(RationalMatrix.identity(2), algebra.rowReduce(RationalMatrix.of(new long[] {1, 1}, new long[] {
            1, 1 + FIRST
        })));
        assertEquals(
                List.of(Rational.ONE, Rational.of(1, FIRST)),
                algebra.rowReduce(RationalMatrix.of(new long[] {FIRST, 1})).row(0));
    }

    @Test
    void solvingRejectsASmallSolutionThatOnlyFitsTheFirstPrimes() {
        RationalMatrix b =
                RationalMatrix.generate(1, 1, (i, j) -> Rational.of(BOTH.pow(9).add(BigInteger.ONE)));
        assertEquals(Optional.of(b), engine.linearAlgebra().solve(RationalMatrix.identity(1), b));
    }

    @Test
    void characteristicPolynomialAvoidsPrimesInDenominators() {
        RationalMatrix a = RationalMatrix.generate(2, 2, (i, j) -> Rational.of(1, FIRST));
        assertEquals(
                List.of(Rational.ZERO, Rational.of(-2, FIRST), Rational.ONE),
                engine.linearAlgebra().characteristicPolynomial(a));
    }

    @Test
    void bivariateLiftingGoesOnPastAFalseCandidate() {
        BivariatePolynomial g = BivariatePolynomial.Y.add(BivariatePolynomial.X.multiply(BOTH));
        BivariatePolynomial h = BivariatePolynomial.of(List.of(IntPolynomial.of(1, 0, 1), IntPolynomial.X))
                .add(BivariatePolynomial.inX(IntPolynomial.X.pow(3)));
        assertEquals(
                new Factorization<>(BigInteger.ONE, List.of(new Factor<>(g, 1), new Factor<>(h, 1))),
                engine.factoring().factor(g.multiply(h)));
    }
}
