package org.shimura.math.lattice;

/** Loops on vectors of doubles. */
final class Doubles {
    private Doubles() {}

    /** Rounds each entry. */
    static double[] of(long[] vector) {
        double[] rounded = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            rounded[i] = (double) vector[i];
        }
        return rounded;
    }

    /** Returns the dot product over the length of a. Four separate sums hide the latency of an addition. */
    static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    static void subtractMultiple(double[] target, double scalar, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] -= scalar * source[i];
        }
    }
}
