package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.purejava.modular.Modulus.Multiplier;

/**
 * A vector of lazy residues modulo p below 2^59 that is worked on as a whole, and knows how large its entries can be.
 * It is reduced only when an operation could overflow. Each operation is one loop with one index over separate arrays,
 * which the JIT runs at the speed of the multiplier: twice as fast as the butterflies within one array.
 */
final class Row {
    /** Bounds are in units of p / 32: those of a residue, of a product by a constant (1.27p), and of a long (16p). */
    static final int RESIDUE = 32;

    static final int LAZY = 41;
    private static final int LIMIT = 512;

    final long[] entries;

    /** No entry is larger than this in size. */
    int bound;

    Row(int length) {
        entries = new long[length];
    }

    Row copy() {
        Row copy = new Row(entries.length);
        copy.set(this);
        return copy;
    }

    void set(Row other) {
        System.arraycopy(other.entries, 0, entries, 0, entries.length);
        bound = other.bound;
    }

    void clear() {
        Arrays.fill(entries, 0);
        bound = 0;
    }

    /** Makes room to add a value with the given bound, which is at most LIMIT - LAZY. */
    private void reserve(Fourier fourier, int addend) {
        if (bound + addend > LIMIT) {
            fourier.reduce(entries, 0, entries.length);
            bound = LAZY;
        }
    }

    /** Makes room to add two rows. */
    private void reserve(Fourier fourier, Row other) {
        Row larger = bound >= other.bound ? this : other;
        Row smaller = bound >= other.bound ? other : this;
        smaller.reserve(fourier, LIMIT / 2);
        larger.reserve(fourier, smaller.bound);
    }

    /** Takes (u, v) to (u + v, u - v). */
    void butterfly(Fourier fourier, Row other) {
        reserve(fourier, other);
        long[] u = entries;
        long[] v = other.entries;
        for (int i = 0; i < u.length; i++) {
            long x = u[i];
            long y = v[i];
            u[i] = x + y;
            v[i] = x - y;
        }
        bound += other.bound;
        other.bound = bound;
    }

    /** Takes (u, v) to (u + wv, u - wv). */
    void split(Fourier fourier, Row other, Multiplier w) {
        reserve(fourier, LAZY);
        long[] u = entries;
        long[] v = other.entries;
        for (int i = 0; i < u.length; i++) {
            long y = w.lazy(v[i]);
            long x = u[i];
            u[i] = x + y;
            v[i] = x - y;
        }
        bound += LAZY;
        other.bound = bound;
    }

    /** Takes (u, v) to (u + v, w(u - v)). */
    void join(Fourier fourier, Row other, Multiplier w) {
        reserve(fourier, other);
        long[] u = entries;
        long[] v = other.entries;
        for (int i = 0; i < u.length; i++) {
            long x = u[i];
            long y = v[i];
            u[i] = x + y;
            v[i] = w.lazy(x - y);
        }
        bound += other.bound;
        other.bound = LAZY;
    }

    void add(Fourier fourier, Row other) {
        reserve(fourier, other);
        long[] v = other.entries;
        for (int i = 0; i < entries.length; i++) {
            entries[i] += v[i];
        }
        bound += other.bound;
    }

    /** Adds w times another row. */
    void addMultiple(Fourier fourier, Row other, Multiplier w) {
        reserve(fourier, LAZY);
        long[] v = other.entries;
        for (int i = 0; i < entries.length; i++) {
            entries[i] += w.lazy(v[i]);
        }
        bound += LAZY;
    }

    /** Adds a residue to every entry. */
    void addConstant(Fourier fourier, long residue) {
        reserve(fourier, RESIDUE);
        for (int i = 0; i < entries.length; i++) {
            entries[i] += residue;
        }
        bound += RESIDUE;
    }

    void scale(Multiplier w) {
        for (int i = 0; i < entries.length; i++) {
            entries[i] = w.lazy(entries[i]);
        }
        bound = LAZY;
    }

    /** As {@link #scale}, and leaves residues from 0 to p - 1. */
    void scaleToResidues(Multiplier w) {
        for (int i = 0; i < entries.length; i++) {
            entries[i] = w.times(entries[i]);
        }
        bound = RESIDUE;
    }

    /** Takes Montgomery's product with another row, entry by entry. */
    void multiply(Fourier fourier, Row other) {
        long[] v = other.entries;
        for (int i = 0; i < entries.length; i++) {
            entries[i] = fourier.product(entries[i], v[i]);
        }
        bound = productBound(this, other);
    }

    /** Adds Montgomery's product of two rows. */
    void addProduct(Fourier fourier, Row first, Row second) {
        reserve(fourier, productBound(first, second));
        long[] u = first.entries;
        long[] v = second.entries;
        for (int i = 0; i < entries.length; i++) {
            entries[i] += fourier.product(u[i], v[i]);
        }
        bound += productBound(first, second);
    }

    /** The product is at most |xy| / 2^64 + p / 2 + 1 in size, and p / 2^64 is below 1 / 32. */
    private static int productBound(Row first, Row second) {
        return first.bound * second.bound / (32 * 32) + RESIDUE / 2 + 2;
    }
}
