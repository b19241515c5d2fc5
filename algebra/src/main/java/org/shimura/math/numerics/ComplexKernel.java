package org.shimura.math.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.internal.Interruption;

/** The kernel of an approximate matrix, by Gaussian elimination with full pivoting. */
public final class ComplexKernel {
    private ComplexKernel() {}

    /** Returns a vector of a kernel that is known to be a line. */
    public static BigComplex[] line(List<BigComplex[]> matrix, Precision precision) {
        return of(matrix, precision.bits(), precision).get(0);
    }

    /**
     * Returns a basis of a kernel that is known not to be 0. Rows are scaled to size 1, and then a pivot below
     * 2^-negligible counts as 0.
     */
    public static List<BigComplex[]> of(List<BigComplex[]> matrix, int negligible, Precision precision) {
        BigComplex[][] rows = matrix.stream().map(ComplexKernel::scaled).toArray(BigComplex[][]::new);
        int width = rows[0].length;
        Integer[] columns = IntStream.range(0, width).boxed().toArray(Integer[]::new);
        int rank = 0;
        for (; rank < Math.min(width - 1, rows.length) && pivot(rows, columns, rank) >= -negligible; rank++) {
            Interruption.check();
            BigComplex inverse = rows[rank][columns[rank]].inverse(precision);
            for (int j = rank + 1; j < width; j++) {
                int column = columns[j];
                rows[rank][column] = rows[rank][column].multiply(inverse, precision);
                for (int i = rank + 1; i < rows.length; i++) {
                    rows[i][column] = rows[i][column].subtract(
                            rows[i][columns[rank]].multiply(rows[rank][column], precision), precision);
                }
            }
        }
        List<BigComplex[]> basis = new ArrayList<>();
        for (int free = rank; free < width; free++) {
            BigComplex[] vector = new BigComplex[width];
            Arrays.fill(vector, BigComplex.ZERO);
            vector[columns[free]] = BigComplex.ONE;
            for (int i = rank - 1; i >= 0; i--) {
                for (int j = i + 1; j < width; j++) {
                    vector[columns[i]] = vector[columns[i]].subtract(
                            rows[i][columns[j]].multiply(vector[columns[j]], precision), precision);
                }
            }
            basis.add(vector);
        }
        return basis;
    }

    private static BigComplex[] scaled(BigComplex[] row) {
        int top = Arrays.stream(row).mapToInt(BigComplex::magnitude).max().orElseThrow();
        return Arrays.stream(row).map(z -> z.isZero() ? z : z.scale(-top)).toArray(BigComplex[]::new);
    }

    /** Brings the largest entry that is left to the diagonal, and returns its magnitude. */
    private static int pivot(BigComplex[][] rows, Integer[] columns, int k) {
        int row = k;
        int column = k;
        for (int i = k; i < rows.length; i++) {
            for (int j = k; j < columns.length; j++) {
                if (rows[i][columns[j]].magnitude() > rows[row][columns[column]].magnitude()) {
                    row = i;
                    column = j;
                }
            }
        }
        Collections.swap(Arrays.asList(rows), k, row);
        Collections.swap(Arrays.asList(columns), k, column);
        return rows[k][columns[k]].magnitude();
    }
}
