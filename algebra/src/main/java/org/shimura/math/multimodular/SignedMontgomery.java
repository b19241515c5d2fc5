package org.shimura.math.multimodular;

import org.shimura.algebra.PrimeField;
import org.shimura.math.arithmetic.Integers;

/**
 * Products divided by R = 2^64 modulo an odd prime p below 2^61, on representatives strictly between -p and p. A sum
 * of three products reduces to at most 3p^2 / R + p / 2, which is below p, so nothing is ever corrected.
 */
public final class SignedMontgomery {
    private final long p;
    private final long inverse;
    private final long radixSquared;

    public SignedMontgomery(PrimeField field) {
        p = field.modulus();
        inverse = Integers.inverseModuloWord(p);
        radixSquared = field.pow(2, 2 * Long.SIZE);
    }

    /** Returns aR. */
    public long encode(long a) {
        return multiply(a, radixSquared);
    }

    /** Returns a / R, from 0 to p - 1. */
    public long decode(long a) {
        return normalize(multiply(a, 1));
    }

    /** Returns the representative from 0 to p - 1. */
    public long normalize(long a) {
        return a + ((a >> 63) & p);
    }

    /** Returns ab / R. */
    public long multiply(long a, long b) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, p);
    }

    /** Returns (ax + by + cz) / R. */
    public long combine(long a, long x, long b, long y, long c, long z) {
        long first = a * x;
        long second = b * y;
        long third = c * z;
        long low = first + second + third;
        // Quartering each word loses less than 1, so this is 2^62 times the carry, plus 1 to 3.
        long carry = (first >>> 2) + (second >>> 2) + (third >>> 2) - (low >>> 2) + 3;
        long high = Math.multiplyHigh(a, x) + Math.multiplyHigh(b, y) + Math.multiplyHigh(c, z);
        return high + (carry >>> 62) - Math.multiplyHigh(low * inverse, p);
    }
}
