package org.shimura.internal;

import java.math.BigInteger;
import java.util.function.LongBinaryOperator;

/** Primality below 2^61, and the primes that multi-modular algorithms use. */
public final class Primes {
    /** Primes below 2^FAST_BITS that are 1 modulo 2^TWO_ADICITY suit the number-theoretic transform. */
    public static final int FAST_BITS = 59;

    /** An engine may ask for primes of this many bits, or more. */
    public static final int LEAST_BITS = 40;

    public static final int TWO_ADICITY = 14;

    /** Miller-Rabin to these bases is exact below 3 * 10^23 (Sorenson and Webster, 2017). */
    private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

    private Primes() {}

    public static int bitLength(long n) {
        return Long.SIZE - Long.numberOfLeadingZeros(n);
    }

    /** Tells whether n is prime, exactly, for {@code n < 2^61}. */
    public static boolean isPrime(long n) {
        if (n < 2) {
            return false;
        }
        for (int base : BASES) {
            if (n % base == 0) {
                return n == base;
            }
        }
        int bits = bitLength(n);
        long reciprocal = reciprocal(n, bits);
        LongBinaryOperator times = (a, b) -> multiply(a, b, n, bits, reciprocal);
        for (int base : BASES) {
            if (!isStrongProbablePrime(n, base, times)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isStrongProbablePrime(long n, long base, LongBinaryOperator times) {
        int twos = Long.numberOfTrailingZeros(n - 1);
        long odd = (n - 1) >> twos;
        long power = 1;
        for (long bit = Long.highestOneBit(odd); bit != 0; bit >>= 1) {
            power = times.applyAsLong(power, power);
            if ((odd & bit) != 0) {
                power = times.applyAsLong(power, base);
            }
        }
        if (power == 1) {
            return true;
        }
        for (int i = 1; i < twos && power != n - 1; i++) {
            power = times.applyAsLong(power, power);
        }
        return power == n - 1;
    }

    /** Returns the largest prime below the bound that is 1 modulo 2^TWO_ADICITY. */
    public static long fourierPrimeBelow(long bound) {
        long candidate = ((bound - 2) >> TWO_ADICITY << TWO_ADICITY) + 1;
        while (!isPrime(candidate)) {
            candidate -= 1L << TWO_ADICITY;
            if (candidate < 0) {
                throw new IllegalArgumentException("no such prime below " + bound);
            }
        }
        return candidate;
    }

    /** Returns Barrett's constant floor((2^(bits + 62) - 1) / n), below 2^63, for n of that many bits. */
    public static long reciprocal(long n, int bits) {
        return BigInteger.ONE
                .shiftLeft(bits + 62)
                .subtract(BigInteger.ONE)
                .divide(BigInteger.valueOf(n))
                .longValueExact();
    }

    /**
     * Returns ab mod n for {@code 0 <= a, b < n < 2^61}. The top part of ab is below 2^63; dropping the rest and
     * rounding the reciprocal each lose less than 1/2, so the quotient is short by at most 1.
     */
    public static long multiply(long a, long b, long n, int bits, long reciprocal) {
        long low = a * b;
        long top = (Math.multiplyHigh(a, b) << (66 - bits)) | (low >>> (bits - 2));
        long rest = low - Math.multiplyHigh(top, reciprocal) * n - n;
        return rest + ((rest >> 63) & n);
    }
}
