package org.shimura.core.arithmetic;

import java.util.Arrays;

/**
 * The class number of a fundamental discriminant d < 0, as the number of reduced forms (a, b, c), in about sqrt|d|
 * steps. While 4a^2 < |d|, every root b of b^2 = d mod 4a gives one, and the number of roots is multiplicative in a.
 */
public final class ClassNumber {
    private ClassNumber() {}

    public static long of(long d) {
        int bound = (int) Integers.sqrt(-d / 3);
        // After the sieve, roots[a] counts the b modulo 2a.
        int[] roots = new int[bound + 1];
        int[] largestPrime = new int[bound + 1];
        Arrays.fill(roots, 1);
        for (int q = 2; q <= bound; q++) {
            if (largestPrime[q] == 0) {
                int symbol = Integers.kronecker(d, q);
                for (int a = q; a <= bound; a += q) {
                    largestPrime[a] = q;
                    roots[a] *= symbol == 0 && a / q % q == 0 ? 0 : 1 + symbol;
                }
            }
        }
        long count = 0;
        for (int a = 1; a <= bound; a++) {
            if (4L * a * a < -d || a == 1) {
                count += roots[a];
            } else if (roots[a] > 0) {
                count += reducedForms(d, a, largestPrime[a]);
            }
        }
        return count;
    }

    /** Counts the reduced forms that start with a, trying only the b that are right modulo its prime q. */
    private static int reducedForms(long d, long a, long q) {
        long root = squareRoot(Math.floorMod(d, q), q);
        int count = 0;
        for (long start : 2 * root % q == 0 ? new long[] {root} : new long[] {root, q - root}) {
            for (long b = start; b <= a; b += q) {
                long ac4 = b * b - d;
                if (ac4 >= 4 * a * a && ac4 % (4 * a) == 0) {
                    count += b == 0 || b == a || ac4 == 4 * a * a ? 1 : 2;
                }
            }
        }
        return count;
    }

    /** Cipolla's algorithm, for a square modulo a prime below 2^31. */
    private static long squareRoot(long square, long q) {
        if (square == 0 || q == 2) {
            return square;
        }
        long t = 0;
        while (Integers.kronecker(t * t - square, q) != -1) {
            t++;
        }
        long radicand = Math.floorMod(t * t - square, q);
        long u = 1;
        long v = 0;
        long exponent = (q + 1) / 2;
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            long squareU = (u * u + v * v % q * radicand) % q;
            long squareV = 2 * u * v % q;
            boolean set = (exponent & bit) != 0;
            u = set ? (squareU * t + squareV * radicand) % q : squareU;
            v = set ? (squareU + squareV * t) % q : squareV;
        }
        return u;
    }
}
