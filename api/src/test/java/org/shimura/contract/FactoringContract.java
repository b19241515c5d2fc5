package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;

/** The contract of {@link Factoring}. Products are built from factors that are irreducible by a theorem. */
public interface FactoringContract extends EngineUnderTest {
    /** Checks that the product of these factors splits into them. */
    private void checkSplits(BigInteger constant, List<IntPolynomial> factors) {
        IntPolynomial product = factors.stream().reduce(IntPolynomial.constant(constant), IntPolynomial::multiply);
        assertEquals(
                Oracle.factorization(constant, factors), engine().factoring().factor(product));
    }

    private void checkBivariateSplits(BigInteger constant, List<BivariatePolynomial> factors) {
        BivariatePolynomial product = factors.stream().reduce(BivariatePolynomial.ONE, BivariatePolynomial::multiply);
        assertEquals(
                Oracle.factorization(constant, factors), engine().factoring().factor(product.multiply(constant)));
    }

    @Seeded
    default void knownFactorsAreFound(@ForAll long seed) {
        Samples samples = new Samples(seed);
        List<IntPolynomial> factors = new ArrayList<>(Collections.nCopies(samples.upTo(2), IntPolynomial.X));
        for (int i = samples.upTo(4); i > 0; i--) {
            factors.addAll(
                    Collections.nCopies(1 + samples.upTo(samples.upTo(2)), samples.irreducible(1 + samples.upTo(5))));
        }
        checkSplits(samples.nonzeroInteger(), factors);
    }

    @Seeded
    default void knownBivariateFactorsAreFound(@ForAll long seed) {
        Samples samples = new Samples(seed);
        List<BivariatePolynomial> factors = new ArrayList<>();
        for (int i = samples.upTo(3); i > 0; i--) {
            BivariatePolynomial factor = switch (samples.upTo(5)) {
                case 0 -> BivariatePolynomial.inX(samples.irreducible(2));
                case 1 -> BivariatePolynomial.inY(samples.irreducible(1));
                default -> samples.irreducibleBivariate(1 + samples.upTo(2));
            };
            factors.addAll(Collections.nCopies(samples.upTo(4) == 0 ? 2 : 1, factor));
        }
        checkBivariateSplits(samples.nonzeroInteger(), factors);
    }

    @Seeded
    default void factorsAreCanonicalAndMultiplyBack(@ForAll long seed) {
        Samples samples = new Samples(seed);
        BivariatePolynomial f = samples.bivariate(2, 3).multiply(samples.bivariate(3, 2));
        Factorization<BivariatePolynomial> found = engine().factoring().factor(f);
        BivariatePolynomial product = BivariatePolynomial.ONE.multiply(found.constant());
        BivariatePolynomial previous = BivariatePolynomial.ONE;
        for (Factor<BivariatePolynomial> factor : found.factors()) {
            assertEquals(factor.base().primitivePart(), factor.base());
            assertTrue(previous.compareTo(factor.base()) < 0, "not constant, and ascending");
            previous = factor.base();
            product = Collections.nCopies(factor.exponent(), previous).stream()
                    .reduce(product, BivariatePolynomial::multiply);
        }
        assertEquals(f, product);
    }

    @Test
    default void constantsHaveNoFactors() {
        for (BigInteger constant : Samples.BOUNDARIES) {
            checkSplits(constant, List.of());
            checkBivariateSplits(constant, List.of());
        }
    }

    /** Modulo every prime these split into factors of degree at most 2, so trying subsets is hopeless. */
    @Test
    default void swinnertonDyerPolynomialsAreIrreducible() {
        int[] primes = {2, 3, 5, 7, 11, 13};
        assertEquals(IntPolynomial.of(1, 0, -10, 0, 1), Oracle.swinnertonDyer(2, 3));
        for (int count = 1; count <= primes.length; count++) {
            checkSplits(BigInteger.ONE, List.of(Oracle.swinnertonDyer(Arrays.copyOf(primes, count))));
        }
        checkSplits(BigInteger.TEN, List.of(Oracle.swinnertonDyer(2, 3, 5, 7, 11), Oracle.swinnertonDyer(2, 3, 5, 13)));
    }

    /** The factors are the cyclotomic polynomials of orders 2, 14, 74 and 518, one for each divisor of 259. */
    @Test
    default void x259Plus1HasFourFactors() {
        IntPolynomial f = IntPolynomial.X.pow(259).add(IntPolynomial.ONE);
        Factorization<IntPolynomial> found = engine().factoring().factor(f);
        List<IntPolynomial> bases = found.factors().stream().map(Factor::base).toList();
        assertEquals(
                List.of(1, 6, 36, 216),
                bases.stream().map(IntPolynomial::degree).toList());
        assertEquals(f, bases.stream().reduce(IntPolynomial.ONE, IntPolynomial::multiply));
        assertEquals(Oracle.factorization(BigInteger.ONE, bases), found);
    }

    /** y^2 - q(x) is irreducible, as q is not a square, yet it splits at each x from -3 to 3, where q is 1. */
    @Test
    default void factorsOfSpecializationsAreRecombined() {
        IntPolynomial q = IntPolynomial.of(1, -36, 0, 49, 0, -14, 0, 1);
        BivariatePolynomial f = BivariatePolynomial.inX(q).subtract(BivariatePolynomial.inY(IntPolynomial.X.pow(2)));
        checkBivariateSplits(BigInteger.ONE, List.of(f));
        checkBivariateSplits(BigInteger.ONE, List.of(f, f.transpose().negate()));
    }

