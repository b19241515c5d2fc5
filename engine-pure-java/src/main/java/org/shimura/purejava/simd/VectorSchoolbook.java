package org.shimura.purejava.simd;

import org.jspecify.annotations.Nullable;

/**
 * The schoolbook product of polynomials. One run of shifted copies of a factor serves every run of coefficients of the
 * other. An instance belongs to one thread, and keeps the room for those copies.
 */
public final class VectorSchoolbook {
    private final DoubleField field;
    private DoubleMatrix shifts = new DoubleMatrix(0);
    private @Nullable Accumulator accumulator;
    private int capacity;

    public VectorSchoolbook(DoubleField field) {
        this.field = field;
    }

    /** Returns the first terms of the product of the first m terms of f, the longer factor, and n terms of g. */
    public long[] multiply(long[] f, int m, long[] g, int n, int terms) {
        return field.residues(multiply(field.vector(f, m), field.vector(g, n), terms));
    }

    double[] multiply(double[] f, double[] g, int terms) {
        int run = Math.min(Loops.RUN, g.length);
        int span = f.length + run - 1;
        Accumulator sums = shift(f, run, span);
        double[] product = new double[terms];
        // The window holds the terms of the product from the first of the run on.
        double[] window = new double[span + run];
        for (int first = 0; first < g.length && first < terms; first += run) {
            if (first > 0) {
                System.arraycopy(window, 0, product, first - run, run);
                System.arraycopy(window, run, window, 0, span);
            }
            int wanted = Math.min(span, terms - first);
            sums.addRun(window, g, first, shifts, 0, Math.min(run, g.length - first), 0, wanted);
            if (first + run >= Math.min(g.length, terms)) {
                System.arraycopy(window, 0, product, first, wanted);
            }
        }
        return product;
    }

    /** Makes the shifted copies, and returns an accumulator that is wide enough for them. */
    private Accumulator shift(double[] f, int run, int span) {
        if (accumulator == null || span > capacity) {
            capacity = 2 * span;
            shifts = DoubleMatrix.of(new double[Loops.RUN][capacity]);
            accumulator = new Accumulator(field.p, capacity);
        }
        double[] padded = new double[span + run];
        System.arraycopy(f, 0, padded, run, f.length);
        for (int k = 0; k < run; k++) {
            System.arraycopy(padded, run - k, shifts.rows[k], 0, span);
            shifts.set(k, shifts.rows[k], k, k + f.length);
        }
        return accumulator;
    }
}
