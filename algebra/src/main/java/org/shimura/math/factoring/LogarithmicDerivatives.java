package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.math.multimodular.Sizes;

/**
 * The coefficients of f g' / g for the lifted factors g of f, from the top down. This map turns products into sums, and
 * has small coefficients on the true divisors (Belabas, van Hoeij, Klueners and Steel).
 */
final class LogarithmicDerivatives {
    /** The logarithm of a radius is a multiple of 2^-FRACTION_BITS. */
    private static final int FRACTION_BITS = 8;

    private final IntPolynomial f;
    private final List<IntPolynomial> lifted;
    private final BigInteger modulus;
    private final List<BigInteger[]> columns = new ArrayList<>();

    LogarithmicDerivatives(IntPolynomial f, List<IntPolynomial> lifted, BigInteger modulus) {
        this.f = f;
        this.lifted = lifted;
        this.modulus = modulus;
    }

    /**
     * Returns a b such that for every divisor g of f in Z[x], the coefficient of x^j in f g' / g is at most 2^b in
     * absolute value. It needs f(0) nonzero, and j below the degree n.
     *
     * <p>That polynomial is a sum of f / (x - z) over at most n roots z. The coefficient in one of these is the sum of
     * f_i z^(i - j - 1) over i above j, and also minus the sum over the other i. For any radius, the first sum bounds
     * the roots within it and the second those outside. Bisection finds the radius at which the two balance.
     */
    static int height(IntPolynomial f, int j) {
        long high = (Sizes.height(f) + 1L) << FRACTION_BITS;
        long low = -high;
        while (high - low > 1) {
            long radius = (low + high) >> 1;
            if (largestTerm(f, j, radius, j + 1, f.degree()) < largestTerm(f, j, radius, 0, j)) {
                low = radius;
            } else {
                high = radius;
            }
        }
        return (int) (largestTerm(f, j, high, 0, f.degree()) >> FRACTION_BITS) + 1 + 2 * Sizes.log(f.degree());
    }

    /** Bounds the logarithms of the terms with i in a closed range, given that of |z|, all in fixed point. */
    private static long largestTerm(IntPolynomial f, int j, long radius, int from, int to) {
        long largest = Long.MIN_VALUE;
        for (int i = from; i <= to; i++) {
            BigInteger c = f.coefficient(i);
            if (c.signum() != 0) {
                largest = Math.max(largest, ((long) c.bitLength() << FRACTION_BITS) + radius * (i - j - 1));
            }
        }
        return largest;
    }

    /** Returns the next coefficient for each factor, starting with that of x^(n - 1). */
    BigInteger[] next() {
        BigInteger[] column = new BigInteger[lifted.size()];
        Arrays.setAll(column, this::nextCoefficient);
        columns.add(column);
        return column;
    }

    /** Solves qg = fg' for one more coefficient of q. */
    private BigInteger nextCoefficient(int index) {
        IntPolynomial g = lifted.get(index);
        int m = columns.size();
        BigInteger sum = BigInteger.ZERO;
        for (int t = 0; t <= Math.min(m, g.degree()); t++) {
            int power = g.degree() - t;
            BigInteger term = f.coefficient(f.degree() - m + t).multiply(BigInteger.valueOf(power));
            BigInteger known = t == 0 ? BigInteger.ZERO : columns.get(m - t)[index];
            sum = sum.add(g.coefficient(power).multiply(term.subtract(known)));
        }
        return sum.mod(modulus);
    }
}