    /** The product has at least 192 factors modulo every prime (Nemocas/Nemo.jl, issue 952). */
    @Test
    default void swinnertonDyerPolynomialsOfDegrees128And256AreSeparated() {
        checkSplits(
                BigInteger.ONE,
                List.of(
                        Oracle.swinnertonDyer(2, 3, 5, 7, 11, 13, 17),
                        Oracle.swinnertonDyer(2, 3, 5, 7, 11, 13, 17, 19)));
    }

    /** Returns the primitive part of f(ax + b), which is irreducible if f is. */
    private static IntPolynomial substitute(IntPolynomial f, long a, long b) {
        IntPolynomial value = IntPolynomial.ZERO;
        for (int i = f.degree(); i >= 0; i--) {
            value = value.multiply(IntPolynomial.of(b, a)).add(IntPolynomial.constant(f.coefficient(i)));
        }
        return value.primitivePart();
    }

    /** These are not polynomials in x^2, and some have a large leading coefficient. */
    @Test
    default void movedSwinnertonDyerPolynomialsAreSeparated() {
        IntPolynomial f = Oracle.swinnertonDyer(2, 3, 5, 7, 11);
        IntPolynomial g = Oracle.swinnertonDyer(-1, 3, 7, 101, 103, 107);
        checkSplits(BigInteger.ONE, List.of(substitute(f, 1, 1), substitute(f, 3, -2), substitute(g, 1, 5)));
        checkSplits(BigInteger.TWO, List.of(substitute(f, 1000, 1), IntPolynomial.of(-1, 7), f, f));
    }

    /** There is one irreducible factor of x^n - 1 for each divisor of n. */
    @Test
    default void cyclotomicPolynomialsAreSeparated() {
        for (int n : new int[] {105, 360}) {
            Factorization<IntPolynomial> found =
                    engine().factoring().factor(IntPolynomial.X.pow(n).subtract(IntPolynomial.ONE));
            List<IntPolynomial> bases =
                    found.factors().stream().map(Factor::base).toList();
            assertEquals(IntStream.rangeClosed(1, n).filter(d -> n % d == 0).count(), bases.size());
            assertEquals(
                    IntPolynomial.X.pow(n).subtract(IntPolynomial.ONE),
                    bases.stream().reduce(IntPolynomial.ONE, IntPolynomial::multiply));
            if (n == 105) {
                checkSplits(
                        BigInteger.ONE,
                        bases.stream().map(f -> substitute(f, 1, 2)).toList());
            }
        }
    }

    /** Returns x^a + c y^b, which is irreducible for coprime a and b: its Newton polygon is a primitive segment. */
    private static BivariatePolynomial binomial(int a, long c, int b) {
        return BivariatePolynomial.inX(IntPolynomial.X.pow(a))
                .add(BivariatePolynomial.inY(IntPolynomial.X.pow(b)).multiply(BigInteger.valueOf(c)));
    }

    /** The first is from flintlib/flint, issue 2408. By Eisenstein at y + 1, x^53 + y^59 + 1 is irreducible. */
    @Test
    default void sparseProductsAreSplit() {
        BivariatePolynomial trinomial = binomial(53, 1, 59).add(BivariatePolynomial.ONE);
        checkBivariateSplits(BigInteger.ONE, List.of(binomial(101, 1, 3), binomial(2, 1, 103)));
        checkBivariateSplits(BigInteger.ONE, List.of(binomial(3, 1, 64), binomial(81, -5, 2)));
        checkBivariateSplits(BigInteger.ONE, List.of(trinomial));
        checkBivariateSplits(
                BigInteger.TEN, List.of(binomial(31, 1, 3), binomial(31, 1, 3), binomial(2, -1, 37), trinomial));
    }

    /**
     * Returns a primitive polynomial whose coefficients lie just below 2^bits, those of degree below {@code negated}
     * with a minus sign. It is irreducible by Eisenstein at 2.
     */
    private static IntPolynomial nearPowerOfTwo(int length, int bits, int negated) {
        return IntPolynomial.generate(length, i -> {
            BigInteger c = BigInteger.ONE.shiftLeft(bits).subtract(i == length - 1 ? BigInteger.ONE : BigInteger.TWO);
            return i < negated ? c.negate() : c;
        });
    }

    /** Products of these have coefficients near plus or minus a power of 2, whose sign a transform can misread. */
    @Test
    default void factorsWithCoefficientsNearPowersOfTwoAreFound() {
        for (int[] size : new int[][] {{8, 286, 286}, {16, 62, 64}, {32, 285, 286}, {16, 507, 508}}) {
            int length = size[0];
            IntPolynomial f = nearPowerOfTwo(length, size[1], 0);
            IntPolynomial g = nearPowerOfTwo(length, size[2], length - 1);
            checkSplits(BigInteger.ONE.negate(), List.of(f, g));
            checkSplits(BigInteger.ONE, List.of(f, g, g));
            // These are linear in x, with coprime coefficients.
            checkBivariateSplits(
                    BigInteger.ONE.negate(),
                    List.of(BivariatePolynomial.of(List.of(g.negate(), f)), BivariatePolynomial.of(List.of(f, g))));
        }
    }
}
