package org.shimura.purejava.simd;

/** Sums of Chebyshev's polynomials, with a point in each lane. The pair S_n, -S_(n-1) is centred between steps. */
public final class VectorChebyshev {
    /** So many centred elements add up to at most 2^52. */
    private static final int RUN = 32;

    private final DoubleField field;
    private final double[] points;
    private double[] upper;
    private double[] minusLower;
    private double[] spare;

    private VectorChebyshev(DoubleField field, long[] residues) {
        this.field = field;
        points = field.vector(residues, residues.length);
        upper = new double[points.length];
        minusLower = new double[points.length];
        spare = new double[points.length];
        Loops.fill(upper, 1);
    }

    public static long[] sums(DoubleField field, long[] points, long[] weights, int first, int count) {
        Training.complete();
        VectorChebyshev pair = new VectorChebyshev(field, points);
        for (int bit = Integer.highestOneBit(first); bit != 0; bit >>= 1) {
            pair.twice();
            if ((first & bit) != 0) {
                pair.advance();
            }
        }
        double[] factors = field.vector(weights, weights.length);
        pair.multiply(pair.upper, factors);
        pair.multiply(pair.minusLower, factors);
        long[] sums = new long[count];
        for (int n = 0; n < count; n++) {
            sums[n] = pair.sum();
            pair.advance();
        }
        return sums;
    }

    private void multiply(double[] u, double[] v) {
        Loops.multiply(u, v, field.p, field.inverse);
        field.centre(u);
    }

    /** S_2n = S_n^2 - S_(n-1)^2 and S_(2n-1) = S_(n-1) (2 S_n - x S_(n-1)). No entry exceeds 3p. */
    private void twice() {
        double[] odd = spare;
        scaled(upper, 2, odd);
        Loops.addProduct(odd, points, minusLower, field.p, field.inverse);
        multiply(odd, minusLower);
        Loops.butterfly(upper, minusLower);
        multiply(upper, minusLower);
        spare = minusLower;
        minusLower = odd;
    }

    private void advance() {
        double[] next = minusLower;
        Loops.addProduct(next, points, upper, field.p, field.inverse);
        field.centre(next);
        scaled(upper, -1, upper);
        minusLower = upper;
        upper = next;
    }

    private static void scaled(double[] u, double factor, double[] target) {
        for (int i = 0; i < u.length; i++) {
            target[i] = factor * u[i];
        }
    }

    private long sum() {
        long sum = 0;
        for (int from = 0; from < upper.length; from += RUN) {
            double part = 0;
            for (int i = from; i < Math.min(upper.length, from + RUN); i++) {
                part += upper[i];
            }
            sum = field.field.reduce(sum + (long) part);
        }
        return sum;
    }
}
