package org.shimura.math.multimodular;

import java.math.BigInteger;
import org.shimura.algebra.BivariatePolynomial;

/** The proved size of a resultant, which tells a modular algorithm how many primes it needs. */
public final class ResultantBound {
    private ResultantBound() {}

    /**
     * Returns a b such that eliminating the second variable of nonzero f and g leaves coefficients of size at most 2^b,
     * whether or not they share the first. A coefficient is at most the maximum on the unit torus, where Hadamard's
     * inequality gives S(f)^(deg g / 2) S(g)^(deg f / 2) (Goldstein and Graham).
     */
    public static long bits(BivariatePolynomial f, BivariatePolynomial g) {
        long square = (long) squaredNorm(f).bitLength() * g.degreeY()
                + (long) squaredNorm(g).bitLength() * f.degreeY();
        return (square + 1) / 2;
    }

    /** Returns S(f), the sum of the squared 1-norms of the coefficients of the powers of y. */
    private static BigInteger squaredNorm(BivariatePolynomial f) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = f.degreeY(); j >= 0; j--) {
            BigInteger norm = BigInteger.ZERO;
            for (int i = 0; i <= f.degreeX(); i++) {
                norm = norm.add(f.coefficient(i, j).abs());
            }
            sum = sum.add(norm.multiply(norm));
        }
        return sum;
    }
}
