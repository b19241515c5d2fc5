package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Polynomials;
import org.shimura.engine.Resultants;

/**
 * Polynomials with every coefficient near 2^k or -2^k. Their products reach the bounds by which an engine sizes its
 * words and counts its primes, which random input never does. FLINT's {@code fmpz_poly_mul_SS} misreads a sign there
 * (its pull request 2790). Below, s_n = 1 + x + ... + x^(n - 1), and the oracle is the schoolbook product.
 */
public interface PowersOfTwoContract extends EngineUnderTest {
    private Polynomials ring() {
        return engine().polynomials();
    }

    private static BigInteger mersenne(int k) {
        return BigInteger.ONE.shiftLeft(k).subtract(BigInteger.ONE);
    }

    /** Returns (2^k - 1) s_n. */
    private static IntPolynomial flat(int k, int n) {
        return IntPolynomial.generate(n, i -> mersenne(k));
    }

    @Test
    default void productOfLength8At286BitsKeepsItsSign() {
        IntPolynomial f = flat(286, 8);
        IntPolynomial product = ring().multiply(f, f.negate());
        assertEquals(mersenne(286).pow(2).multiply(BigInteger.valueOf(-8)), product.coefficient(7));
        assertEquals(f.multiply(f.negate()), product);
    }

    @Test
    default void quotientOfLength32At285And286BitsIsFound() {
        IntPolynomial f = flat(285, 32);
        IntPolynomial g = flat(286, 32).negate();
        assertEquals(Optional.of(g), ring().divide(f.multiply(g), f));
    }

    @Test
    default void bivariateProductOfLength256At507And508BitsKeepsItsSign() {
        IntPolynomial f = flat(507, 256);
        IntPolynomial g = flat(508, 256).negate();
        BivariatePolynomial product = BivariatePolynomial.inX(f.multiply(g));
        assertEquals(product, ring().multiply(BivariatePolynomial.inX(f), BivariatePolynomial.inX(g)));
        assertEquals(product.transpose(), ring().multiply(BivariatePolynomial.inY(f), BivariatePolynomial.inY(g)));
    }

    @Test
    default void productsAndSquaresNearPowersOfTwo() {
        for (NearPowers pair : NearPowers.sweep(2, 7, 8, 9, 16, 32)) {
            assertEquals(pair.product(), ring().multiply(pair.f(), pair.g()), pair.name());
            assertEquals(pair.f().multiply(pair.f()), ring().multiply(pair.f(), pair.f()), pair.name());
        }
    }

    @Test
    default void quotientsNearPowersOfTwo() {
        for (NearPowers pair : NearPowers.sweep(2, 17, 32)) {
            IntPolynomial product = pair.product();
            assertEquals(Optional.of(pair.g()), ring().divide(product, pair.f()), pair.name());
            // The values at 0, 1 and -1 stay those of a multiple.
            IntPolynomial other = product.add(IntPolynomial.of(0, -1, 0, 1));
            assertEquals(Optional.empty(), ring().divide(other, pair.f()), pair.name());
        }
    }

    @Test
    default void gcdsNearPowersOfTwo() {
        for (NearPowers pair : NearPowers.sweep(2, 8, 32)) {
            IntPolynomial f = pair.f();
            IntPolynomial product = pair.product();
            IntPolynomial common = f.leadingCoefficient().signum() < 0 ? f.negate() : f;
            assertEquals(common, ring().gcd(product, product.add(f)), pair.name());
            assertEquals(IntPolynomial.ONE, ring().gcd(product.add(IntPolynomial.ONE), f), pair.name());
        }
    }

    @Test
    default void resultantsNearPowersOfTwo() {
        for (NearPowers pair : NearPowers.sweep(2, 4)) {
            assertEquals(
                    Oracle.resultant(pair.f(), pair.g()),
                    engine().resultants().resultant(pair.f(), pair.g()),
                    pair.name());
        }
    }

    @Test
    default void bivariateProductsAndQuotientsNearPowersOfTwo() {
        for (NearPowers pair : NearPowers.sweep(16)) {
            for (int width : new int[] {1, 4, 16}) {
                BivariatePolynomial f = fold(pair.f(), width);
                BivariatePolynomial g = fold(pair.g(), width);
                BivariatePolynomial product = f.multiply(g);
                assertEquals(product, ring().multiply(f, g), pair.name());
                assertEquals(Optional.of(g), ring().divide(product, f), pair.name());
            }
        }
    }

    /** Cuts the coefficients into rows of that width. */
    private static BivariatePolynomial fold(IntPolynomial f, int width) {
        return BivariatePolynomial.generate(
                f.degree() / width + 1, i -> IntPolynomial.generate(width, j -> f.coefficient(i * width + j)));
    }

    /** Res_z(z + f, h) is h at z = -f. */
    @Test
    default void bivariateResultantsNearPowersOfTwo() {
        Resultants resultants = engine().resultants();
        BivariatePolynomial z = BivariatePolynomial.Y;
        List<NearPowers> pairs = new ArrayList<>(NearPowers.sweep(4));
        // Shorter ones do not take FLINT to its dense product.
        pairs.add(NearPowers.filling(1024, 256, new Random(1)).get(0));
        for (NearPowers pair : pairs) {
            BivariatePolynomial f = BivariatePolynomial.inX(pair.f());
            BivariatePolynomial g = BivariatePolynomial.inX(pair.g());
            assertEquals(
                    IntPolynomial.ONE.subtract(pair.product()),
                    resultants.resultantInY(z.add(f), g.multiply(z).add(BivariatePolynomial.ONE)),
                    pair.name());
            assertEquals(
                    f.multiply(f).add(BivariatePolynomial.Y),
                    resultants.eliminate(z.add(f), z.multiply(z).add(BivariatePolynomial.X)),
                    pair.name());
        }
    }
}
