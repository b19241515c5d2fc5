package org.shimura.purejava.simd;

import org.shimura.internal.Interruption;

/**
 * Adds linear combinations of rows to a vector, with one reduction to a {@link Loops#RUN} of terms. Every matrix
 * product in this package comes down to it. An instance belongs to one thread.
 */
final class Accumulator {
    private final double[] high;
    private final double modulus;
    private final double inverse;

    /** The span that the last run touched. */
    private int start;

    private int end;

    /** Prepares for vectors up to a width, modulo a prime. */
    Accumulator(double modulus, int width) {
        Training.complete();
        this.modulus = modulus;
        inverse = 1 / modulus;
        high = new double[width];
        Loops.fill(high, Loops.HIGH_ZERO);
    }

    /** Adds c[k] times row k, for k below the count, to a range of a centred vector. The c[k] are centred. */
    void add(double[] sum, double[] c, int count, DoubleMatrix matrix, int from, int to) {
        for (int first = 0; first < count; first += Loops.RUN) {
            addRun(sum, c, first, matrix, first, Math.min(Loops.RUN, count - first), from, to);
        }
    }

    /**
     * Adds the product of two matrices to a third, whose rows keep their lengths. Missing entries on the left are 0.
     */
    void addProduct(double[][] sums, double[][] left, DoubleMatrix right) {
        // A run of the right factor stays in the cache while the others pass by.
        for (int first = 0; first < right.rows.length; first += Loops.RUN) {
            Interruption.check();
            for (int i = 0; i < sums.length; i++) {
                int count = Math.min(Loops.RUN, Math.min(left[i].length, right.rows.length) - first);
                addRun(sums[i], left[i], first, right, first, count, 0, sums[i].length);
            }
        }
    }

    /** Returns a centred vector times a matrix of that width. */
    double[] multiply(double[] vector, DoubleMatrix matrix, int width) {
        double[] product = new double[width];
        add(product, vector, Math.min(vector.length, matrix.rows.length), matrix, 0, width);
        return product;
    }

    /** Adds one run: c[at + k] times row first + k, for k below the count. */
    void addRun(double[] sum, double[] c, int at, DoubleMatrix matrix, int first, int count, int from, int to) {
        accumulate(sum, c, at, matrix, first, count, from, to);
        if (start < end) {
            Loops.fold(high, sum, modulus, inverse, start, end);
        }
    }

    private void accumulate(double[] sum, double[] c, int at, DoubleMatrix m, int first, int count, int from, int to) {
        int least = to;
        int most = from;
        for (int k = 0; k < count; k += 3) {
            // A last group of one or two rows repeats a row, with the coefficient 0.
            int x = first + k;
            int y = first + Math.min(k + 1, count - 1);
            int z = first + Math.min(k + 2, count - 1);
            double cx = c[at + k];
            double cy = k + 1 < count ? c[at + k + 1] : 0;
            double cz = k + 2 < count ? c[at + k + 2] : 0;
            int low = Math.max(from, Math.min(m.starts[x], Math.min(m.starts[y], m.starts[z])));
            int top = Math.min(to, Math.max(m.ends[x], Math.max(m.ends[y], m.ends[z])));
            if (low < top && Math.abs(cx) + Math.abs(cy) + Math.abs(cz) != 0) {
                Loops.accumulate(high, sum, cx, m.rows[x], cy, m.rows[y], cz, m.rows[z], low, top);
                least = Math.min(least, low);
                most = Math.max(most, top);
            }
        }
        start = least;
        end = most;
    }
}
