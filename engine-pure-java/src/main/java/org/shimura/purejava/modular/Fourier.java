package org.shimura.purejava.modular;

import org.shimura.math.arithmetic.Integers;
import org.shimura.purejava.modular.TabulatedField.Multiplier;

/**
 * Number-theoretic transforms of power-of-two size, in place, modulo a prime p below 2^59.
 *
 * <p>Let w(k) be the k-th root of unity in bit-reversed order. A <em>block</em> k of size s is a polynomial modulo
 * x^s - w(k)^2, and splits into the blocks 2k and 2k + 1 of half the size. Block 0 gives the cyclic transform.
 *
 * <p>Entries are <em>lazy</em>: signed, and below 4p in size before and after a transform. A long holds 16p. A product
 * by a root, or a reduction, is below 1.27p. Going forward a level adds at most 1.27p; the one term that a butterfly
 * does not multiply is reduced at sizes from {@link #REDUCING_SIZE} up and in the last two levels, so the seven levels
 * between reach 4p + 7 (1.27p) < 13p. Going back, a sum of four entries is below 16p and is reduced at once.
 */
final class Fourier {
    private static final int REDUCING_SIZE = 1024;

    final TabulatedField modulus;

    private final long p;

    /** The nearest integer to 2^64 / p. */
    private final long unit;

    /** The inverse of p modulo 2^64. */
    private final long montgomery;

    /** At 2k and 2k + 1, the value and the quotient of the multiplier w(k). */
    private final long[] roots;

    private final long[] inverseRoots;

    /** Builds the tables for sizes up to the capacity, a power of two from 4 up that divides p - 1. */
    Fourier(TabulatedField modulus, int capacity) {
        this.modulus = modulus;
        p = modulus.p;
        unit = modulus.multiplier(1).quotient();
        montgomery = Integers.inverseModuloWord(p);
        long root = modulus.rootOfUnity(capacity);
        roots = table(modulus, root, capacity);
        inverseRoots = table(modulus, modulus.field.inverse(root), capacity);
    }

    private static long[] table(TabulatedField modulus, long root, int order) {
        long[] table = new long[order];
        table[0] = 1;
        table[1] = modulus.multiplier(1).quotient();
        for (int filled = 2; filled < order; filled *= 2) {
            Multiplier step = modulus.multiplier(modulus.field.pow(root, order / (2 * filled)));
            for (int i = 0; i < filled; i += 2) {
                Multiplier next = modulus.multiplier(step.times(table[i]));
                table[filled + i] = next.value();
                table[filled + i + 1] = next.quotient();
            }
        }
        return table;
    }

    RowSpace rowSpace() {
        return modulus.doubles == null ? new WordRows(this) : new DoubleRows(modulus.doubles);
    }

    int capacity() {
        return roots.length;
    }

    Multiplier root(int block) {
        return new Multiplier(roots[2 * block], roots[2 * block + 1], p);
    }

    /** Returns the residue of 1 / size. */
    long inverseOfSize(int size) {
        return p - ((p - 1) >> Integer.numberOfTrailingZeros(size));
    }

    /** Returns a value below 1.27p in size that is congruent to x. */
    long reduce(long x) {
        return x - Math.multiplyHigh(x, unit) * p;
    }

    void reduce(long[] a, int from, int length) {
        for (int i = from; i < from + length; i++) {
            a[i] = reduce(a[i]);
        }
    }

    /** Returns Montgomery's product xy / 2^64, which for lazy x and y is at most 16p^2 / 2^64 + p/2 < p in size. */
    long product(long x, long y) {
        return Math.multiplyHigh(x, y) - Math.multiplyHigh(x * y * montgomery, p);
    }

    /** Replaces each entry of a range of a by its {@link #product} with the matching entry of b. */
    void multiply(long[] a, int aFrom, long[] b, int bFrom, int length) {
        for (int i = 0; i < length; i++) {
            a[aFrom + i] = product(a[aFrom + i], b[bFrom + i]);
        }
    }

    /** Turns the coefficients of a block, of size at least 4, into its values. */
    void forward(long[] a, int from, int size, int block) {
        int levels = Integer.numberOfTrailingZeros(size);
        if (levels % 2 != 0) {
            split(a, from, size, block);
        }
        for (int level = levels & -2; level > 2; level -= 2) {
            for (int i = 0; i < size >> level; i++) {
                if (1 << level >= REDUCING_SIZE) {
                    reduce(a, from + (i << level), 1 << (level - 2));
                }
                splitInFour(a, from + (i << level), 1 << (level - 2), (block << (levels - level)) + i);
            }
        }
        splitFours(a, from, size / 4, block * (size / 4));
    }

