package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.modular.TabulatedField.Multiplier;

/**
 * The Taylor shift of a symmetric polynomial, one variable after the other. With its coefficients reversed and scaled
 * by factorials, a polynomial is shifted by a product with exp(ax), and its top coefficients need only the top ones.
 */
final class LaneShift {
    /** Narrower batches in the second variable waste less above the diagonal, and make shorter loops. */
    private static final int SECOND_BATCH = 128;

    private final TabulatedField modulus;
    private final int size;
    private final long[] factorials;
    private final long[] inverses;
    private final long[] exponential;

    private LaneShift(TabulatedField modulus, int size, long a) {
        this.modulus = modulus;
        this.size = size;
        factorials = Vectors.factorials(modulus.field, size);
        inverses = Vectors.inverses(modulus.field, factorials);
        exponential = Vectors.pointwise(modulus.field, inverses, Vectors.powers(modulus.field, a, size));
    }

    static boolean suits(TabulatedField modulus, int size) {
        return LaneConvolution.suits(modulus, size, size, size);
    }

    static long[][] shift(TabulatedField modulus, long[][] triangle, long a) {
        LaneShift shift = new LaneShift(modulus, triangle.length, a);
        Row[] once = shift.inY(triangle);
        long[][] shifted = new long[triangle.length][];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = new long[i + 1];
        }
        int batches = (shifted.length + SECOND_BATCH - 1) / SECOND_BATCH;
        int width = (shifted.length + batches - 1) / batches;
        for (int from = 0; from < shifted.length; ) {
            from += shift.inX(once, from, width, shifted);
        }
        return shifted;
    }

    /** Returns the coefficients of each x^i in F(x, y + a). By symmetry a row of F is also a row of the lanes. */
    private Row[] inY(long[][] triangle) {
        LaneConvolution convolution = new LaneConvolution(modulus, exponential, size, size);
        Lanes lanes = convolution.lanes;
        Row[] once = lanes.space.zeros(size, size);
        Row[] ascending = new Row[size];
        for (int j = 0; j < size; j++) {
            ascending[j] = lanes.rows.get(size - 1 - j);
        }
        long[] slice = new long[lanes.width];
        for (int from = 0; from < size; from += lanes.width) {
            int to = Math.min(size, from + lanes.width);
            for (int j = 0; j < size; j++) {
                slice(triangle, j, from, to, slice);
                ascending[j].load(slice, 0);
                ascending[j].scale(modulus.multiplier(factorials[j]));
            }
            convolution.multiply();
            for (int j = 0; j < size; j++) {
                ascending[j].scale(modulus.multiplier(convolution.unscale.times(inverses[j])));
            }
            lanes.space.transpose(ascending, Arrays.copyOfRange(once, from, to));
        }
        return once;
    }

    /** Copies a range of row j of the whole square. */
    private static void slice(long[][] triangle, int j, int from, int to, long[] slice) {
        int diagonal = Math.max(from, Math.min(to, j + 1));
        System.arraycopy(triangle[j], Math.min(from, j), slice, 0, diagonal - from);
        for (int i = diagonal; i < to; i++) {
            slice[i - from] = triangle[i][j];
        }
    }

    /** Finishes up to so many columns, from one on, and returns their number. */
    private int inX(Row[] once, int from, int most, long[][] shifted) {
        int terms = size - from;
        LaneConvolution convolution =
                new LaneConvolution(modulus, Arrays.copyOf(exponential, terms), terms, Math.min(most, terms));
        Lanes lanes = convolution.lanes;
        for (int i = from; i < size; i++) {
            Row row = lanes.rows.get(size - 1 - i);
            row.set(once[i], from);
            row.scale(modulus.multiplier(factorials[i]));
        }
        convolution.multiply();
        for (int i = from; i < size; i++) {
            Multiplier w = modulus.multiplier(convolution.unscale.times(inverses[i]));
            lanes.rows.get(size - 1 - i).store(w, Math.min(lanes.width, i + 1 - from), shifted[i], from);
        }
        return lanes.width;
    }
}
