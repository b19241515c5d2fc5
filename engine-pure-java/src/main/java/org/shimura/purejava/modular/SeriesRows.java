package org.shimura.purejava.modular;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.modular.TabulatedField.Multiplier;

/**
 * Series of one length as {@link Row}s that multiply entry by entry: the transform of a series times the {@link
 * RowSpace#unit}. A product of two has twice the terms, and is cut before it is multiplied again.
 */
final class SeriesRows {
    private final TabulatedField modulus;
    private final Fourier fourier;
    private final TruncatedTransform transform;
    private final Lanes lanes;
    private final long unit;
    private final int terms;

    /** Rows that are done with. Using them again keeps the work within the cache. */
    private final Deque<Row> spare = new ArrayDeque<>();

    /** Prepares for about so many series at a time. */
    SeriesRows(Fourier fourier, int terms, int total) {
        this.fourier = fourier;
        this.terms = terms;
        modulus = fourier.modulus;
        transform = new TruncatedTransform(fourier, width(terms));
        lanes = new Lanes(fourier, transform.size, total);
        unit = lanes.space.unit;
    }

    static int width(int terms) {
        return TruncatedTransform.countFor(2 * terms - 1);
    }

    private Row anyRow() {
        return spare.isEmpty() ? lanes.space.zero(transform.count) : spare.pop();
    }

    Row zero() {
        Row row = anyRow();
        row.clear();
        return row;
    }

    Row copy(Row row) {
        Row copy = anyRow();
        copy.set(row, 0);
        return copy;
    }

    void release(Row[] rows) {
        for (Row row : rows) {
            spare.push(row);
        }
    }

    void addConstant(Row row, long constant) {
        row.addConstant(modulus.field.multiply(modulus.field.reduce(constant), unit));
    }

    /** Returns the rows of the series times a scalar. */
    Row[] from(long[][] series, long scalar) {
        Row[] rows = lanes.space.zeros(series.length, transform.count);
        Multiplier multiplier = modulus.multiplier(modulus.field.multiply(scalar, unit));
        for (int from = 0; from < rows.length; from += lanes.width) {
            int to = Math.min(rows.length, from + lanes.width);
            lanes.load(Arrays.copyOfRange(series, from, to), terms);
            for (int i = 0; i < terms; i++) {
                lanes.rows.get(i).scale(multiplier);
            }
            transform.forward(lanes.rows, terms);
            lanes.scatter(Arrays.copyOfRange(rows, from, to), transform.count);
        }
        return rows;
    }

    /** Cuts the first rows to the precision, and multiplies each by its scalar. */
    void cut(Row[] rows, long[] scalars, int count) {
        long common = modulus.field.multiply(unit, fourier.inverseOfSize(transform.size));
        long[] scaled = Vectors.scale(modulus.field, scalars, common);
        Row factors = lanes.space.zero(lanes.width);
        for (int from = 0; from < count; from += lanes.width) {
            Row[] batch = Arrays.copyOfRange(rows, from, Math.min(count, from + lanes.width));
            factors.load(scaled, from);
            lanes.gather(batch, transform.count);
            transform.inverse(lanes.rows);
            for (int i = 0; i < terms; i++) {
                lanes.rows.get(i).multiply(factors);
            }
            transform.forward(lanes.rows, terms);
            lanes.scatter(batch, transform.count);
        }
    }

    /** Returns the series of the rows, cut. */
    long[][] toSeries(Row[] rows) {
        Multiplier multiplier = modulus.multiplier(modulus.field.divide(fourier.inverseOfSize(transform.size), unit));
        long[][] series = new long[rows.length][];
        for (int i = 0; i < series.length; i++) {
            series[i] = new long[terms];
        }
        for (int from = 0; from < series.length; from += lanes.width) {
            int to = Math.min(series.length, from + lanes.width);
            lanes.gather(Arrays.copyOfRange(rows, from, to), transform.count);
            transform.inverse(lanes.rows);
            lanes.store(Arrays.copyOfRange(series, from, to), terms, multiplier);
        }
        return series;
    }
}
