package org.shimura.core.arithmetic;

import java.math.BigInteger;
import java.util.SortedMap;
import java.util.TreeMap;
import org.shimura.algebra.Rational;

/** Factors by trial division, which is all that norms of singular moduli need (Gross and Zagier). */
public final class SmoothNumbers {
    public static final int BOUND = 1 << 20;

    private SmoothNumbers() {}

    /**
     * Returns the exponents in the absolute value of a nonzero fraction. What trial division up to {@link #BOUND}
     * leaves of the numerator or the denominator is one more factor, which need not be prime if it is above BOUND^2.
     */
    public static SortedMap<BigInteger, Integer> factor(Rational value) {
        SortedMap<BigInteger, Integer> exponents = new TreeMap<>();
        factor(value.numerator().abs(), 1, exponents);
        factor(value.denominator(), -1, exponents);
        return exponents;
    }

    private static void factor(BigInteger n, int sign, SortedMap<BigInteger, Integer> exponents) {
        BigInteger rest = n;
        for (long q = 2; q <= BOUND && rest.compareTo(BigInteger.valueOf(q * q)) >= 0; q += q == 2 ? 1 : 2) {
            BigInteger prime = BigInteger.valueOf(q);
            while (rest.mod(prime).signum() == 0) {
                rest = rest.divide(prime);
                exponents.merge(prime, sign, Integer::sum);
            }
        }
        if (rest.compareTo(BigInteger.ONE) > 0) {
            exponents.merge(rest, sign, Integer::sum);
        }
    }
}
