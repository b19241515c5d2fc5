package org.shimura.core.field;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.internal.residues.Vectors;

/** A finite sequence of elements. In sums and dot products, the entries that one operand lacks are 0. */
public final class FieldVector {
    final FiniteField field;
    final long[] entries;

    FieldVector(FiniteField field, long[] entries) {
        this.field = field;
        this.entries = entries;
    }

    /** Joins vectors end to end. */
    public static FieldVector concatenate(FiniteField field, List<FieldVector> parts) {
        return field.vector(Vectors.flatten(arrays(parts)));
    }

    static long[][] arrays(List<FieldVector> vectors) {
        long[][] arrays = new long[vectors.size()][];
        for (int i = 0; i < arrays.length; i++) {
            arrays[i] = vectors.get(i).entries;
        }
        return arrays;
    }

    public FiniteField field() {
        return field;
    }

    public int length() {
        return entries.length;
    }

    public long get(int index) {
        return entries[index];
    }

    public long[] toArray() {
        return entries.clone();
    }

    /** Returns the polynomial with these coefficients, constant term first. */
    public FieldPolynomial toPolynomial() {
        return new FieldPolynomial(field, entries);
    }

    /** Returns the series that is known to these terms. */
    public FieldSeries toSeries() {
        return new FieldSeries(this);
    }

    /** Returns a range of the entries, padded with zeros where it passes their end. */
    public FieldVector slice(int from, int to) {
        return from == 0 && to == entries.length ? this : field.vector(Arrays.copyOfRange(entries, from, to));
    }

    /** Returns the entries at the given places. */
    public FieldVector select(int[] indices) {
        long[] selected = new long[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = entries[indices[i]];
        }
        return field.vector(selected);
    }

    /** Returns a copy with one entry changed. */
    public FieldVector with(int index, long value) {
        long[] changed = entries.clone();
        changed[index] = value;
        return field.vector(changed);
    }

    public FieldVector reverse() {
        return field.vector(Vectors.reverse(entries));
    }

    /** Returns the index of the first nonzero entry, or the length. */
    public int valuation() {
        return Vectors.valuation(entries);
    }

    /** Counts the entries with a value. */
    public int count(long value) {
        int count = 0;
        for (long entry : entries) {
            count += entry == value ? 1 : 0;
        }
        return count;
    }

    public FieldVector add(FieldVector other) {
        return field.vector(Vectors.add(field.prime(), entries, other.entries));
    }

    public FieldVector subtract(FieldVector other) {
        return addMultiple(field.negate(1), other);
    }

    public FieldVector addMultiple(long scalar, FieldVector other) {
        return field.vector(Vectors.addMultiple(field.prime(), entries, scalar, other.entries));
    }

    public FieldVector scale(long scalar) {
        return scalar == 1 ? this : field.vector(Vectors.scale(field.prime(), entries, scalar));
    }

    /** Scales so that the last nonzero entry is 1. */
    public FieldVector monic() {
        int last = Vectors.degree(entries);
        return scale(field.inverse(last < 0 ? 0 : entries[last]));
    }

    /** Multiplies entry by entry; the other is at least as long. */
    public FieldVector times(FieldVector other) {
        return field.vector(Vectors.pointwise(field.prime(), entries, other.entries));
    }

    /** Divides entry by entry. */
    public FieldVector over(FieldVector other) {
        return times(other.inverses());
    }

    public FieldVector inverses() {
        FiniteField.requireUnit(count(0) == 0);
        return field.vector(Vectors.inverses(field.prime(), entries));
    }

    /** Returns the product of all entries. */
    public long product() {
        long product = 1;
        for (long entry : entries) {
            product = field.multiply(product, entry);
        }
        return product;
    }

    /** Returns the dot product with the entries of a longer vector from an index on. */
    public long dot(FieldVector other, int from) {
        return field.prime().dot(entries, 0, other.entries, from, entries.length);
    }

    /** If entry i is L(t^i) for a linear form L, returns the first L(f t^i). */
    public FieldVector correlate(FieldPolynomial f, int count) {
        long[] result = new long[count];
        for (int i = 0; i < count; i++) {
            result[i] = field.prime().dot(f.coefficients, 0, entries, i, f.coefficients.length);
        }
        return field.vector(result);
    }

    /** Continues to a length by the linear recurrence with a monic characteristic polynomial of no higher degree. */
    public FieldVector extend(FieldPolynomial f, int length) {
        int n = f.degree();
        long[] sequence = Arrays.copyOf(entries, length);
        for (int i = entries.length; i < length; i++) {
            sequence[i] = field.negate(field.prime().dot(f.coefficients, 0, sequence, i - n, n));
        }
        return field.vector(sequence);
    }

    /** If entry i is L(t^i) for a linear form L, returns as many values of L((t^i)'). */
    public FieldVector onDerivatives() {
        long[] result = new long[entries.length];
        for (int i = 1; i < result.length; i++) {
            result[i] = field.multiply(i, entries[i - 1]);
        }
        return field.vector(result);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldVector that
                && field.prime().equals(that.field.prime())
                && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.toString(entries);
    }
}
