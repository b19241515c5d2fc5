package org.shimura.purejava.simd;

/**
 * The loops that the JIT turns into vector instructions, on doubles that hold integers. The modulus p is below 2^48.
 *
 * <p>With its default flags, JDK 17 vectorises a loop only if it has one index, over separate arrays, and a small body.
 * A radix-4 butterfly is too large, and so is a fourth term in {@link #accumulate}. Check any change here with the
 * benchmarks: it fails silently, by a factor of 6.
 */
public final class Loops {
    /** The number of products that {@link #accumulate} may add between two folds. */
    static final int RUN = 30;

    /** A double from 2^100 to 2^101 is a multiple of 2^48. This is the middle of that range. */
    static final double HIGH_ZERO = 0x1.8p100;

    /** Adding and subtracting this rounds a number below 2^51 in size to the nearest integer. */
    private static final double ROUND = 0x1.8p52;

    private Loops() {}

    /**
     * Returns r congruent to xw, for |xw| <= 8p^2. The rounded product h errs by an integer that the first FMA finds
     * exactly. The quotient q is below 2^51, and misses xw/p by at most 1/2 + 2^-52 (1 + 2^-53) |xw|/p, so |r| < 1.01p.
     * Then qp - h is an integer below 2^53, and the last FMA is exact too.
     */
    private static double product(double x, double w, double minusW, double p, double minusInverse) {
        double minusH = x * minusW;
        double q = Math.fma(minusH, minusInverse, ROUND) - ROUND;
        return Math.fma(x, w, minusH) - Math.fma(q, p, minusH);
    }

    /**
     * Returns r congruent to x, for |x| <= 16p. The computed x/p errs by at most 2^-49, less than 1/2p, so it rounds
     * to a nearest integer and |r| <= p/2.
     */
    private static double centre(double x, double minusP, double inverse) {
        return Math.fma(Math.fma(x, inverse, ROUND) - ROUND, minusP, x);
    }

    /** Does what {@link java.util.Arrays#fill} does, with a profile of its own. */
    public static void fill(double[] u, double value) {
        for (int i = 0; i < u.length; i++) {
            u[i] = value;
        }
    }

    public static void addConstant(double[] u, double value) {
        for (int i = 0; i < u.length; i++) {
            u[i] += value;
        }
    }

    /** Takes (u, v) to (u + v, u - v). */
    public static void butterfly(double[] u, double[] v) {
        for (int i = 0; i < u.length; i++) {
            double x = u[i];
            double y = v[i];
            u[i] = x + y;
            v[i] = x - y;
        }
    }

    /** Takes (u, v) to (u + wv, u - wv), for |v| up to 16p and |w| up to p/2. */
    public static void split(double[] u, double[] v, double w, double p, double inverse) {
        for (int i = 0; i < u.length; i++) {
            double x = u[i];
            double y = product(v[i], w, -w, p, -inverse);
            double difference = x - y;
            v[i] = difference;
            // Written as x + y, this defeats JDK 25, and JDK 17 under some collectors.
            u[i] = Math.fma(y, 2, difference);
        }
    }

    /** Takes (u, v) to (u + v, w(u - v)), for |u| + |v| up to 16p and |w| up to p/2. */
    public static void join(double[] u, double[] v, double w, double p, double inverse) {
        for (int i = 0; i < u.length; i++) {
            double x = u[i];
            double y = v[i];
            u[i] = x + y;
            v[i] = product(x - y, w, -w, p, -inverse);
        }
    }

    /** Takes (u, v) to (2u + wv, u + wv), for |v| up to 16p and |w| up to p/2. */
    public static void crossOver(double[] u, double[] v, double w, double p, double inverse) {
        for (int i = 0; i < u.length; i++) {
            double x = u[i];
            double y = product(v[i], -w, w, p, -inverse);
            v[i] = x - y;
            u[i] = Math.fma(x, 2, -y);
        }
    }

