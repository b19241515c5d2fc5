package org.shimura.math.numerics;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.shimura.internal.Interruption;

/** Solves square systems over C in double precision, by Gaussian elimination with partial pivoting. */
public final class LuDecomposition {
    /** U, and below the diagonal L. The two parts are kept apart so that the row operations vectorise. */
    private final double[][] re;

    private final double[][] im;

    /** Row i came from this row of the matrix. */
    private final int[] source;

    /**
     * Factors a matrix in place, given its real and its imaginary part.
     *
     * @throws ArithmeticException if it is singular
     */
    public LuDecomposition(double[][] re, double[][] im) {
        this.re = re;
        this.im = im;
        source = IntStream.range(0, re.length).toArray();
        for (int k = 0; k < re.length; k++) {
            Interruption.check();
            pivot(k);
            for (int i = k + 1; i < re.length; i++) {
                Complex factor = entry(i, k).divide(entry(k, k));
                subtract(re[i], re[k], im[k], k + 1, factor.re(), -factor.im());
                subtract(im[i], re[k], im[k], k + 1, factor.im(), factor.re());
                re[i][k] = factor.re();
                im[i][k] = factor.im();
            }
        }
    }

    private void pivot(int k) {
        int best = k;
        for (int i = k + 1; i < re.length; i++) {
            best = entry(i, k).norm() > entry(best, k).norm() ? i : best;
        }
        if (entry(best, k).norm() == 0) {
            throw new ArithmeticException("the linear system is singular");
        }
        Collections.swap(Arrays.asList(re), k, best);
        Collections.swap(Arrays.asList(im), k, best);
        int row = source[k];
        source[k] = source[best];
        source[best] = row;
    }

    private static void subtract(double[] target, double[] u, double[] v, int from, double a, double b) {
        for (int j = from; j < target.length; j++) {
            target[j] -= a * u[j] + b * v[j];
        }
    }

    private Complex entry(int i, int j) {
        return new Complex(re[i][j], im[i][j]);
    }

    public Complex[] solve(Complex[] right) {
        Complex[] x = new Complex[right.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = right[source[i]].subtract(dot(i, x, 0, i));
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = x[i].subtract(dot(i, x, i + 1, x.length)).divide(entry(i, i));
        }
        return x;
    }

    private Complex dot(int i, Complex[] x, int from, int to) {
        double real = 0;
        double imaginary = 0;
        for (int j = from; j < to; j++) {
            real += re[i][j] * x[j].re() - im[i][j] * x[j].im();
            imaginary += re[i][j] * x[j].im() + im[i][j] * x[j].re();
        }
        return new Complex(real, imaginary);
    }
}
