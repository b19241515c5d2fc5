package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.Fma;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.simd.PanelProduct;
import org.shimura.purejava.simd.VectorMatrixProduct;

/** Matrix products as dot products with one reduction each. */
final class MatrixProduct {
    /** The rows that stay in the cache while the columns pass by. */
    private static final int BAND = 16;

    /** The vector kernels win from so many lanes on, if they use each entry so many times. */
    private static final int LEAST_LANES = 16;

    private static final int LEAST_USES = 4;

    /** Shorter vectors do not repay the sums of a {@link WordVector}. */
    private static final int LEAST_PAIRED = 32;

    /**
     * Over 48 bits, panels win from so many lanes on. Below, they do once the lanes or the sums are longer than this.
     */
    private static final int LEAST_PANEL = 24;

    private static final int LONGEST_WHOLE = 256;

    private MatrixProduct() {}

    static long[][] dotProducts(TabulatedField modulus, long[][] rows, long[][] columns) {
        if (prefersPanels(modulus, rows, columns)) {
            return PanelProduct.dotProducts(modulus.field, rows, columns);
        }
        if (modulus.doubles != null
                && Math.max(rows.length, columns.length) >= LEAST_LANES
                && Math.min(rows.length, columns.length) >= LEAST_USES) {
            return VectorMatrixProduct.dotProducts(modulus.doubles, rows, columns);
        }
        if (Math.min(rows.length, columns.length) < LEAST_USES || Vectors.width(columns) < LEAST_PAIRED) {
            long[][] product = new long[rows.length][];
            for (int i = 0; i < rows.length; i++) {
                product[i] = Vectors.apply(modulus.field, columns, rows[i]);
            }
            return product;
        }
        WordVector[] right = prepare(columns);
        long[][] product = new long[rows.length][columns.length];
        for (int from = 0; from < rows.length; from += BAND) {
            Interruption.check();
            WordVector[] band = prepare(Arrays.copyOfRange(rows, from, Math.min(rows.length, from + BAND)));
            for (int j = 0; j < right.length; j++) {
                fillColumn(modulus, band, right[j], product, from, j);
            }
        }
        return product;
    }

    private static boolean prefersPanels(TabulatedField modulus, long[][] rows, long[][] columns) {
        int lanes = Math.max(rows.length, columns.length);
        if (!Fma.isFast() || lanes < LEAST_PANEL || Math.min(rows.length, columns.length) < 2 * LEAST_USES) {
            return false;
        }
        int depth = Math.min(Vectors.width(rows), Vectors.width(columns));
        return modulus.doubles == null
                ? depth >= LEAST_PANEL / 2 && depth <= PanelProduct.MAX_DEPTH
                : Math.max(lanes, depth) > LONGEST_WHOLE;
    }

    private static void fillColumn(
            TabulatedField modulus, WordVector[] band, WordVector column, long[][] product, int from, int j) {
        for (int i = 0; i < band.length; i++) {
            product[from + i][j] = modulus.dot(band[i], column);
        }
    }

    private static WordVector[] prepare(long[][] vectors) {
        WordVector[] prepared = new WordVector[vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            prepared[i] = WordVector.of(Coefficients.trim(vectors[i]));
        }
        return prepared;
    }

    static long[][] evaluate(TabulatedField modulus, long[][] polynomials, long[] points) {
        if (modulus.doubles != null && points.length >= LEAST_LANES) {
            return VectorMatrixProduct.evaluate(modulus.doubles, polynomials, points);
        }
        return dotProducts(
                modulus, Vectors.vandermonde(modulus.field, points, Vectors.width(polynomials)), polynomials);
    }
}
