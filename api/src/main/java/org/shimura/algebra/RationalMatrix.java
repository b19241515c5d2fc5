package org.shimura.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A matrix over Q. Either dimension may be 0, and indices start at 0. */
public final class RationalMatrix {
    private final int rows;
    private final int columns;
    private final List<Rational> entries;

    private RationalMatrix(int rows, int columns, List<Rational> entries) {
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    /**
     * Returns the matrix with {@code entry(i, j)} in row i and column j.
     *
     * @throws IllegalArgumentException if a dimension is negative
     */
    public static RationalMatrix generate(int rows, int columns, BiFunction<Integer, Integer, Rational> entry) {
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException("negative dimension in " + rows + " by " + columns);
        }
        Rational[] entries = new Rational[Math.multiplyExact(rows, columns)];
        Arrays.setAll(entries, k -> entry.apply(k / columns, k % columns));
        return new RationalMatrix(rows, columns, List.of(entries));
    }

    /**
     * Returns the integer matrix with the given rows.
     *
     * @throws IllegalArgumentException if their lengths differ
     */
    public static RationalMatrix of(long[]... rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        if (Arrays.stream(rows).anyMatch(row -> row.length != columns)) {
            throw new IllegalArgumentException("the rows differ in length");
        }
        return generate(rows.length, columns, (i, j) -> Rational.of(rows[i][j]));
    }

    public static RationalMatrix identity(int size) {
        return generate(size, size, (i, j) -> i.equals(j) ? Rational.ONE : Rational.ZERO);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public Rational get(int row, int column) {
        return entries.get(Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns));
    }

    public List<Rational> row(int row) {
        return entries.subList(Objects.checkIndex(row, rows) * columns, (row + 1) * columns);
    }

    public RationalMatrix transpose() {
        return generate(columns, rows, (i, j) -> get(j, i));
    }

    @Override
    @SuppressWarnings("exports") // Callers need not read JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalMatrix that
                && rows == that.rows
                && columns == that.columns
                && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, columns, entries);
    }

    /** Returns the list of rows: {@code [[1, 2], [3, 4/5]]}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < rows; i++) {
            text.add(row(i).toString());
        }
        return text.toString();
    }
}
