package org.shimura.core.hecke;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.PowerSums;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;

/**
 * The sum over the branches of a modular equation, as a matrix in every weight, modulo a prime. The coordinates of the
 * image of f_(k,i) are the coefficients of E_k(x) Tr[(dy/dx)^(k/2) y^i / E_k(y)], found by interpolation in x. At a
 * prime level p this is T_p / p^(k/2 - 1).
 */
public final class SeedOperator {
    private final FormsModulo forms;
    private final Modulo mod;
    private final long[] points;

    /** Entry [point][k/2][i] is the image of f_(k,i) at that point. */
    private final long[][][] samples;

    private final Map<Integer, long[][]> interpolators = new HashMap<>();

    /** Takes the equation as the square array of its coefficients. */
    public SeedOperator(FormsModulo forms, long[][] equation, int topWeight) {
        this.forms = forms;
        mod = forms.mod();
        // One spare point serves isHolomorphic.
        points = mod.genericResidues(forms.largestDimension(topWeight) + 1, equation.length);
        long[][] columns = Modulo.transpose(equation);
        long[][] derivatives = new long[columns.length][];
        Arrays.setAll(derivatives, j -> mod.derivative(columns[j]));
        long[][] fibres = mod.kernels().evaluate(mod.field(), columns, points);
        long[][] partials = mod.kernels().evaluate(mod.field(), derivatives, points);
        samples = new long[points.length][][];
        Arrays.setAll(samples, t -> sample(points[t], mod.monic(fibres[t]), slope(fibres[t], partials[t]), topWeight));
    }

    /** Returns dy/dx = -Phi_x / Phi_y in F[y] / (fibre). */
    private long[] slope(long[] fibre, long[] partial) {
        return mod.divideModulo(mod.subtract(new long[0], partial), mod.derivative(fibre), fibre);
    }

    /** Carries the sequence Tr[u y^i] from weight to weight, where u gains one factor at each step. */
    private long[][] sample(long x, long[] fibre, long[] slope, int topWeight) {
        PrimeField field = mod.field();
        FormBasis basis = forms.basis();
        int n = fibre.length - 1;
        long[][] steps = new long[basis.all() + 1][];
        long[][] images = new long[topWeight / 2 + 1][];
        long[] traces = PowerSums.of(mod, fibre, n);
        for (int k = 0; k <= topWeight; k += 2) {
            int dimension = basis.dimension(k);
            long[] sequence = Arrays.copyOf(traces, Math.max(2 * n - 1, dimension));
            for (int i = n; i < sequence.length; i++) {
                sequence[i] = field.negate(field.dot(fibre, 0, sequence, i - n, n));
            }
            images[k / 2] = Arrays.copyOf(sequence, dimension);
            int set = basis.step(k);
            if (steps[set] == null) {
                long[] locus = forms.product(set);
                steps[set] = mod.scale(mod.divideModulo(slope, locus, fibre), mod.evaluate(locus, x));
            }
            for (int i = 0; i < n; i++) {
                traces[i] = field.dot(steps[set], 0, sequence, i, steps[set].length);
            }
        }
        return images;
    }

    /** Returns the matrix whose row i holds the coordinates of the image of f_(k,i). */
    public long[][] matrix(int weight) {
        int dimension = forms.basis().dimension(weight);
        long[][] interpolator = interpolators.computeIfAbsent(dimension, this::interpolator);
        long[][] matrix = new long[dimension][];
        long[] values = new long[dimension];
        for (int i = 0; i < dimension; i++) {
            for (int t = 0; t < dimension; t++) {
                values[t] = samples[t][weight / 2][i];
            }
            matrix[i] = mod.apply(interpolator, values);
        }
        return matrix;
    }

    /** Tells whether the images are forms: whether the interpolated matrix is right at one more point. */
    public boolean isHolomorphic(int weight) {
        int spare = points.length - 1;
        long[] powers = mod.powers(points[spare], forms.basis().dimension(weight));
        return Arrays.equals(mod.apply(matrix(weight), powers), samples[spare][weight / 2]);
    }

    private long[][] interpolator(int size) {
        return mod.interpolator(Arrays.copyOf(points, size));
    }
}
