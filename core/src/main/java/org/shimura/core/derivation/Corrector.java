package org.shimura.core.derivation;

import java.util.Arrays;
import org.shimura.internal.Interruption;
import org.shimura.math.numerics.Complex;
import org.shimura.math.numerics.LuDecomposition;

/**
 * Solves (1 - A) x = r in double precision, where A is the {@link Automorphy} map with the first coefficients of some
 * charts held at 0. A damps term n by (COVERING / RADIUS)^n, so only the low terms need a matrix factorisation; the
 * others follow by iteration.
 */
final class Corrector {
    /** Terms in each chart that the factorisation covers, and more when the charts are few. */
    private static final int LOW_TERMS = 22;

    private static final int SMALL_SYSTEM = 400;
    private static final int SWEEPS = 8;

    private final Automorphy map;
    private final int[] held;
    private final int low;
    private final Complex[] roots;
    private final Complex[][] points;
    private final Complex[][] factors;
    private final LuDecomposition solver;

    Corrector(Automorphy map, int[] held) {
        this.map = map;
        this.held = held;
        low = Math.min(map.terms, Math.max(LOW_TERMS, SMALL_SYSTEM / map.charts));
        roots = Arrays.stream(map.roots).map(root -> root.approximate(0)).toArray(Complex[]::new);
        points = new Complex[map.charts][roots.length];
        factors = new Complex[map.charts][roots.length];
        int size = map.charts * low;
        double[][] re = new double[size][size];
        double[][] im = new double[size][size];
        for (int chart = 0; chart < map.charts; chart++) {
            for (int s = 0; s < roots.length; s++) {
                points[chart][s] = map.samples[chart][s].point().approximate(0);
                factors[chart][s] = map.samples[chart][s].factor().approximate(0);
                subtractSample(re, im, chart, s);
            }
        }
        for (int i = 0; i < size; i++) {
            re[i][i]++;
        }
        solver = new LuDecomposition(re, im);
    }

    private void subtractSample(double[][] re, double[][] im, int chart, int s) {
        for (int n = held[chart]; n < low; n++) {
            Complex entry = factors[chart][s].multiply(roots[n * s % roots.length]);
            int first = map.samples[chart][s].chart() * low;
            for (int m = 0; m < low; m++) {
                re[chart * low + n][first + m] -= entry.re();
                im[chart * low + n][first + m] -= entry.im();
                entry = entry.multiply(points[chart][s]);
            }
        }
    }

    /** The right side is 0 at the held coefficients, and so is the solution. */
    Complex[][] solve(Complex[][] right) {
        Complex[][] x = new Complex[map.charts][map.terms];
        Arrays.stream(x).forEach(series -> Arrays.fill(series, Complex.ZERO));
        Complex[] lowDefect = new Complex[map.charts * low];
        Arrays.fill(lowDefect, Complex.ZERO);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Interruption.check();
            for (int chart = 0; chart < map.charts; chart++) {
                Complex[] image = image(x, right, chart, 0, low);
                for (int n = held[chart]; n < low; n++) {
                    lowDefect[chart * low + n] = image[n].subtract(x[chart][n]);
                }
            }
            Complex[] step = solver.solve(lowDefect);
            for (int chart = 0; chart < map.charts; chart++) {
                for (int n = held[chart]; n < low; n++) {
                    x[chart][n] = x[chart][n].add(step[chart * low + n]);
                }
            }
            for (int chart = 0; chart < map.charts; chart++) {
                System.arraycopy(image(x, right, chart, low, map.terms), low, x[chart], low, map.terms - low);
            }
        }
        return x;
    }

    /** Returns a range of the terms of Ax + r in one chart. */
    private Complex[] image(Complex[][] x, Complex[][] right, int chart, int from, int to) {
        Complex[] values = new Complex[roots.length];
        Arrays.setAll(
                values,
                s -> horner(x[map.samples[chart][s].chart()], points[chart][s]).multiply(factors[chart][s]));
        Complex[] image = new Complex[to];
        for (int n = from; n < to; n++) {
            image[n] = horner(values, roots[n]).add(right[chart][n]);
        }
        return image;
    }

    private static Complex horner(Complex[] series, Complex z) {
        double re = 0;
        double im = 0;
        for (int n = series.length - 1; n >= 0; n--) {
            double next = re * z.re() - im * z.im() + series[n].re();
            im = re * z.im() + im * z.re() + series[n].im();
            re = next;
        }
        return new Complex(re, im);
    }
}
