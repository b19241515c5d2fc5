package org.shimura.core.arithmetic;

import java.util.Arrays;

/**
 * The class number of a fundamental discriminant {@code d < 0}, as the number of reduced forms (a, b, c), in about
 * sqrt|d| steps. While {@code 4a^2 < |d|}, every root b of b^2 = d mod 4a gives one, and the number of roots is
 * multiplicative in a.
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
                int symbol = SquareRoots.symbol(d, q);
                for (int a = q; a <= bound; a += q) {
                    largestPrime[a] = q;
                    roots[a] *= 1 + symbol;
                }
                for (long a = (long) q * q; symbol == 0 && a <= bound; a += (long) q * q) {
                    roots[(int) a] = 0;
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
    private static int reducedForms(long d, long a, int q) {
        long root = SquareRoots.of(d, q);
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
}
