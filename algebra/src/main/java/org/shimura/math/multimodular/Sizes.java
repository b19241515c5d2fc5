package org.shimura.math.multimodular;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.internal.Primes;

/** Upper bounds for base-2 logarithms of norms. */
public final class Sizes {
    private Sizes() {}

    /** Returns a b with {@code |v| <= 2^b} for every value. */
    public static int height(List<BigInteger> values) {
        int bits = 0;
        for (BigInteger value : values) {
            bits = Math.max(bits, value.bitLength());
        }
        return bits;
    }

    public static int height(IntPolynomial f) {
        return height(f.coefficients());
    }

    public static long height(BivariatePolynomial f) {
        int bits = 0;
        for (int i = 0; i <= f.degreeX(); i++) {
            bits = Math.max(bits, height(f.row(i)));
        }
        return bits;
    }

    /** Returns a b such that the Euclidean norm is at most 2^b: it is at most sqrt(length) times the height. */
    public static int norm(List<BigInteger> values) {
        return height(values) + (log(values.size()) + 1) / 2;
    }

    /** Returns the least b with {@code n < 2^b}. */
    public static int log(long n) {
        return Primes.bitLength(n);
    }

    /**
     * Bounds the height of a divisor g of f in Z[x], even after scaling to the leading coefficient of f: each
     * coefficient is at most 2^deg(g) M(f), and the Mahler measure M(f) is at most the norm (Mignotte, Landau).
     */
    public static int divisorHeight(IntPolynomial f, int degree) {
        return degree + norm(f.coefficients());
    }
}
