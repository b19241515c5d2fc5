package org.shimura.purejava.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Vectors;

/**
 * A basis modulo a prime that grows one vector at a time, by Crout's elimination: every inner loop is a dot product.
 * Each basis vector starts with a 1, at its pivot, and is 0 at the pivots of those before it.
 */
final class Echelon {
    private final PrimeField field;

    /** Entry [c][j] is coordinate c of basis vector j. */
    private final long[][] coordinates;

    private final long[][] basis;
    private final int[] pivots;
    private final boolean[] isPivot;
    private int rank;
    private long determinant = 1;

    /** Makes room for that many insertions of vectors of the given width. */
    Echelon(PrimeField field, int insertions, int width) {
        this.field = field;
        int capacity = Math.min(insertions, width);
        coordinates = new long[width][capacity];
        basis = new long[capacity][];
        pivots = new int[capacity];
        isPivot = new boolean[width];
    }

    /** Adds a vector to the span, and returns its coordinates in the basis, which may have grown by one. */
    long[] insert(long[] vector) {
        long[] weights = new long[rank + 1];
        for (int j = 0; j < rank; j++) {
            weights[j] = field.subtract(vector[pivots[j]], field.dot(coordinates[pivots[j]], 0, weights, 0, j));
        }
        long[] rest = new long[vector.length];
        int pivot = -1;
        for (int c = rest.length - 1; c >= 0; c--) {
            if (!isPivot[c]) {
                rest[c] = field.subtract(vector[c], field.dot(coordinates[c], 0, weights, 0, rank));
                pivot = rest[c] == 0 ? pivot : c;
            }
        }
        if (pivot < 0) {
            return Arrays.copyOf(weights, rank);
        }
        weights[rank] = rest[pivot];
        append(rest, pivot);
        return weights;
    }

    private void append(long[] vector, int pivot) {
        determinant = field.multiply(determinant, vector[pivot]);
        for (int j = 0; j < rank; j++) {
            determinant = pivots[j] > pivot ? field.negate(determinant) : determinant;
        }
        basis[rank] = Vectors.scale(field, vector, field.inverse(vector[pivot]));
        for (int c = pivot; c < vector.length; c++) {
            coordinates[c][rank] = basis[rank][c];
        }
        isPivot[pivot] = true;
        pivots[rank++] = pivot;
    }

    static Echelon of(PrimeField field, long[][] rows, int width) {
        Echelon echelon = new Echelon(field, rows.length, width);
        for (long[] row : rows) {
            echelon.insert(row);
        }
        return echelon;
    }

    int rank() {
        return rank;
    }

    long[] lastVector() {
        return basis[rank - 1];
    }

    boolean isPivot(int column) {
        return isPivot[column];
    }

    /** Returns the determinant of the first n columns, after n insertions. */
    long leadingMinor(int n) {
        return IntStream.range(0, n).allMatch(this::isPivot) ? determinant : 0;
    }

    /** Returns X row after row, where the vectors were the rows of (A | B) with A invertible and AX = B. */
    long[] solution() {
        int width = coordinates.length - rank;
        long[][] columns = new long[width][rank];
        long[] solution = new long[rank * width];
        long[] row = new long[rank];
        for (int j = rank - 1; j >= 0; j--) {
            for (int i = j + 1; i < rank; i++) {
                row[i] = basis[j][pivots[i]];
            }
            for (int c = 0; c < width; c++) {
                long known = field.dot(row, j + 1, columns[c], j + 1, rank - j - 1);
                columns[c][j] = field.subtract(basis[j][rank + c], known);
                solution[pivots[j] * width + c] = columns[c][j];
            }
        }
        return solution;
    }
}
