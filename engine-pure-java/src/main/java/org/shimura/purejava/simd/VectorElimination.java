package org.shimura.purejava.simd;

import java.util.Arrays;
import org.shimura.internal.Interruption;

/**
 * The reduced row echelon form by Crout's elimination: the matrix is written as LU, and each row of U and column of L
 * is one combination of the earlier ones. While the pivots lie on the diagonal of a symmetric leading square, what
 * remains of that square is symmetric too, so the pivot's row is also its column.
 */
public final class VectorElimination {
    /** With this many times more pivots than free columns, rows of those columns are too short for the vectors. */
    private static final int FEW_COLUMNS = 5;

    private final DoubleField field;
    private final long[][] matrix;
    private final int height;
    private final int width;
    private final Accumulator accumulator;

    /** The columns of L, right in the rows that are not used yet, and the rows of U, whose pivots are 1. */
    private final DoubleMatrix lower;

    private final DoubleMatrix upper;
    private final double[] coefficients;
    private final boolean[] usedRows;
    private final int[] pivotColumns;
    private int firstUnusedRow;
    private int rank;

    private VectorElimination(DoubleField field, long[][] matrix) {
        this.field = field;
        this.matrix = matrix;
        height = matrix.length;
        width = matrix[0].length;
        int capacity = Math.min(height, width);
        accumulator = new Accumulator(field.p, Math.max(height, width));
        lower = new DoubleMatrix(capacity);
        upper = new DoubleMatrix(capacity);
        coefficients = new double[capacity];
        usedRows = new boolean[height];
        pivotColumns = new int[capacity];
    }

    /** Takes a matrix with at least one row. */
    public static long[][] reduce(DoubleField field, long[][] matrix) {
        VectorElimination elimination = new VectorElimination(field, matrix);
        int j = 0;
        if (elimination.isSymmetric()) {
            while (j < elimination.height && elimination.pivotOnDiagonal(j)) {
                j++;
            }
        }
        for (; j < elimination.width && elimination.rank < elimination.height; j++) {
            elimination.pivotInColumn(j);
        }
        return elimination.substituteBack();
    }

    private boolean isSymmetric() {
        boolean symmetric = height <= width;
        for (int i = 0; i < height && symmetric; i++) {
            symmetric = mirrorsColumn(i);
        }
        return symmetric;
    }

    private boolean mirrorsColumn(int i) {
        long differences = 0;
        for (int j = 0; j < i; j++) {
            differences |= matrix[i][j] ^ matrix[j][i];
        }
        return differences == 0;
    }

    private boolean pivotOnDiagonal(int j) {
        double[] row = remainingRow(j, j);
        if (row[j] == 0) {
            return false;
        }
        double[] unscaled = Scratch.zeros(1, width)[0];
        System.arraycopy(row, j, unscaled, j, width - j);
        addPivot(j, j, row, unscaled);
        return true;
    }

    private void pivotInColumn(int j) {
        double[] column = new double[height];
        for (int i = firstUnusedRow; i < height; i++) {
            column[i] = field.centre(matrix[i][j]);
        }
        subtract(column, upper, j, lower, firstUnusedRow);
        for (int i = firstUnusedRow; i < height; i++) {
            if (!usedRows[i] && column[i] != 0) {
                addPivot(i, j, remainingRow(i, j), column);
                return;
            }
        }
    }

    /** Returns what remains of a row, which is zero before column j. */
    private double[] remainingRow(int i, int j) {
        double[] row = Scratch.zeros(1, width)[0];
        field.load(matrix[i], 0, row);
        Arrays.fill(row, 0, j, 0);
        subtract(row, lower, i, upper, j);
        return row;
    }

    /** Subtracts the vectors of one factor, from an index on, each times one entry of its partner in the other. */
    private void subtract(double[] vector, DoubleMatrix partners, int entry, DoubleMatrix factor, int from) {
        Interruption.check();
        for (int k = 0; k < rank; k++) {
            coefficients[k] = -partners.rows[k][entry];
        }
        accumulator.add(vector, coefficients, rank, factor, from, vector.length);
    }

    private void addPivot(int i, int j, double[] row, double[] column) {
        field.scale(row, field.centre(field.field.inverse(field.residue(row[j]))));
        upper.set(rank, row, j, width);
        lower.set(rank, column, firstUnusedRow, height);
        pivotColumns[rank++] = j;
        usedRows[i] = true;
        while (firstUnusedRow < height && usedRows[firstUnusedRow]) {
            firstUnusedRow++;
        }
    }

    /** Solves for the columns without a pivot, from the last row up. */
    private long[][] substituteBack() {
        int[] free = new int[width - rank];
        for (int j = 0, seen = 0; j < width; j++) {
            if (seen < rank && pivotColumns[seen] == j) {
                seen++;
            } else {
                free[j - seen] = j;
            }
        }
        double[][] solutions = free.length * FEW_COLUMNS < rank ? solveByColumns(free) : solveByRows(free);
        long[][] reduced = new long[rank][];
        for (int i = 0; i < rank; i++) {
            reduced[i] = new long[width];
            reduced[i][pivotColumns[i]] = 1;
            scatter(solutions[i], free, reduced[i]);
        }
        return reduced;
    }

    private void scatter(double[] solution, int[] free, long[] row) {
        for (int f = 0; f < free.length; f++) {
            row[free[f]] = field.residue(solution[f]);
        }
    }

    /** The rows lie across the lanes. Each run of pivots is solved for among itself, and then leaves the rest. */
    private double[][] solveByColumns(int[] free) {
        double[][] columns = Transposition.of(Arrays.copyOf(upper.rows, rank), width);
        DoubleMatrix pivots = new DoubleMatrix(rank);
        for (int i = 0; i < rank; i++) {
            pivots.set(i, columns[pivotColumns[i]], 0, i);
        }
        double[][] solutions = new double[free.length][];
        for (int f = 0; f < free.length; f++) {
            Interruption.check();
            solutions[f] = columns[free[f]];
            for (int end = rank; end > 0; end -= Loops.RUN) {
                solveRun(solutions[f], pivots, Math.max(0, end - Loops.RUN), end);
            }
        }
        return Transposition.of(solutions, rank);
    }

    private void solveRun(double[] solution, DoubleMatrix pivots, int first, int end) {
        for (int i = end - 1; i >= first; i--) {
            solution[i] = field.subtractDot(solution[i], upper.rows[i], pivotColumns, solution, i + 1, end);
            coefficients[i - first] = -solution[i];
        }
        accumulator.addRun(solution, coefficients, 0, pivots, first, end - first, 0, first);
    }

    /** The free columns lie across the lanes. */
    private double[][] solveByRows(int[] free) {
        DoubleMatrix later = new DoubleMatrix(rank);
        double[][] solutions = new double[rank][];
        for (int i = rank - 1; i >= 0; i--) {
            Interruption.check();
            solutions[i] = substitute(i, free, later);
        }
        return solutions;
    }

    private double[] substitute(int i, int[] free, DoubleMatrix solutions) {
        double[] row = upper.rows[i];
        double[] solution = new double[free.length];
        for (int f = 0; f < free.length; f++) {
            solution[f] = row[free[f]];
        }
        int later = rank - 1 - i;
        for (int k = 0; k < later; k++) {
            coefficients[k] = -row[pivotColumns[rank - 1 - k]];
        }
        accumulator.add(solution, coefficients, later, solutions, 0, free.length);
        solutions.set(later, solution);
        return solution;
    }
}
