package org.shimura.engine;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.internal.Vectors;

/** The default of {@link ModularKernels#krylov}: a dot product for each column, past its runs of zeros. */
final class KrylovSequence {
    private KrylovSequence() {}

    static long[][] of(PrimeField field, long[] vector, long[][] matrix, int count) {
        long[][] columns = Vectors.transpose(matrix, vector.length);
        int[][] runs = new int[columns.length][];
        Arrays.setAll(runs, j -> runs(columns[j]));
        long[][] sequence = new long[count][];
        for (int k = 0; k < count; k++) {
            Interruption.check();
            sequence[k] = k == 0 ? vector.clone() : multiply(field, sequence[k - 1], columns, runs);
        }
        return sequence;
    }

    /** Returns the start and the end of each run of nonzero entries. */
    private static int[] runs(long[] column) {
        int[] edges = new int[column.length + 1];
        int count = 0;
        for (int i = 0; i <= column.length; i++) {
            if ((i < column.length && column[i] != 0) == (count % 2 == 0)) {
                edges[count++] = i;
            }
        }
        return Arrays.copyOf(edges, count);
    }

    private static long[] multiply(PrimeField field, long[] vector, long[][] columns, int[][] runs) {
        long[] product = new long[vector.length];
        for (int j = 0; j < product.length; j++) {
            for (int r = 0; r < runs[j].length; r += 2) {
                int from = runs[j][r];
                product[j] = field.add(product[j], field.dot(vector, from, columns[j], from, runs[j][r + 1] - from));
            }
        }
        return product;
    }
}
