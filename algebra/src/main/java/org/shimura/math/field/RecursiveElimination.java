package org.shimura.math.field;

import java.util.Arrays;
import java.util.List;
import org.shimura.internal.Interruption;

/**
 * The reduced row echelon form over any field. Each half of the rows is reduced by
 * itself and by the other, so nearly all the work is in products of matrices.
 */
final class RecursiveElimination {
    private RecursiveElimination() {}

    /** An echelon form: the column of each row's 1 in no order, the other columns ascending, and the entries there. */
    private static final class Echelon {
        final int[] pivots;
        final int[] free;
        final FieldMatrix rest;

        Echelon(int[] pivots, int[] free, FieldMatrix rest) {
            this.pivots = pivots;
            this.free = free;
            this.rest = rest;
        }
    }

    static FieldMatrix reduce(FieldMatrix matrix) {
        FiniteField field = matrix.field;
        if (field.degree() == 2 && matrix.isOverPrimeField()) {
            return matrix.coordinate(0).rowReduce().over(field);
        }
        Echelon echelon = echelon(matrix);
        int[] sorted = echelon.pivots.clone();
        Arrays.sort(sorted);
        FieldVector one = field.vector(1);
        FieldMatrix.Builder rows = new FieldMatrix.Builder(field, sorted.length, matrix.width());
        for (int r = 0; r < sorted.length; r++) {
            int i = Arrays.binarySearch(sorted, echelon.pivots[r]);
            rows.set(i, sorted[i], one, 0, 1);
            FieldVector rest = echelon.rest.row(r);
            for (int j = 0; j < echelon.free.length; j++) {
                rows.set(i, echelon.free[j], rest, j, 1);
            }
        }
        return rows.build();
    }

    private static Echelon echelon(FieldMatrix matrix) {
        if (matrix.height() <= 1 || matrix.width() == 0) {
            return ofOneRow(matrix);
        }
        Interruption.check();
        Echelon upper = echelon(matrix.top(matrix.height() / 2));
        Echelon lower = echelon(eliminate(matrix.rows(matrix.height() / 2, matrix.height()), upper));
        FieldMatrix top = eliminate(upper.rest, lower);
        int[] pivots = Arrays.copyOf(upper.pivots, upper.pivots.length + lower.pivots.length);
        long[][] rows = Arrays.copyOf(top.rows, pivots.length);
        for (int r = 0; r < lower.pivots.length; r++) {
            pivots[top.height() + r] = upper.free[lower.pivots[r]];
            rows[top.height() + r] = lower.rest.rows[r];
        }
        int[] free = new int[lower.free.length];
        for (int j = 0; j < free.length; j++) {
            free[j] = upper.free[lower.free[j]];
        }
        return new Echelon(pivots, free, new FieldMatrix(matrix.field, rows, free.length));
    }

    private static Echelon ofOneRow(FieldMatrix matrix) {
        int pivot = matrix.height() == 0 ? matrix.width() : matrix.row(0).valuation();
        boolean found = pivot < matrix.width();
        int[] free = new int[matrix.width() - (found ? 1 : 0)];
        for (int j = 0; j < free.length; j++) {
            free[j] = j < pivot ? j : j + 1;
        }
        if (!found) {
            return new Echelon(new int[0], free, matrix.top(0));
        }
        FieldVector rest =
                matrix.row(0).select(free).scale(matrix.row(0).at(pivot).inverse());
        return new Echelon(new int[] {pivot}, free, FieldMatrix.ofRows(matrix.field, List.of(rest)));
    }

    /** Clears the columns of the pivots, and returns the others. */
    private static FieldMatrix eliminate(FieldMatrix matrix, Echelon by) {
        FieldMatrix rest = matrix.columns(by.free);
        if (by.pivots.length > 0) {
            FieldMatrix multiples = matrix.columns(by.pivots).multiply(by.rest);
            for (int i = 0; i < rest.height(); i++) {
                rest.rows[i] = rest.row(i).subtract(multiples.row(i)).entries;
            }
        }
        return rest;
    }
}
