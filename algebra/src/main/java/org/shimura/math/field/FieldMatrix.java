package org.shimura.math.field;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.internal.Vectors;
import org.shimura.math.residues.Words;

/** A rectangular matrix. */
public final class FieldMatrix {
    final FiniteField field;
    final long[][] rows;
    private final int width;

    /** Fills a matrix that is zero at first. It is spent once it has built one. */
    public static final class Builder {
        private final FiniteField field;
        private final long[][] rows;
        private final int width;

        public Builder(FiniteField field, int height, int width) {
            this.field = field;
            this.width = width;
            rows = new long[height][];
            for (int i = 0; i < height; i++) {
                rows[i] = new long[width * field.width];
            }
        }

        public void add(int i, int j, long value) {
            rows[i][j] = field.add(rows[i][j], value);
        }

        /** Adds one entry of a vector to entry (i, j). */
        public void add(int i, int j, FieldVector source, int index) {
            if (field.isWord()) {
                add(i, j, source.entries[index]);
            } else {
                set(i, j, new FieldVector(field, rows[i]).slice(j, j + 1).add(source.slice(index, index + 1)), 0, 1);
            }
        }

        /** Sets so many entries of row i, from column j on, to those of a vector from an index on. */
        public void set(int i, int j, FieldVector source, int from, int count) {
            System.arraycopy(source.entries, from * field.width, rows[i], j * field.width, count * field.width);
        }

        public void addToRow(int i, FieldVector addend) {
            rows[i] = field.arithmetic.add(rows[i], addend.entries);
        }

        public FieldMatrix build() {
            return new FieldMatrix(field, rows, width);
        }
    }

    FieldMatrix(FiniteField field, long[][] rows, int width) {
        this.field = field;
        this.rows = rows;
        this.width = width;
    }

    /**
     * Returns the matrix with these rows. If it is only to be multiplied or transposed, they may differ in length, and
     * the entries that one lacks are 0.
     */
    public static FieldMatrix ofRows(FiniteField field, List<FieldVector> rows) {
        long[][] arrays = FieldVector.arrays(rows);
        return new FieldMatrix(field, arrays, Vectors.width(arrays) / field.width);
    }

    public static FieldMatrix zero(FiniteField field, int size) {
        return new Builder(field, size, size).build();
    }

    public static FieldMatrix identity(FiniteField field, int size) {
        return zero(field, size).addScalar(1);
    }

    public static FieldMatrix ofColumns(FiniteField field, List<FieldVector> columns) {
        return ofRows(field, columns).transpose();
    }

    /** Returns the inverse Vandermonde matrix, which takes values at distinct points to coefficients (Lagrange). */
    public static FieldMatrix interpolator(FieldVector points) {
        FiniteField field = points.field;
        int n = points.length();
        FieldPolynomial master = FieldPolynomial.withRoots(points);
        FieldVector weights = master.derivative().evaluate(points).inverses();
        long[][] rows = new long[n][];
        FieldVector row = field.constant(0, n);
        for (int i = n - 1; i >= 0; i--) {
            row = row.times(points).addMultiple(master.at(i + 1), weights);
            rows[i] = row.entries;
        }
        return new FieldMatrix(field, rows, n);
    }

    public FiniteField field() {
        return field;
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return width;
    }

    public long get(int i, int j) {
        return row(i).get(j);
    }

    public FieldVector row(int i) {
        return new FieldVector(field, rows[i]);
    }

    public FieldVector column(int j) {
        int words = field.width;
        long[] column = new long[rows.length * words];
        for (int w = 0; w < words; w++) {
            for (int i = 0; i < rows.length; i++) {
                column[i * words + w] = rows[i][j * words + w];
            }
        }
        return new FieldVector(field, column);
    }

    /** Returns the columns at the given places. */
    public FieldMatrix columns(int[] indices) {
        long[][] selected = new long[rows.length][];
        for (int i = 0; i < selected.length; i++) {
            selected[i] = Words.select(rows[i], indices, field.width);
        }
        return new FieldMatrix(field, selected, indices.length);
    }

    /** Returns a range of the rows. */
    public FieldMatrix rows(int from, int to) {
        return new FieldMatrix(field, Arrays.copyOfRange(rows, from, to), width);
    }

    boolean isOverPrimeField() {
        return field.degree() == 1 || flatten().coordinate(1).isZero();
    }

    /** Returns one coordinate of each entry, as a matrix over the prime field. */
    FieldMatrix coordinate(int which) {
        long[][] parts = new long[rows.length][];
        Arrays.setAll(parts, i -> row(i).coordinate(which).entries);
        return new FieldMatrix(field.base(), parts, width);
    }

    /** Returns this matrix over an extension of its field. */
    public FieldMatrix over(FiniteField extension) {
        long[][] embedded = new long[rows.length][];
        Arrays.setAll(embedded, i -> extension.embed(row(i)).entries);
        return new FieldMatrix(extension, embedded, width);
    }

