package org.shimura.purejava.modular;

/** The {@link Row}s over one field: in doubles where the vector kernels serve, and otherwise in words. */
abstract class RowSpace {
    /** The residue by which a product of two rows is divided. */
    final long unit;

    /** Longer rows amortise the start of each loop, and shorter ones fit the cache; measured at 448 rows. */
    final int mostLanes;

    RowSpace(long unit, int mostLanes) {
        this.unit = unit;
        this.mostLanes = mostLanes;
    }

    /** Returns rows that last until the engine's operation ends. */
    abstract Row[] zeros(int height, int width);

    final Row zero(int length) {
        return zeros(1, length)[0];
    }

    /**
     * Sets entry j of {@code to[i]} to entry i of {@code from[j]}, for every row of each. Later entries of those rows
     * lose their meaning, and must not be read.
     */
    final void transpose(Row[] from, Row[] to) {
        int bound = 0;
        for (Row row : from) {
            bound = Math.max(bound, row.bound);
        }
        transposeEntries(from, to);
        for (Row row : to) {
            row.bound = bound;
        }
    }

    abstract void transposeEntries(Row[] from, Row[] to);
}
