package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.purejava.modular.Modulus.Multiplier;

/**
 * The first {@code count} values of a cyclic transform, which determine a polynomial of that many terms, at a cost that
 * grows smoothly with the count (van der Hoeven, The truncated Fourier transform and applications, 2004). Both
 * directions work in an array of {@code size} entries, which are lazy in the sense of {@link Fourier}.
 */
final class TruncatedTransform {
    /** Counts are multiples of this, and of 1/16 of the size: finer steps cost more than they save. */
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
        int step = Math.max(SMALLEST_BLOCK, powerOfTwoAtLeast(terms) / 16);
        return (terms + step - 1) / step * step;
    }

    /** Turns the polynomial in the first {@code terms} entries into its values. */
    void forward(long[] a, int terms) {
        int half = size / 2;
        if (terms <= half) {
            Arrays.fill(a, terms, half, 0);
            System.arraycopy(a, 0, a, half, half);
            fourier.forward(a, 0, half, 1, 0);
            forward(a, half, half, 1, count - half);
        } else {
            Arrays.fill(a, terms, size, 0);
            forward(a, 0, size, 0, count);
        }
    }

    private void forward(long[] a, int from, int length, int block, int wanted) {
        if (wanted == length) {
            fourier.forward(a, from, length, 1, block);
        } else if (wanted > 0) {
            int half = length / 2;
            fourier.split(a, from, length, 1, block);
            forward(a, from, half, 2 * block, Math.min(wanted, half));
            forward(a, from + half, half, 2 * block + 1, wanted - half);
        }
    }

    /** Turns the values into the coefficients times the size. */
    void inverse(long[] a) {
        Arrays.fill(a, count, size, 0);
        inverse(a, 0, size, 0, count);
    }

    /** The block holds {@code known} values, then its other coefficients times its length; recovers the first ones. */
    private void inverse(long[] a, int from, int length, int block, int known) {
        int half = length / 2;
        if (known == length) {
            fourier.inverse(a, from, length, 1, block);
        } else if (known >= half) {
            fourier.inverse(a, from, half, 1, 2 * block);
            crossOver(a, from + known - half, from + half, half, fourier.root(block));
            inverse(a, from + half, half, 2 * block + 1, known - half);
            fourier.join(a, from, half, known - half, block);
        } else if (known > 0) {
            fold(a, from + known, from + half, half, fourier.root(block));
            inverse(a, from, half, 2 * block, known);
            unfold(a, from, from + known, half, fourier.root(block));
        }
    }

    /** From u + wv and 2v, finds 2u and u - wv. */
    private void crossOver(long[] a, int from, int to, int half, Multiplier w) {
        for (int i = from; i < to; i++) {
            long right = a[i] - w.lazy(a[i + half]);
            a[i] = fourier.reduce(a[i] + right);
            a[i + half] = right;
        }
    }

    /** From 2u and 2v, finds u + wv; halving leaves it below (4p + 1.27p + p) / 2. */
    private void fold(long[] a, int from, int to, int half, Multiplier w) {
        for (int i = from; i < to; i++) {
            long twice = a[i] + w.lazy(a[i + half]);
            a[i] = (twice + (-(twice & 1) & w.p())) >> 1;
        }
    }

    /** From u + wv and 2v, finds 2u. */
    private void unfold(long[] a, int from, int to, int half, Multiplier w) {
        for (int i = from; i < to; i++) {
            a[i] = fourier.reduce(2 * a[i] - w.lazy(a[i + half]));
        }
    }
}
