package org.shimura.math.residues;

import org.shimura.algebra.PrimeField;

/** Between a monic polynomial and the power sums of its roots, in quadratic time, modulo a prime above its degree. */
public final class NewtonIdentities {
    private NewtonIdentities() {}

    /** Returns the sums of exponents 0 to count - 1. */
    public static long[] powerSums(PrimeField field, long[] f, int count) {
        int n = f.length - 1;
        long[] sums = new long[count];
        for (int k = 0; k < count; k++) {
            int known = Math.max(0, Math.min(k - 1, n));
            long own = k == 0 ? field.negate(n) : k <= n ? field.multiply(f[n - k], k) : 0;
            sums[k] = field.negate(field.add(own, field.dot(f, n - known, sums, k - known, known)));
        }
        return sums;
    }

    /** Returns the polynomial of degree n with the sums of exponents 0 to n. */
    public static long[] polynomial(PrimeField field, long[] sums) {
        int n = sums.length - 1;
        long[] integers = new long[n];
        for (int i = 0; i < n; i++) {
            integers[i] = i + 1L;
        }
        long[] reciprocals = Vectors.inverses(field, integers);
        long[] f = new long[n + 1];
        f[n] = 1;
        for (int k = 1; k <= n; k++) {
            f[n - k] = field.negate(field.multiply(field.dot(f, n - k + 1, sums, 1, k), reciprocals[k - 1]));
        }
        return f;
    }
}
