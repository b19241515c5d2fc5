package org.shimura.purejava.modular;

import static org.shimura.purejava.modular.Modulus.shoup;

import org.shimura.purejava.modular.Modulus.Multiplier;

/**
 * Number-theoretic transforms of power-of-two size, in place, modulo a prime p below 2^59.
 *
 * <p>Let w(k) be the k-th root of unity in bit-reversed order. A <em>block</em> k of size s is a polynomial modulo
 * x^s - w(k)^2, and splits into the blocks 2k and 2k + 1 of half the size. Block 0 gives the cyclic transform. Each
 * coefficient is a row of {@code width} adjacent entries, so that one call can transform all columns of a matrix.
 *
 * <p>Entries are <em>lazy</em>: signed, and below 4p in size before and after a transform. A long holds 16p. A product
 * by a root, or a reduction, is below 1.27p. Going forward a level adds at most 1.27p; the one term that a butterfly
 * does not multiply is reduced at sizes from {@link #REDUCING_SIZE} up and in the last two levels, so the seven levels
 * between reach 4p + 7 (1.27p) < 13p. Going back, a sum of four entries is below 16p and is reduced at once.
 */
final class Fourier {
    private static final int REDUCING_SIZE = 1024;

    final Modulus modulus;

    private final long p;

    /** The nearest integer to 2^64 / p. */
    private final long unit;

    /** The inverse of p modulo 2^64. */
    private final long montgomery;

    /** At 2k and 2k + 1, the value and the quotient of the multiplier w(k). */
    private final long[] roots;

    private final long[] inverseRoots;

    /** Builds the tables for sizes up to the capacity, a power of two from 4 up that divides p - 1. */
    Fourier(Modulus modulus, int capacity) {
        this.modulus = modulus;
        p = modulus.p;
        unit = modulus.multiplier(1).quotient();
        long inverse = p;
        for (int bits = 3; bits < Long.SIZE; bits *= 2) {
            inverse *= 2 - p * inverse;
        }
        montgomery = inverse;
        long root = modulus.rootOfUnity(capacity);
        roots = table(modulus, root, capacity);
        inverseRoots = table(modulus, modulus.field.inverse(root), capacity);
    }

    private static long[] table(Modulus modulus, long root, int order) {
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
    void forward(long[] a, int from, int size, int width, int block) {
        int parts = 1;
        if (Integer.numberOfTrailingZeros(size) % 2 != 0) {
            split(a, from, size, width, block);
            parts = 2;
        }
        for (; size / parts > (width == 1 ? 4 : 1); parts *= 4) {
            int part = size / parts;
            int quarter = part / 4 * width;
            for (int i = 0; i < parts; i++) {
                if (part >= REDUCING_SIZE || part == 4) {
                    reduce(a, from + 4 * quarter * i, quarter);
                }
                splitInFour(a, from + 4 * quarter * i, quarter, block * parts + i);
            }
        }
        if (width == 1) {
            splitFours(a, from, parts, block * parts);
        }
    }

    /** Turns the values of a block, of size at least 4, into its coefficients times its size, all below 2.54p. */
    void inverse(long[] a, int from, int size, int width, int block) {
        int part = 4;
        if (width == 1) {
            joinFours(a, from, size / 4, block * (size / 4));
            part = 16;
        }
        for (; part <= size; part *= 4) {
            int parts = size / part;
            for (int i = 0; i < parts; i++) {
                joinFour(a, from + part * width * i, part / 4 * width, block * parts + i);
            }
        }
        if (part == 2 * size) {
            join(a, from, size / 2 * width, size / 2 * width, block);
        }
    }

    /** Does one level of the forward transform. */
    void split(long[] a, int from, int size, int width, int block) {
        int half = size / 2 * width;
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
        long w = inverseRoots[2 * block];
        long quotient = inverseRoots[2 * block + 1];
        for (int i = from; i < from + length; i++) {
            long x = a[i];
            long y = a[i + half];
            a[i] = reduce(x + y);
            a[i + half] = shoup(x - y, w, quotient, p);
        }
    }

    private void splitInFour(long[] a, int from, int quarter, int block) {
        for (int i = from; i < from + quarter; i++) {
            forwardButterfly(a, i, quarter, block, a[i]);
        }
    }

    private void splitFours(long[] a, int from, int blocks, int first) {
        for (int k = 0; k < blocks; k++) {
            forwardButterfly(a, from + 4 * k, 1, first + k, reduce(a[from + 4 * k]));
        }
    }

    private void forwardButterfly(long[] a, int i, int step, int block, long x0) {
        long[] w = roots;
        long x1 = a[i + step];
        long x2 = shoup(a[i + 2 * step], w[2 * block], w[2 * block + 1], p);
        long x3 = shoup(a[i + 3 * step], w[2 * block], w[2 * block + 1], p);
        long left = shoup(x1 + x3, w[4 * block], w[4 * block + 1], p);
        long right = shoup(x1 - x3, w[4 * block + 2], w[4 * block + 3], p);
        a[i] = x0 + x2 + left;
        a[i + step] = x0 + x2 - left;
        a[i + 2 * step] = x0 - x2 + right;
        a[i + 3 * step] = x0 - x2 - right;
    }

    private void joinFour(long[] a, int from, int quarter, int block) {
        for (int i = from; i < from + quarter; i++) {
            inverseButterfly(a, i, quarter, block);
        }
    }

    private void joinFours(long[] a, int from, int blocks, int first) {
        for (int k = 0; k < blocks; k++) {
            inverseButterfly(a, from + 4 * k, 1, first + k);
        }
    }

    private void inverseButterfly(long[] a, int i, int step, int block) {
        long[] w = inverseRoots;
        long x0 = a[i];
        long x1 = a[i + step];
        long x2 = a[i + 2 * step];
        long x3 = a[i + 3 * step];
        long left = shoup(x0 - x1, w[4 * block], w[4 * block + 1], p);
        long right = shoup(x2 - x3, w[4 * block + 2], w[4 * block + 3], p);
        a[i] = reduce(x0 + x1 + (x2 + x3));
        a[i + step] = left + right;
        a[i + 2 * step] = shoup(x0 + x1 - (x2 + x3), w[2 * block], w[2 * block + 1], p);
        a[i + 3 * step] = shoup(left - right, w[2 * block], w[2 * block + 1], p);
    }
}
