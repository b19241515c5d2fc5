package org.shimura.engine;

import org.shimura.algebra.PrimeField;
import org.shimura.internal.Vectors;

/** The default of {@link ModularKernels#chebyshevSums}: the index doubles up to the first, and then rises by 1. */
final class ChebyshevSums {
    private ChebyshevSums() {}

    static long[] of(PrimeField field, long[] points, long[] weights, int first, int count) {
        long[] upper = Vectors.powers(field, 1, points.length);
        long[] lower = new long[points.length];
        for (int bit = Integer.highestOneBit(first); bit != 0; bit >>= 1) {
            twice(field, points, upper, lower);
            if ((first & bit) != 0) {
                advance(field, points, upper, lower);
            }
        }
        long[] sums = new long[count];
        for (int n = 0; n < count; n++) {
            sums[n] = field.dot(upper, weights);
            advance(field, points, upper, lower);
        }
        return sums;
    }

    /** S_2n = S_n^2 - S_(n-1)^2 and S_(2n-1) = S_(n-1) (2 S_n - x S_(n-1)). */
    private static void twice(PrimeField field, long[] points, long[] upper, long[] lower) {
        for (int i = 0; i < points.length; i++) {
            long u = upper[i];
            long l = lower[i];
            upper[i] = field.multiply(field.add(u, l), field.subtract(u, l));
            lower[i] = field.multiply(l, field.subtract(field.add(u, u), field.multiply(points[i], l)));
        }
    }

    private static void advance(PrimeField field, long[] points, long[] upper, long[] lower) {
        for (int i = 0; i < points.length; i++) {
            long next = field.subtract(field.multiply(points[i], upper[i]), lower[i]);
            lower[i] = upper[i];
            upper[i] = next;
        }
    }
}