    /** Takes u to wu, for |u| up to 16p and |w| up to p/2. */
    public static void scale(double[] u, double w, double p, double inverse) {
        for (int i = 0; i < u.length; i++) {
            u[i] = product(u[i], w, -w, p, -inverse);
        }
    }

    /** Reduces u, of up to 16p, to at most p/2 in size. */
    public static void reduce(double[] u, double p, double inverse) {
        for (int i = 0; i < u.length; i++) {
            u[i] = centre(u[i], -p, inverse);
        }
    }

    /** Takes u to u + wv, for |v| up to 16p and |w| up to p/2. */
    public static void addMultiple(double[] u, double[] v, double w, double p, double inverse) {
        for (int i = 0; i < u.length; i++) {
            u[i] += product(v[i], w, -w, p, -inverse);
        }
    }

    /** Takes u to uv, for |u| and |v| up to 16p. */
    public static void multiply(double[] u, double[] v, double p, double inverse) {
        for (int i = 0; i < u.length; i++) {
            double w = centre(v[i], -p, inverse);
            u[i] = product(u[i], w, -w, p, -inverse);
        }
    }

    /** Adds uv to the sum, for |u| and |v| up to 16p. */
    public static void addProduct(double[] sum, double[] u, double[] v, double p, double inverse) {
        for (int i = 0; i < sum.length; i++) {
            double w = centre(v[i], -p, inverse);
            sum[i] += product(u[i], w, -w, p, -inverse);
        }
    }

    /**
     * Adds ax + by + cz to high + low in a range, exactly, for factors up to 2^47 in size. The high part starts at
     * {@link #HIGH_ZERO}, and a {@link #RUN} moves it by less than 2^99, so each FMA rounds it to a multiple of 2^48.
     * A second FMA finds what was rounded off, an integer up to 2^47. A low part that starts below 9 * 2^48 therefore
     * stays below 24 * 2^48 < 2^53.
     */
    static void accumulate(
            double[] high,
            double[] low,
            double a,
            double[] x,
            double b,
            double[] y,
            double c,
            double[] z,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double h0 = high[i];
            double h1 = Math.fma(a, x[i], h0);
            double h2 = Math.fma(b, y[i], h1);
            double h3 = Math.fma(c, z[i], h2);
            low[i] += Math.fma(a, x[i], h0 - h1) + Math.fma(b, y[i], h1 - h2) + Math.fma(c, z[i], h2 - h3);
            high[i] = h3;
        }
    }

    /**
     * Ends a run modulo p: leaves the sum in low, at most p/2 in size, and clears high. One factor of each product was
     * at most p/2, and low started below 16p, so the quotient is below 7.6 * 2^48 < 2^51. It is off by less than 1,
     * so h - qp is an integer below 25 * 2^48, and exact.
     */
    static void fold(double[] high, double[] low, double p, double inverse, int from, int to) {
        for (int i = from; i < to; i++) {
            low[i] = remainder(high[i] - HIGH_ZERO, low[i], p, inverse);
            high[i] = HIGH_ZERO;
        }
    }

    /** Does what {@link #fold} does, to one sum. */
    static double remainder(double h, double l, double p, double inverse) {
        double q = Math.fma(h + l, inverse, ROUND) - ROUND;
        return centre(Math.fma(q, -p, h) + l, -p, inverse);
    }

    /**
     * Ends a run over the integers, in a radix from 2^46 to 2^48: leaves a digit below the radix in size in low, and
     * adds the quotient to the next place. The bounds are those of {@link #fold}, with the radix for p, and a next
     * place that held a digit stays below 9 * 2^48.
     */
    static void carry(double[] high, double[] low, double[] next, double radix, double inverse, int to) {
        for (int i = 0; i < to; i++) {
            double h = high[i] - HIGH_ZERO;
            double l = low[i];
            double q = Math.fma(h + l, inverse, ROUND) - ROUND;
            low[i] = Math.fma(q, -radix, h) + l;
            next[i] += q;
            high[i] = HIGH_ZERO;
        }
    }
}
