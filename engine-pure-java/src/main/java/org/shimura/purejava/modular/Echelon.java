package org.shimura.purejava.modular;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.Vectors;

/**
 * A basis modulo a prime that grows one vector at a time, by Crout's elimination: every inner loop is a dot product.
 * Each basis vector starts with a 1, at its pivot, and is 0 at the pivots of those before it.
 */
public final class Echelon {
    private final PrimeField field;

    /** Entry [c][j] is coordinate c of basis vector j. */
    private final long[][] coordinates;

    private final long[][] basis;
    private final int[] pivots;
    private final boolean[] isPivot;
    private int rank;
    private long determinant = 1;

    /** Makes room for that many insertions of vectors of the given width. */
    public Echelon(PrimeField field, int insertions, int width) {
        this.field = field;
        int capacity = Math.min(insertions, width);
        coordinates = new long[width][capacity];
        basis = new long[capacity][];
        pivots = new int[capacity];
        isPivot = new boolean[width];
    }

    /** Adds a vector to the span, and returns its coordinates in the basis, which may have grown by one. */
    public long[] insert(long[] vector) {
        Interruption.check();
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

    public static Echelon of(PrimeField field, long[][] rows, int width) {
        Echelon echelon = new Echelon(field, rows.length, width);
        for (long[] row : rows) {
            echelon.insert(row);
        }
        return echelon;
    }

    public int rank() {
        return rank;
    }

    public long[] lastVector() {
        return basis[rank - 1];
    }

    public boolean isPivot(int column) {
        return isPivot[column];
    }

    /** Returns the determinant of the first n columns, after n insertions. */
    public long leadingMinor(int n) {
        return IntStream.range(0, n).allMatch(this::isPivot) ? determinant : 0;
    }

    /**
     * Returns the rows of the reduced row echelon form. Each column without a pivot is solved from the last vector up.
     */
    public long[][] reduced() {
        int[] sorted = IntStream.of(pivots).limit(rank).sorted().toArray();
        int[] free = IntStream.range(0, isPivot.length).filter(c -> !isPivot[c]).toArray();
        long[][] columns = new long[free.length][rank];
        long[][] reduced = new long[rank][isPivot.length];

        for (int j = rank - 1; j >= 0; j--) {
            Interruption.check();
            long[] row = reduced[Arrays.binarySearch(sorted, pivots[j])];
            row[pivots[j]] = 1;
            solve(j, free, columns, row);
        }
        return reduced;
    }

    /** Finds entry j of each free column from its later ones, and puts it in the row too. */
    private void solve(int j, int[] free, long[][] columns, long[] row) {
        long[] later = new long[rank];
        for (int i = j + 1; i < rank; i++) {
            later[i] = basis[j][pivots[i]];
        }
        for (int f = 0; f < free.length; f++) {
            columns[f][j] = field.subtract(basis[j][free[f]], field.dot(later, j + 1, columns[f], j + 1, rank - j - 1));
            row[free[f]] = columns[f][j];
        }
    }
}
