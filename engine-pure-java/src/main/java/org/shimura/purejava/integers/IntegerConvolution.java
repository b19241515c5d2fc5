package org.shimura.purejava.integers;

import org.shimura.engine.Workers;
import org.shimura.internal.Primes;

/**
 * Products in C[X] / (X^N - i), in double precision. An element is one array: its N real parts, then its N imaginary
 * parts. With X^N = i, that array is also a real polynomial of 2N terms, and the product is the one of those.
 *
 * <p>The modulus X^n - c splits into X^(n/2) - r and X^(n/2) + r with r^2 = c, and so on down to degree 3, 4 or 5. Both
 * factors go down together, depth first, so each piece is finished while it is in the cache. Node k of that tree has
 * the children 2k and 2k + 1, and r = exp(pi i 0.k_0 k_1 ...) for the binary digits k_j of k.
 */
final class IntegerConvolution {
    /** Its modulus is X^N - i. */
    private static final int TOP = 2;

    private static final int LARGEST_LEAF = 5;

    /** Below this length, threads take longer to start than the product. */
    private static final int PARALLEL_LENGTH = 1 << 15;

    private static final int TABLED = 1 << 12;
    private static final double[] COSINES = new double[TABLED];
    private static final double[] SINES = new double[TABLED];

    static {
        for (int node = 0; node < TABLED; node++) {
            COSINES[node] = Math.cos(angle(node));
            SINES[node] = Math.sin(angle(node));
        }
    }

    private final double[] f;
    private final double[] g;
    private final boolean square;
    private final int length;

    @SuppressWarnings("ReferenceEquality")
    private IntegerConvolution(double[] f, double[] g, int length) {
        this.f = f;
        this.g = g;
        square = f == g;
        this.length = length;
    }

    /** Returns the least N from the given one up that is 3, 4 or 5 times a power of two. */
    static int length(long least) {
        int shift = Math.max(0, Primes.bitLength(least - 1) - 3);
        long leaf = Math.max(3, ((least - 1) >> shift) + 1);
        return Math.toIntExact((leaf == 7 ? 8 : leaf) << shift);
    }

    /** Replaces f by fg times the number that it returns, and spoils g. They may be the same array. */
    static int multiply(double[] f, double[] g, int length) {
        new IntegerConvolution(f, g, length).descend(0, length, TOP);
        return scale(length);
    }

    /** Does the same on all threads. */
    static int multiply(Workers workers, double[] f, double[] g, int length) {
        new IntegerConvolution(f, g, length).inParallel(workers, 1);
        return scale(length);
    }

    private static int scale(int length) {
        return length <= LARGEST_LEAF ? 1 : 2 * scale(length / 2);
    }

    private static double angle(int node) {
        return Math.PI * 0x1p-32 * (double) Integer.toUnsignedLong(Integer.reverse(node));
    }

    private static double cosine(int node) {
        return node < TABLED ? COSINES[node] : Math.cos(angle(node));
    }

    private static double sine(int node) {
        return node < TABLED ? SINES[node] : Math.sin(angle(node));
    }

    /** Takes the nodes of one depth, so many of them, and splits them until there is one for each thread. */
    private void inParallel(Workers workers, int pieces) {
        int size = length / pieces;
        long work = 100L * length;
        if (pieces >= workers.sizeFor(work) || size < PARALLEL_LENGTH) {
            workers.forEach(pieces, work, i -> descend(i * size, size, TOP * pieces + i));
            return;
        }
        workers.forEach(square ? pieces : 2 * pieces, work, task -> {
            int child = 2 * (TOP * pieces + task % pieces);
            splitInFour(task < pieces ? f : g, task % pieces * size, size / 4, cosine(child), sine(child));
        });
        inParallel(workers, 4 * pieces);
        workers.forEach(pieces, work, i -> {
            int child = 2 * (TOP * pieces + i);
            joinFour(i * size, size / 4, cosine(child), -sine(child));
        });
    }

    private void descend(int from, int size, int node) {
        if (size <= LARGEST_LEAF) {
            double sign = node % 2 == 0 ? 1 : -1;
            schoolbook(from, size, sign * cosine(node / 2), sign * sine(node / 2));
        } else if (Integer.numberOfTrailingZeros(scale(size)) % 2 == 1) {
            int half = size / 2;
            splitInTwo(f, from, half, cosine(node), sine(node));
            if (!square) {
                splitInTwo(g, from, half, cosine(node), sine(node));
            }
            descend(from, half, 2 * node);
            descend(from + half, half, 2 * node + 1);
            joinTwo(from, half, cosine(node), -sine(node));
        } else {
            byFours(from, size / 4, node);
        }
    }

    private void byFours(int from, int quarter, int node) {
        double re = cosine(2 * node);
        double im = sine(2 * node);
        splitInFour(f, from, quarter, re, im);
        if (!square) {
            splitInFour(g, from, quarter, re, im);
        }
        if (quarter <= LARGEST_LEAF) {
            schoolbook(from, quarter, re, im);
            schoolbook(from + quarter, quarter, -re, -im);
            schoolbook(from + 2 * quarter, quarter, -im, re);
            schoolbook(from + 3 * quarter, quarter, im, -re);
        } else {
            for (int i = 0; i < 4; i++) {
                byFours(from + i * quarter, quarter / 4, 4 * node + i);
            }
        }
        joinFour(from, quarter, re, -im);
    }

    private void splitInTwo(double[] x, int from, int half, double re, double im) {
        for (int i = from, j = from + length; i < from + half; i++, j++) {
            double ur = x[i + half] * re - x[j + half] * im;
            double ui = x[i + half] * im + x[j + half] * re;
            x[i + half] = x[i] - ur;
            x[j + half] = x[j] - ui;
            x[i] += ur;
            x[j] += ui;
        }
    }