    /** Returns the first rows. */
    public FieldMatrix top(int height) {
        return rows(0, height);
    }

    /** Returns the rows, end to end. */
    public FieldVector flatten() {
        return new FieldVector(field, Vectors.flatten(rows));
    }

    public FieldMatrix transpose() {
        return new FieldMatrix(field, Words.transpose(rows, width, field.width), rows.length);
    }

    /** Appends the columns of a matrix of the same height. */
    public FieldMatrix beside(FieldMatrix other) {
        long[][] joined = new long[rows.length][];
        for (int i = 0; i < joined.length; i++) {
            joined[i] = row(i).append(other.row(i)).entries;
        }
        return new FieldMatrix(field, joined, width + other.width);
    }

    /** Adds a multiple of a matrix of the same shape. */
    public FieldMatrix addMultiple(long scalar, FieldMatrix other) {
        return addMultiple(field.element(scalar), other);
    }

    public FieldMatrix addMultiple(FieldElement scalar, FieldMatrix other) {
        long[][] sum = new long[rows.length][];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = field.arithmetic.addMultiple(rows[i], scalar.words, other.rows[i]);
        }
        return new FieldMatrix(field, sum, width);
    }

    /** Adds a multiple of the identity to a square matrix. */
    public FieldMatrix addScalar(long scalar) {
        long[][] sum = new long[rows.length][];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = row(i).with(i, row(i).at(i).add(scalar)).entries;
        }
        return new FieldMatrix(field, sum, width);
    }

    public long trace() {
        long trace = 0;
        for (int i = 0; i < rows.length; i++) {
            trace = field.add(trace, rows[i][i]);
        }
        return trace;
    }

    /** Returns this matrix times a column. */
    public FieldVector apply(FieldVector column) {
        return new FieldVector(field, field.kernels.dotProducts(new long[][] {column.entries}, rows)[0]);
    }

    public FieldMatrix multiply(FieldMatrix other) {
        return multiplyTransposed(other.transpose());
    }

    /** Returns the dot products of these rows with those of another matrix; entries that one lacks are 0. */
    public FieldMatrix multiplyTransposed(FieldMatrix other) {
        return new FieldMatrix(field, field.kernels.dotProducts(rows, other.rows), other.height());
    }

    /** Returns the rows v, vM, vM^2, ..., so many of them. */
    public FieldMatrix krylov(FieldVector row, int count) {
        return field.isWord()
                ? new FieldMatrix(field, field.modular().krylov(field.prime(), row.entries, rows, count), width)
                : SparseKrylov.sequence(row, this, count);
    }

    /** Returns the nonzero rows of the reduced row echelon form. */
    public FieldMatrix rowReduce() {
        long[][] echelon = field.kernels.rowReduce(rows);
        int last = -1;
        for (long[] row : echelon) {
            // Callers index by the pivots, long before their own checks.
            int pivot = Vectors.valuation(row);
            if (pivot <= last || pivot == row.length || pivot % field.width != 0 || row[pivot] != 1) {
                throw new IllegalStateException("an echelon form has the wrong shape, and the result is withheld");
            }
            last = pivot;
        }
        return new FieldMatrix(field, echelon, width);
    }

    /** Returns the column of the pivot of each row of an echelon form. */
    public int[] pivots() {
        int[] pivots = new int[rows.length];
        int j = 0;
        for (int i = 0; i < pivots.length; i++) {
            while (rows[i][j] == 0) {
                j++;
            }
            pivots[i] = j / field.width;
        }
        return pivots;
    }

    /** Solves an echelon form, whose pivots are among so many unknowns, for the right side in a later column. */
    public FieldVector solution(int unknowns, int column) {
        int[] pivots = pivots();
        Builder solution = new Builder(field, 1, unknowns);
        for (int i = 0; i < pivots.length; i++) {
            solution.set(0, pivots[i], row(i), column, 1);
        }
        return solution.build().row(0);
    }

    /** Returns the kernel of an echelon form that has one column more than rows; its last nonzero entry is 1. */
    public FieldVector kernelVector() {
        int[] pivots = pivots();
        int free = 0;
        while (free < pivots.length && pivots[free] == free) {
            free++;
        }
        return column(free).scale(-1).slice(0, width).with(free, 1);
    }

    /** Tells whether an echelon form has that rank, with all its pivots among the first columns. */
    public boolean hasRankWithin(int rank, int columns) {
        return rows.length == rank && (rank == 0 || row(rank - 1).valuation() < columns);
    }

    /** Reads each row as a polynomial f(t), and returns the rows of f(t + a). */
    public FieldMatrix shiftRows(long a) {
        return SeriesList.ofRows(this).shift(field.element(a));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldMatrix that
                && width == that.width
                && flatten().equals(that.flatten());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
