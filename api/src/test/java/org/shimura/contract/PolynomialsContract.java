package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Optional;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Polynomials;

/** The contract of {@link Polynomials}. */
public interface PolynomialsContract extends EngineUnderTest {
    private Polynomials ring() {
        return engine().polynomials();
    }

    @Seeded
    default void productIsTheSchoolbookOneAndDividesBack(@ForAll long seed) {
        Samples samples = new Samples(seed);
        checkProduct(samples.polynomial(40), samples.polynomial(40));
    }

    @Seeded
    default void bivariateProductIsTheSchoolbookOneAndDividesBack(@ForAll long seed) {
        Samples samples = new Samples(seed);
        checkProduct(samples.bivariate(6, 6), samples.bivariate(6, 6));
    }

    @Test
    default void largeProductsDivideBack() {
        Samples samples = new Samples(1);
        checkProduct(samples.densePolynomial(400, 200), samples.densePolynomial(270, 70));
        checkProduct(samples.densePolynomial(30, 9000), samples.densePolynomial(20, 5000));
        checkProduct(samples.denseBivariate(17, 12, 300), samples.denseBivariate(9, 20, 100));
    }

    @Test
    default void coefficientsAtWordLimitsSurvive() {
        for (BigInteger value : Samples.BOUNDARIES) {
            IntPolynomial f = IntPolynomial.generate(33, i -> value);
            checkProduct(f, IntPolynomial.ONE);
            checkProduct(f, f.negate());
            checkProduct(BivariatePolynomial.inX(f), BivariatePolynomial.inY(IntPolynomial.of(-1, 1)));
        }
    }

    private void checkProduct(IntPolynomial f, IntPolynomial g) {
        IntPolynomial product = f.multiply(g);
        assertEquals(product, ring().multiply(f, g));
        if (!g.isZero()) {
            assertEquals(Optional.of(f), ring().divide(product, g));
        }
        if (g.degree() > 0) {
            assertEquals(Optional.empty(), ring().divide(product.add(IntPolynomial.ONE), g));
        }
    }

    private void checkProduct(BivariatePolynomial f, BivariatePolynomial g) {
        BivariatePolynomial product = f.multiply(g);
        assertEquals(product, ring().multiply(f, g));
        if (!g.isZero()) {
            assertEquals(Optional.of(f), ring().divide(product, g));
        }
        if (g.degreeX() > 0 || g.degreeY() > 0) {
            assertEquals(Optional.empty(), ring().divide(product.add(BivariatePolynomial.ONE), g));
        }
    }

    @Test
    default void quotientMustBeAnIntegerPolynomial() {
        IntPolynomial two = IntPolynomial.of(2);
        assertEquals(Optional.empty(), ring().divide(IntPolynomial.of(2, 1), two));
        assertEquals(Optional.empty(), ring().divide(IntPolynomial.of(-1, 0, 1), IntPolynomial.of(2, 2)));
        assertEquals(Optional.empty(), ring().divide(two, IntPolynomial.X));
        assertEquals(Optional.empty(), ring().divide(BivariatePolynomial.X, BivariatePolynomial.inX(two)));
    }

    /** x^2 + x is even at every integer, and the quotient of (x^32 - 1)^20 by (x - 1)^20 has 5 times its bits. */
    @Test
    default void divisionIsNotFooledByValuesAtIntegers() {
        IntPolynomial g = IntPolynomial.of(-1, 1).pow(20);
        assertEquals(Optional.empty(), ring().divide(g.multiply(IntPolynomial.of(0, 1, 1)), g.add(g)));
        checkProduct(IntPolynomial.generate(32, i -> BigInteger.ONE).pow(20), g);
    }

    /** Each pair becomes divisible when x is replaced by a power of y. */
    @Test
    default void divisionIsNotFooledByKroneckerSubstitution() {
        BivariatePolynomial x = BivariatePolynomial.X;
        BivariatePolynomial y = BivariatePolynomial.Y;
        assertEquals(Optional.empty(), ring().divide(x, y));
        assertEquals(Optional.empty(), ring().divide(y, x));
        assertEquals(Optional.empty(), ring().divide(x.add(y), y));
        assertEquals(Optional.empty(), ring().divide(x.subtract(y), y.subtract(BivariatePolynomial.ONE)));
    }

    @Seeded
    default void gcdIsEuclids(@ForAll long seed) {
        Samples samples = new Samples(seed);
        IntPolynomial common = samples.polynomial(5);
        IntPolynomial f = samples.polynomial(6).multiply(common);
        IntPolynomial g = samples.polynomial(6).multiply(common);
        assertEquals(Oracle.gcd(f, g), ring().gcd(f, g));
    }

    @Test
    default void gcdKeepsContentAndDropsSign() {
        assertEquals(IntPolynomial.ZERO, ring().gcd(IntPolynomial.ZERO, IntPolynomial.ZERO));
        assertEquals(IntPolynomial.of(-4, 6), ring().gcd(IntPolynomial.ZERO, IntPolynomial.of(4, -6)));
        assertEquals(IntPolynomial.of(2), ring().gcd(IntPolynomial.of(-10), IntPolynomial.of(4, -6)));
    }

    @Test
    default void gcdOfLargePolynomialsIsTheirCommonFactor() {
        Samples samples = new Samples(2);
        IntPolynomial common = samples.densePolynomial(60, 400).primitivePart();
        assertEquals(
                common, ring().gcd(common.multiply(samples.irreducible(70)), common.multiply(samples.irreducible(45))));
    }
}
