package org.shimura.engine;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Vectors;

/** The default of {@link ModularKernels#composeSeries}: a product by the triangular matrix of the powers of w. */
final class SeriesComposition {
    /** Series to a matrix product; smaller blocks waste less above the diagonal. */
    private static final int BLOCK = 48;

    private SeriesComposition() {}

    static long[][] of(ModularKernels kernels, PrimeField field, long[][] series, long[] w) {
        long[][] columns = columns(kernels, field, Arrays.copyOf(w, Math.max(1, Vectors.width(series))));
        long[][] composed = new long[series.length][];
        for (int start = 0; start < series.length; start += BLOCK) {
            long[][] block = Arrays.copyOfRange(series, start, Math.min(series.length, start + BLOCK));
            long[][] images = kernels.dotProducts(field, block, Arrays.copyOf(columns, Vectors.width(block)));
            for (int j = 0; j < block.length; j++) {
                composed[start + j] = Arrays.copyOf(images[j], block[j].length);
            }
        }
        return composed;
    }

    /** Entry [i][m], for {@code m <= i}, is the coefficient of e^i in w^m. The powers of w / e double in number. */
    private static long[][] columns(ModularKernels kernels, PrimeField field, long[] w) {
        int length = w.length;
        long[][] powers = new long[length][];
        powers[0] = Arrays.copyOf(new long[] {1}, length);
        long[] factor = Arrays.copyOfRange(w, 1, length);
        for (int known = 1; known < length; known *= 2) {
            long[][] batch = new long[Math.min(known, length - known)][];
            for (int m = 0; m < batch.length; m++) {
                batch[m] = Arrays.copyOf(powers[m], length - known - m);
            }
            System.arraycopy(kernels.multiplySeries(field, batch, factor), 0, powers, known, batch.length);
            long[][] head = {Arrays.copyOf(factor, Math.max(1, length - 2 * known))};
            factor = kernels.multiplySeries(field, head, factor)[0];
        }
        long[][] columns = new long[length][];
        for (int i = 0; i < length; i++) {
            columns[i] = new long[i + 1];
            for (int m = 0; m <= i; m++) {
                columns[i][m] = powers[m][i - m];
            }
        }
        return columns;
    }
}