    private void joinTwo(int from, int half, double re, double im) {
        double[] x = f;
        for (int i = from, j = from + length; i < from + half; i++, j++) {
            double ur = x[i] - x[i + half];
            double ui = x[j] - x[j + half];
            x[i] += x[i + half];
            x[j] += x[j + half];
            x[i + half] = ur * re - ui * im;
            x[j + half] = ur * im + ui * re;
        }
    }

    /** Takes the remainders at X^q = w, -w, iw and -iw. */
    private void splitInFour(double[] x, int from, int q, double re, double im) {
        double re2 = re * re - im * im;
        double im2 = 2 * re * im;
        double re3 = re2 * re - im2 * im;
        double im3 = re2 * im + im2 * re;
        int n = length;
        for (int i = from; i < from + q; i++) {
            int j = i + n;
            double br = x[i + q] * re - x[j + q] * im;
            double bi = x[i + q] * im + x[j + q] * re;
            double cr = x[i + 2 * q] * re2 - x[j + 2 * q] * im2;
            double ci = x[i + 2 * q] * im2 + x[j + 2 * q] * re2;
            double dr = x[i + 3 * q] * re3 - x[j + 3 * q] * im3;
            double di = x[i + 3 * q] * im3 + x[j + 3 * q] * re3;
            double ar = x[i];
            double ai = x[j];
            x[i] = (ar + cr) + (br + dr);
            x[j] = (ai + ci) + (bi + di);
            x[i + q] = (ar + cr) - (br + dr);
            x[j + q] = (ai + ci) - (bi + di);
            x[i + 2 * q] = (ar - cr) - (bi - di);
            x[j + 2 * q] = (ai - ci) + (br - dr);
            x[i + 3 * q] = (ar - cr) + (bi - di);
            x[j + 3 * q] = (ai - ci) - (br - dr);
        }
    }

    /** Undoes {@link #splitInFour} up to a factor of 4, given 1/w. */
    private void joinFour(int from, int q, double re, double im) {
        double re2 = re * re - im * im;
        double im2 = 2 * re * im;
        double re3 = re2 * re - im2 * im;
        double im3 = re2 * im + im2 * re;
        double[] x = f;
        int n = length;
        for (int i = from; i < from + q; i++) {
            int j = i + n;
            double ar = x[i] + x[i + q];
            double ai = x[j] + x[j + q];
            double br = x[i] - x[i + q];
            double bi = x[j] - x[j + q];
            double cr = x[i + 2 * q] + x[i + 3 * q];
            double ci = x[j + 2 * q] + x[j + 3 * q];
            double dr = x[j + 2 * q] - x[j + 3 * q];
            double di = x[i + 3 * q] - x[i + 2 * q];
            x[i] = ar + cr;
            x[j] = ai + ci;
            x[i + q] = (br + dr) * re - (bi + di) * im;
            x[j + q] = (br + dr) * im + (bi + di) * re;
            x[i + 2 * q] = (ar - cr) * re2 - (ai - ci) * im2;
            x[j + 2 * q] = (ar - cr) * im2 + (ai - ci) * re2;
            x[i + 3 * q] = (br - dr) * re3 - (bi - di) * im3;
            x[j + 3 * q] = (br - dr) * im3 + (bi - di) * re3;
        }
    }

    /** Multiplies modulo X^size - c by Horner's rule in X. The sum lives in variables, its top term in s0. */
    private void schoolbook(int from, int size, double re, double im) {
        int top = from + size - 1;
        int n = length;
        double g0r = g[top];
        double g0i = g[top + n];
        double g1r = g[top - 1];
        double g1i = g[top - 1 + n];
        double g2r = g[top - 2];
        double g2i = g[top - 2 + n];
        double g3r = size > 3 ? g[top - 3] : 0;
        double g3i = size > 3 ? g[top - 3 + n] : 0;
        double g4r = size > 4 ? g[top - 4] : 0;
        double g4i = size > 4 ? g[top - 4 + n] : 0;
        double s0r = 0;
        double s0i = 0;
        double s1r = 0;
        double s1i = 0;
        double s2r = 0;
        double s2i = 0;
        double s3r = 0;
        double s3i = 0;
        double s4r = 0;
        double s4i = 0;
        for (int i = top; i >= from; i--) {
            double xr = f[i];
            double xi = f[i + n];
            double wrappedRe = s0r * re - s0i * im;
            double wrappedIm = s0r * im + s0i * re;
            s0r = s1r + (xr * g0r - xi * g0i);
            s0i = s1i + (xr * g0i + xi * g0r);
            s1r = s2r + (xr * g1r - xi * g1i);
            s1i = s2i + (xr * g1i + xi * g1r);
            s2r = (size == 3 ? wrappedRe : s3r) + (xr * g2r - xi * g2i);
            s2i = (size == 3 ? wrappedIm : s3i) + (xr * g2i + xi * g2r);
            if (size > 3) {
                s3r = (size == 4 ? wrappedRe : s4r) + (xr * g3r - xi * g3i);
                s3i = (size == 4 ? wrappedIm : s4i) + (xr * g3i + xi * g3r);
            }
            if (size > 4) {
                s4r = wrappedRe + (xr * g4r - xi * g4i);
                s4i = wrappedIm + (xr * g4i + xi * g4r);
            }
        }
        store(top, s0r, s0i);
        store(top - 1, s1r, s1i);
        store(top - 2, s2r, s2i);
        if (size > 3) {
            store(top - 3, s3r, s3i);
        }
        if (size > 4) {
            store(top - 4, s4r, s4i);
        }
    }

    private void store(int i, double re, double im) {
        f[i] = re;
        f[i + length] = im;
    }
}
