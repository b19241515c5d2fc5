package org.shimura.core.field;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.internal.residues.Vectors;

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
                rows[i] = new long[width];
            }
        }

        public void add(int i, int j, long value) {
            rows[i][j] = field.add(rows[i][j], value);
        }

        /** Sets so many entries of row i, from column j on, to those of a vector from an index on. */
        public void set(int i, int j, FieldVector source, int from, int count) {
            System.arraycopy(source.entries, from, rows[i], j, count);
        }

        public void addToRow(int i, FieldVector addend) {
            rows[i] = Vectors.add(field.prime(), rows[i], addend.entries);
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

    /** Returns the matrix with these rows, of one length. */
    public static FieldMatrix ofRows(FiniteField field, List<FieldVector> rows) {
        return new FieldMatrix(
                field,
                FieldVector.arrays(rows),
                rows.isEmpty() ? 0 : rows.get(0).length());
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
            row = row.times(points).addMultiple(master.coefficient(i + 1), weights);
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
        return rows[i][j];
    }

    public FieldVector row(int i) {
        return field.vector(rows[i]);
    }

    public FieldVector column(int j) {
        long[] column = new long[rows.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = rows[i][j];
        }
        return field.vector(column);
    }

    /** Returns the first rows. */
    public FieldMatrix top(int height) {
        return new FieldMatrix(field, Arrays.copyOf(rows, height), width);
    }

    /** Returns the rows, end to end. */
    public FieldVector flatten() {
        return field.vector(Vectors.flatten(rows));
    }

    public FieldMatrix transpose() {
        return new FieldMatrix(field, Vectors.transpose(rows, width), rows.length);
    }

    /** Appends the columns of a matrix of the same height. */
    public FieldMatrix beside(FieldMatrix other) {
        long[][] joined = new long[rows.length][];
        for (int i = 0; i < joined.length; i++) {
            joined[i] = Arrays.copyOf(rows[i], width + other.width);
            System.arraycopy(other.rows[i], 0, joined[i], width, other.width);
        }
        return new FieldMatrix(field, joined, width + other.width);
    }

    /** Adds a multiple of a matrix of the same shape. */
    public FieldMatrix addMultiple(long scalar, FieldMatrix other) {
        long[][] sum = new long[rows.length][];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = Vectors.addMultiple(field.prime(), rows[i], scalar, other.rows[i]);
        }
        return new FieldMatrix(field, sum, width);
    }

    /** Adds a multiple of the identity to a square matrix. */
    public FieldMatrix addScalar(long scalar) {
        long[][] sum = new long[rows.length][];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = rows[i].clone();
            sum[i][i] = field.add(sum[i][i], scalar);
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
        return field.vector(field.kernels().dotProducts(field.prime(), new long[][] {column.entries}, rows)[0]);
    }

    public FieldMatrix multiply(FieldMatrix other) {
        return multiplyTransposed(other.transpose());
    }

    /** Returns the dot products of these rows with those of another matrix; entries that one lacks are 0. */
    public FieldMatrix multiplyTransposed(FieldMatrix other) {
        return new FieldMatrix(field, field.kernels().dotProducts(field.prime(), rows, other.rows), other.height());
    }

    /** Returns the rows v, vM, vM^2, ..., so many of them. */
    public FieldMatrix krylov(FieldVector row, int count) {
        return new FieldMatrix(field, field.kernels().krylov(field.prime(), row.entries, rows, count), width);
    }

    /** Returns the nonzero rows of the reduced row echelon form. */
    public FieldMatrix rowReduce() {
        return new FieldMatrix(field, field.kernels().rowReduce(field.prime(), rows), width);
    }

    /** Returns the column of the pivot of each row of an echelon form. */
    public int[] pivots() {
        int[] pivots = new int[rows.length];
        int j = 0;
        for (int i = 0; i < pivots.length; i++) {
            while (rows[i][j] == 0) {
                j++;
            }
            pivots[i] = j;
        }
        return pivots;
    }

    /** Solves an echelon form, whose pivots are among so many unknowns, for the right side in a later column. */
    public FieldVector solution(int unknowns, int column) {
        int[] pivots = pivots();
        long[] solution = new long[unknowns];
        for (int i = 0; i < pivots.length; i++) {
            solution[pivots[i]] = rows[i][column];
        }
        return field.vector(solution);
    }

    /** Returns the kernel of an echelon form that has one column more than rows; its last nonzero entry is 1. */
    public FieldVector kernelVector() {
        int[] pivots = pivots();
        int free = 0;
        while (free < pivots.length && pivots[free] == free) {
            free++;
        }
        return column(free).scale(field.negate(1)).slice(0, width).with(free, 1);
    }

    /** Tells whether an echelon form has that rank, with all its pivots among the first columns. */
    public boolean hasRankWithin(int rank, int columns) {
        return rows.length == rank && (rank == 0 || Vectors.valuation(rows[rank - 1]) < columns);
    }

    /** Reads each row as a polynomial f(t), and returns the rows of f(t + a). */
    public FieldMatrix shiftRows(long a) {
        long[][] shifted = new long[rows.length][];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = row(i).toPolynomial().shift(a).coefficients(width).entries;
        }
        return new FieldMatrix(field, shifted, width);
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
