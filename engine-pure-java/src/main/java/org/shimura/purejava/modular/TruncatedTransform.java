package org.shimura.purejava.modular;

/**
 * The first {@code count} values of a cyclic transform, which determine a polynomial of that many terms, at a cost that
 * grows smoothly with the count (van der Hoeven, The truncated Fourier transform and applications, 2004). Both
 * directions work in a vector of {@code size} entries.
 */
final class TruncatedTransform {
    /** Counts are multiples of this, and of 1/32 of the size: finer steps cost more than they save. */
    private static final int SMALLEST_BLOCK = 16;

    final Fourier fourier;
    final int count;
    final int size;

    /** Takes a count from {@link #countFor}. */
    TruncatedTransform(Fourier fourier, int count) {
        this.fourier = fourier;
        this.count = count;
        size = powerOfTwoAtLeast(count);
    }

    static int powerOfTwoAtLeast(int n) {
        return Math.max(1, Math.multiplyExact(2, Integer.highestOneBit(n - 1)));
    }

    /** Returns the number of values to use for a product of that many terms. */
    static int countFor(int terms) {
        int step = Math.max(SMALLEST_BLOCK, powerOfTwoAtLeast(terms) / 32);
        return (terms + step - 1) / step * step;
    }

    /** Turns the polynomial in the first {@code terms} entries into its values. */
    void forward(long[] a, int terms) {
        forward(new LazyVector(fourier, a), terms);
    }

    /** The levels above a block that holds all the terms only copy it. */
    void forward(Transformable a, int terms) {
        int block = Math.max(SMALLEST_BLOCK, powerOfTwoAtLeast(terms));
        a.clear(terms, block);
        for (int length = block; length < size; length *= 2) {
            a.repeat(length);
        }
        for (int from = 0; from < count; from += block) {
            forward(a, from, block, from / block, Math.min(block, count - from));
        }
    }

    private void forward(Transformable a, int from, int length, int block, int wanted) {
        if (wanted == length) {
            a.forward(from, length, block);
        } else if (wanted > 0) {
            int half = length / 2;
            a.split(from, length, block);
            forward(a, from, half, 2 * block, Math.min(wanted, half));
            forward(a, from + half, half, 2 * block + 1, wanted - half);
        }
    }

    /** Turns the values into the coefficients times the size. */
    void inverse(long[] a) {
        inverse(new LazyVector(fourier, a));
    }

    void inverse(Transformable a) {
        a.clear(count, size);
        inverse(a, 0, size, 0, count);
    }

    /** The block holds {@code known} values, then its other coefficients times its length; recovers the first ones. */
    private void inverse(Transformable a, int from, int length, int block, int known) {
        int half = length / 2;
        if (known == length) {
            a.inverse(from, length, block);
        } else if (known >= half) {
            a.inverse(from, half, 2 * block);
            a.crossOver(from + known - half, from + half, half, fourier.root(block));
            inverse(a, from + half, half, 2 * block + 1, known - half);
            a.join(from, half, known - half, block);
        } else if (known > 0) {
            a.fold(from + known, from + half, half, fourier.root(block));
            inverse(a, from, half, 2 * block, known);
            a.unfold(from, from + known, half, fourier.root(block));
        }
    }
}
