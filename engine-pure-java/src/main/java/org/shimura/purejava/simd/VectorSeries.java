package org.shimura.purejava.simd;

import java.util.Arrays;
import org.shimura.math.residues.Vectors;

/** Linear maps on many series at once, as products by triangular matrices. Each series keeps its length. */
public final class VectorSeries {
    /** The powers of a series come so many at a time, as a product of matrices. */
    private static final int STRIDE = 12;

    private final DoubleField field;
    private final int terms;
    private final Accumulator accumulator;

    /** Row k is x^k times the series of the last {@link #setMultiples}. */
    private final DoubleMatrix multiples;

    private VectorSeries(DoubleField field, int terms) {
        this.field = field;
        this.terms = terms;
        accumulator = new Accumulator(field.p, terms);
        multiples = new DoubleMatrix(terms);
        System.arraycopy(Scratch.zeros(terms, terms), 0, multiples.rows, 0, terms);
    }

    /** Multiplies each series by a polynomial. */
    public static long[][] multiply(DoubleField field, long[][] series, long[] factor) {
        VectorSeries maps = new VectorSeries(field, Vectors.width(series));
        maps.setMultiples(field.vector(factor, maps.terms), 0, factor.length);
        return maps.apply(series, maps.multiples);
    }

    /** Substitutes w, which has no constant term, in each series. The longest has at least one term. */
    public static long[][] compose(DoubleField field, long[][] series, long[] w) {
        VectorSeries maps = new VectorSeries(field, Vectors.width(series));
        return maps.apply(series, maps.powers(field.vector(w, maps.terms)));
    }

    private long[][] apply(long[][] series, DoubleMatrix matrix) {
        double[][] images = new double[series.length][];
        for (int j = 0; j < images.length; j++) {
            images[j] = new double[series[j].length];
        }
        accumulator.addProduct(images, field.rows(series), matrix);
        return field.residues(images);
    }

    private DoubleMatrix powers(double[] w) {
        double[][] powers = Scratch.zeros(terms, terms);
        powers[0][0] = field.centre(1);
        setMultiples(w, 1, terms);
        for (int m = 1; m < terms && m <= STRIDE; m++) {
            accumulator.add(powers[m], powers[m - 1], terms, multiples, 0, terms);
        }
        if (terms > STRIDE) {
            setMultiples(powers[STRIDE], STRIDE, terms);
        }
        for (int m = STRIDE + 1; m < terms; m += STRIDE) {
            int end = Math.min(terms, m + STRIDE);
            double[][] earlier = Arrays.copyOfRange(powers, m - STRIDE, end - STRIDE);
            accumulator.addProduct(Arrays.copyOfRange(powers, m, end), earlier, multiples);
        }
        DoubleMatrix matrix = new DoubleMatrix(terms);
        for (int m = 0; m < terms; m++) {
            matrix.set(m, powers[m], m, terms);
        }
        return matrix;
    }

    /** Takes a series that is zero outside a span. */
    private void setMultiples(double[] f, int start, int end) {
        for (int k = 0; k < terms; k++) {
            System.arraycopy(f, 0, multiples.rows[k], k, terms - k);
            multiples.set(k, multiples.rows[k], k + start, k + Math.min(terms - k, end));
        }
    }
}
