package org.shimura.math.field;

import java.util.ArrayList;
import java.util.List;

/** The rows v, vM, vM^2, ... over any field. A row of M may be mostly zeros. */
final class SparseKrylov {
    /** A row with at most one nonzero entry in so many is taken entry by entry. */
    private static final int SPARSE = 8;

    private SparseKrylov() {}

    /** At most one entry from each column, with the row that it is in. */
    private static final class Layer {
        final int[] rows;
        final FieldMatrix.Builder entries;

        Layer(FiniteField field, int width) {
            rows = new int[width];
            entries = new FieldMatrix.Builder(field, 1, width);
        }
    }

    static FieldMatrix sequence(FieldVector start, FieldMatrix matrix, int count) {
        FiniteField field = matrix.field;
        if (field.degree() == 2
                && matrix.isOverPrimeField()
                && start.coordinate(1).isZero()) {
            return matrix.coordinate(0).krylov(start.coordinate(0), count).over(field);
        }
        int n = matrix.height();
        List<Integer> dense = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        int[] depths = new int[n];
        for (int i = 0; i < n; i++) {
            if ((n - matrix.row(i).count(0)) * SPARSE > n) {
                dense.add(i);
            } else {
                spread(matrix.row(i), i, layers, depths);
            }
        }
        int[] denseRows = dense.stream().mapToInt(Integer::intValue).toArray();
        FieldMatrix densePart = matrix.transpose().columns(denseRows);
        long[][] rows = new long[count][];
        for (int k = 0; k < count; k++) {
            FieldVector row = k == 0 ? start : densePart.apply(new FieldVector(field, rows[k - 1]).select(denseRows));
            for (Layer layer : k == 0 ? List.<Layer>of() : layers) {
                FieldVector factors = new FieldVector(field, rows[k - 1]).select(layer.rows);
                row = row.add(factors.times(layer.entries.build().row(0)));
            }
            rows[k] = row.entries;
        }
        return new FieldMatrix(field, rows, n);
    }

    private static void spread(FieldVector row, int i, List<Layer> layers, int[] depths) {
        for (int j = 0; j < depths.length; j++) {
            if (!row.at(j).isZero()) {
                if (depths[j] == layers.size()) {
                    layers.add(new Layer(row.field, depths.length));
                }
                Layer layer = layers.get(depths[j]++);
                layer.rows[j] = i;
                layer.entries.set(0, j, row, j, 1);
            }
        }
    }
}
