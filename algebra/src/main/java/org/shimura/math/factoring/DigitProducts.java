package org.shimura.math.factoring;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.math.multimodular.Grid;

/**
 * Sums of products g_i h_j of the digits of two factors that are being lifted. The digits are polynomials, kept as
 * values on a grid, so that a sum costs one dot product a point and linear lifting takes cubic time in all (Monagan).
 */
final class DigitProducts {
    private final PrimeField field;
    private final Grid grid;
    private final int last;
    private final long[][] left;

    /** The digits of h run backwards. */
    private final long[][] right;

    /** Starts from the digits of index 0, which have the highest degrees. */
    DigitProducts(PrimeField field, long[] g, long[] h, int digits) {
        this.field = field;
        int points = g.length + h.length - 1;
        grid = new Grid(field, points, Math.max(g.length, h.length));
        last = digits - 1;
        left = new long[points][digits];
        right = new long[points][digits];
        set(0, g, h);
    }

    void set(int k, long[] g, long[] h) {
        long[] leftValues = grid.evaluate(g);
        long[] rightValues = grid.evaluate(h);
        for (int point = 0; point < left.length; point++) {
            left[point][k] = leftValues[point];
            right[point][last - k] = rightValues[point];
        }
    }

    /** Returns the sum of g_i h_(k - i) over {@code from <= i < to}. */
    long[] sum(int k, int from, int to) {
        long[] values = new long[left.length];
        Arrays.setAll(values, point -> field.dot(left[point], from, right[point], last - k + from, to - from));
        return grid.interpolate(values);
    }

    /** Returns g_0 h_k + g_k h_0. */
    long[] ends(int k) {
        long[] values = new long[left.length];
        Arrays.setAll(
                values,
                point -> field.add(
                        field.multiply(left[point][0], right[point][last - k]),
                        field.multiply(left[point][k], right[point][last])));
        return grid.interpolate(values);
    }
}