    /** Turns the values of a block, of size at least 4, into its coefficients times its size, all below 2.54p. */
    void inverse(long[] a, int from, int size, int block) {
        int levels = Integer.numberOfTrailingZeros(size);
        joinFours(a, from, size / 4, block * (size / 4));
        for (int level = 4; level <= levels; level += 2) {
            for (int i = 0; i < size >> level; i++) {
                joinFour(a, from + (i << level), 1 << (level - 2), (block << (levels - level)) + i);
            }
        }
        if (levels % 2 != 0) {
            join(a, from, size / 2, size / 2, block);
        }
    }

    /** Does one level of the forward transform. */
    void split(long[] a, int from, int size, int block) {
        int half = size / 2;
        if (size >= REDUCING_SIZE) {
            reduce(a, from, half);
        }
        Multiplier w = root(block);
        for (int i = from; i < from + half; i++) {
            long x = a[i];
            long y = w.lazy(a[i + half]);
            a[i] = x + y;
            a[i + half] = x - y;
        }
    }

    /** Does one level of the inverse transform, on the first {@code length} entries of each half. */
    void join(long[] a, int from, int half, int length, int block) {
        Multiplier w = inverseRoot(block);
        for (int i = from; i < from + length; i++) {
            long x = a[i];
            long y = a[i + half];
            a[i] = reduce(x + y);
            a[i + half] = w.lazy(x - y);
        }
    }

    Multiplier inverseRoot(int block) {
        return new Multiplier(inverseRoots[2 * block], inverseRoots[2 * block + 1], p);
    }

    private void splitInFour(long[] a, int from, int quarter, int block) {
        Multiplier w = root(block);
        Multiplier left = root(2 * block);
        Multiplier right = root(2 * block + 1);
        for (int i = from; i < from + quarter; i++) {
            forwardButterfly(a, i, quarter, a[i], w, left, right);
        }
    }

    private void splitFours(long[] a, int from, int blocks, int first) {
        int offset = from - 4 * first;
        for (int k = first; k < first + blocks; k++) {
            int i = offset + 4 * k;
            forwardButterfly(a, i, 1, reduce(a[i]), root(k), root(2 * k), root(2 * k + 1));
        }
    }

    private static void forwardButterfly(
            long[] a, int i, int step, long x0, Multiplier w, Multiplier left, Multiplier right) {
        long x2 = w.lazy(a[i + 2 * step]);
        long x3 = w.lazy(a[i + 3 * step]);
        long x1 = a[i + step];
        long y1 = left.lazy(x1 + x3);
        long y3 = right.lazy(x1 - x3);
        a[i] = x0 + x2 + y1;
        a[i + step] = x0 + x2 - y1;
        a[i + 2 * step] = x0 - x2 + y3;
        a[i + 3 * step] = x0 - x2 - y3;
    }

    private void joinFour(long[] a, int from, int quarter, int block) {
        Multiplier w = inverseRoot(block);
        Multiplier left = inverseRoot(2 * block);
        Multiplier right = inverseRoot(2 * block + 1);
        for (int i = from; i < from + quarter; i++) {
            inverseButterfly(a, i, quarter, w, left, right);
        }
    }

    private void joinFours(long[] a, int from, int blocks, int first) {
        int offset = from - 4 * first;
        for (int k = first; k < first + blocks; k++) {
            inverseButterfly(a, offset + 4 * k, 1, inverseRoot(k), inverseRoot(2 * k), inverseRoot(2 * k + 1));
        }
    }

    private void inverseButterfly(long[] a, int i, int step, Multiplier w, Multiplier left, Multiplier right) {
        long x0 = a[i];
        long x1 = a[i + step];
        long x2 = a[i + 2 * step];
        long x3 = a[i + 3 * step];
        long y1 = left.lazy(x0 - x1);
        long y3 = right.lazy(x2 - x3);
        a[i] = reduce(x0 + x1 + (x2 + x3));
        a[i + step] = y1 + y3;
        a[i + 2 * step] = w.lazy(x0 + x1 - (x2 + x3));
        a[i + 3 * step] = w.lazy(y1 - y3);
    }
}
