package org.shimura.purejava.simd;

import java.util.ArrayList;
import java.util.List;
import org.shimura.internal.Interruption;

/**
 * The vectors v, vM, vM^2, .... The dense rows of M are combined as in any product. The entries of its sparse rows are
 * stacked in layers with one entry to a column, so that a layer is a gather and one product of vectors.
 */
public final class VectorKrylov {
    /** A row is dense if more than one entry in so many is nonzero: a gathered entry costs about as many dense ones. */
    private static final int SPARSITY = 6;

    /** So many products, each below 1.01p, and a centred start stay below 16p. */
    private static final int LAZY_LAYERS = 15;

    private final DoubleField field;
    private final int n;
    private final Accumulator accumulator;
    private final DoubleMatrix dense;
    private final int[] denseRows;
    private int denseCount;

    /** For each layer and column, the row of an entry and the entry. */
    private final List<int[]> layerRows = new ArrayList<>();

    private final List<double[]> layerEntries = new ArrayList<>();
    private final double[] gathered;

    private VectorKrylov(DoubleField field, long[][] matrix) {
        this.field = field;
        n = matrix.length;
        accumulator = new Accumulator(field.p, n);
        dense = new DoubleMatrix(n);
        denseRows = new int[n];
        gathered = new double[n];
        int[] heights = new int[n];
        int[] columns = new int[n];
        for (int i = 0; i < n; i++) {
            int count = support(matrix[i], columns);
            if (count * SPARSITY > n) {
                dense.set(denseCount, field.vector(matrix[i], n));
                denseRows[denseCount++] = i;
            } else {
                for (int k = 0; k < count; k++) {
                    stack(heights[columns[k]]++, i, columns[k], matrix[i][columns[k]]);
                }
            }
        }
    }

    public static long[][] sequence(DoubleField field, long[] vector, long[][] matrix, int count) {
        VectorKrylov krylov = new VectorKrylov(field, matrix);
        long[][] sequence = new long[count][];
        double[] current = field.vector(vector, vector.length);
        for (int k = 0; k < count; k++) {
            Interruption.check();
            current = k == 0 ? current : krylov.multiply(current);
            sequence[k] = field.residues(current);
        }
        return sequence;
    }

    /** Lists the columns of the nonzero entries, and returns their number. */
    private static int support(long[] row, int[] columns) {
        int count = 0;
        for (int j = 0; j < row.length; j++) {
            if (row[j] != 0) {
                columns[count++] = j;
            }
        }
        return count;
    }

    private void stack(int layer, int i, int j, long entry) {
        if (layer == layerRows.size()) {
            layerRows.add(new int[n]);
            layerEntries.add(new double[n]);
        }
        layerRows.get(layer)[j] = i;
        layerEntries.get(layer)[j] = field.centre(entry);
    }

    private double[] multiply(double[] vector) {
        double[] product = new double[n];
        for (int layer = 1; layer <= layerRows.size(); layer++) {
            gather(vector, layerRows.get(layer - 1), n);
            Loops.addProduct(product, gathered, layerEntries.get(layer - 1), field.p, field.inverse);
            if (layer % LAZY_LAYERS == 0 || layer == layerRows.size()) {
                field.centre(product);
            }
        }
        gather(vector, denseRows, denseCount);
        accumulator.add(product, gathered, denseCount, dense, 0, n);
        return product;
    }

    private void gather(double[] vector, int[] indices, int count) {
        for (int k = 0; k < count; k++) {
            gathered[k] = vector[indices[k]];
        }
    }
}
