package org.shimura.engine;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Vectors;

/**
 * The default of {@link ModularKernels#shiftSymmetric}. With its coefficients reversed and scaled by factorials, a
 * polynomial is shifted by a product with exp(ax). The second variable needs only half of that.
 */
final class SymmetricShift {
    private SymmetricShift() {}

    static long[][] of(ModularKernels kernels, PrimeField field, long[][] triangle, long a) {
        int n = triangle.length - 1;
        long[] factorials = Vectors.factorials(field, n + 1);
        long[] inverses = Vectors.inverses(field, factorials);
        long[] exponential = Vectors.pointwise(field, inverses, Vectors.powers(field, a, n + 1));
        // Entry [n - i][n - j] stands for x^i y^j.
        long[][] square = new long[n + 1][n + 1];
        for (int i = 0; i <= n; i++) {
            long[] row = Vectors.scale(field, Vectors.pointwise(field, triangle[i], factorials), factorials[i]);
            for (int j = 0; j <= i; j++) {
                square[n - i][n - j] = row[j];
                square[n - j][n - i] = row[j];
            }
        }
        long[][] once = Vectors.transpose(kernels.multiplySeries(field, square, exponential), n + 1);
        Arrays.setAll(once, r -> Arrays.copyOf(once[r], r + 1));
        long[][] twice = kernels.multiplySeries(field, once, exponential);
        long[][] shifted = new long[n + 1][];
        for (int i = 0; i <= n; i++) {
            shifted[i] = new long[i + 1];
            for (int j = 0; j <= i; j++) {
                shifted[i][j] = field.multiply(field.multiply(twice[n - j][n - i], inverses[i]), inverses[j]);
            }
        }
        return shifted;
    }
}
