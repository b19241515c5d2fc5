package org.shimura.purejava.modular;

import org.shimura.purejava.modular.TabulatedField.Multiplier;
import org.shimura.purejava.simd.DoubleField;
import org.shimura.purejava.simd.Loops;
import org.shimura.purejava.simd.Scratch;
import org.shimura.purejava.simd.Transposition;

/** Rows of doubles, for the vector {@link Loops}. A product there is below 1.01p, whatever the rows hold. */
final class DoubleRows extends RowSpace {
    private static final int MOST_LANES = 256;

    private final DoubleField field;

    DoubleRows(DoubleField field) {
        super(1, MOST_LANES);
        this.field = field;
    }

    @Override
    Row[] zeros(int height, int width) {
        double[][] arrays = Scratch.zeros(height, width);
        Row[] rows = new Row[height];
        for (int i = 0; i < height; i++) {
            rows[i] = new DoubleRow(field, arrays[i]);
        }
        return rows;
    }

    /** Returns rows that work on the given arrays, whose entries are up to 2^48 in size. The prime is close to that. */
    Row[] around(double[][] arrays) {
        Row[] rows = new Row[arrays.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new DoubleRow(field, arrays[i]);
            rows[i].bound = Row.LAZY;
        }
        return rows;
    }

    @Override
    void transposeEntries(Row[] from, Row[] to) {
        Transposition.copy(entries(from), entries(to));
    }

    private static double[] entries(Row row) {
        return ((DoubleRow) row).entries;
    }

    private static double[][] entries(Row[] rows) {
        double[][] entries = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            entries[i] = entries(rows[i]);
        }
        return entries;
    }

    private static final class DoubleRow extends Row {
        private final DoubleField field;
        private final double[] entries;

        DoubleRow(DoubleField field, double[] entries) {
            this.field = field;
            this.entries = entries;
        }

        @Override
        void store(Multiplier w, int count, long[] residues, int at) {
            field.scale(entries, (double) w.value());
            field.store(entries, count, residues, at);
        }

        @Override
        int productBound(int first, int second) {
            return LAZY;
        }

        @Override
        void copyEntries(Row other, int from) {
            double[] source = entries(other);
            System.arraycopy(source, from, entries, 0, Math.min(entries.length, source.length - from));
        }

        @Override
        void loadEntries(long[] residues, int from) {
            field.load(residues, from, entries);
        }

        @Override
        void clearEntries() {
            Loops.fill(entries, 0);
        }

        @Override
        void reduceEntries() {
            field.centre(entries);
        }

        @Override
        void butterflyEntries(Row other) {
            Loops.butterfly(entries, entries(other));
        }

        @Override
        void splitEntries(Row other, Multiplier w) {
            Loops.split(entries, entries(other), (double) w.value(), field.p, field.inverse);
        }

        @Override
        void joinEntries(Row other, Multiplier w) {
            Loops.join(entries, entries(other), (double) w.value(), field.p, field.inverse);
        }

        @Override
        void crossOverEntries(Row other, Multiplier w) {
            Loops.crossOver(entries, entries(other), (double) w.value(), field.p, field.inverse);
        }

        @Override
        void addMultipleEntries(Row other, Multiplier w) {
            Loops.addMultiple(entries, entries(other), (double) w.value(), field.p, field.inverse);
        }

        @Override
        void addConstantEntries(long residue) {
            Loops.addConstant(entries, (double) residue);
        }

        @Override
        void scaleEntries(Multiplier w) {
            Loops.scale(entries, (double) w.value(), field.p, field.inverse);
        }

        @Override
        void multiplyEntries(Row other) {
            Loops.multiply(entries, entries(other), field.p, field.inverse);
        }

        @Override
        void addProductEntries(Row first, Row second) {
            Loops.addProduct(entries, entries(first), entries(second), field.p, field.inverse);
        }
    }
}
