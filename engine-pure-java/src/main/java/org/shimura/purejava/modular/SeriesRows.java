package org.shimura.purejava.modular;

import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;

/**
 * Series of one length as {@link Row}s that multiply entry by entry: the transform of a series times 2^64, the factor
 * that Montgomery's product removes. A product of two has twice the terms, and is cut before it is multiplied again.
 */
final class SeriesRows {
    private final Modulus modulus;
    private final Fourier fourier;
    private final TruncatedTransform transform;
    private final Lanes lanes;
    private final int terms;

    /** Prepares for about so many series at a time. */
    SeriesRows(Fourier fourier, int terms, int total) {
        this.fourier = fourier;
        this.terms = terms;
        modulus = fourier.modulus;
        transform = new TruncatedTransform(fourier, width(terms));
        lanes = new Lanes(transform, total);
    }

    static int width(int terms) {
        return TruncatedTransform.countFor(2 * terms - 1);
    }

    /** Returns the rows of the series times a scalar. */
    Row[] from(long[][] series, long scalar) {
        Row[] rows = new Row[series.length];
        Arrays.setAll(rows, i -> new Row(transform.count));
        Modulus.Multiplier multiplier = modulus.multiplier(modulus.field.multiply(scalar, modulus.word));
        for (int from = 0; from < rows.length; from += lanes.width) {
            int to = Math.min(rows.length, from + lanes.width);
            lanes.load(Arrays.copyOfRange(series, from, to), Row.RESIDUE, terms);
            for (int i = 0; i < terms; i++) {
                lanes.rows.get(i).scale(multiplier);
            }
            forwardInto(Arrays.asList(rows).subList(from, to));
        }
        return rows;
    }

    /** Cuts each row to the precision, and multiplies it by its scalar. */
    void cut(List<Row> rows, long[] scalars) {
        PrimeField field = modulus.field;
        long common = field.multiply(modulus.word, fourier.inverseOfSize(transform.size));
        Row factors = new Row(lanes.width);
        factors.bound = Row.RESIDUE;
        for (int from = 0; from < rows.size(); from += lanes.width) {
            List<Row> batch = rows.subList(from, Math.min(rows.size(), from + lanes.width));
            for (int i = 0; i < batch.size(); i++) {
                factors.entries[i] = field.multiply(scalars[from + i], common);
            }
            inverseOf(batch);
            for (int i = 0; i < terms; i++) {
                lanes.rows.get(i).multiply(fourier, factors);
            }
            forwardInto(batch);
        }
    }

    /** Returns the series of the rows, cut. */
    long[][] toSeries(List<Row> rows) {
        Modulus.Multiplier multiplier =
                modulus.multiplier(modulus.field.divide(fourier.inverseOfSize(transform.size), modulus.word));
        long[][] series = new long[rows.size()][terms];
        for (int from = 0; from < series.length; from += lanes.width) {
            int to = Math.min(series.length, from + lanes.width);
            inverseOf(rows.subList(from, to));
            for (int i = 0; i < terms; i++) {
                lanes.rows.get(i).scaleToResidues(multiplier);
            }
            lanes.store(Arrays.copyOfRange(series, from, to), terms);
        }
        return series;
    }

    private void inverseOf(List<Row> batch) {
        int bound = 0;
        for (Row row : batch) {
            bound = Math.max(bound, row.bound);
        }
        lanes.load(entries(batch), bound, transform.count);
        transform.inverse(lanes.rows);
    }

    private void forwardInto(List<Row> batch) {
        transform.forward(lanes.rows, terms);
        int bound = lanes.store(entries(batch), transform.count);
        for (Row row : batch) {
            row.bound = bound;
        }
    }

    private static long[][] entries(List<Row> batch) {
        long[][] entries = new long[batch.size()][];
        Arrays.setAll(entries, i -> batch.get(i).entries);
        return entries;
    }
}
