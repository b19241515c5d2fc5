package org.shimura.core.equation;

import java.util.Arrays;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.TaylorShift;
import org.shimura.core.arithmetic.Triangle;

/**
 * Recovers a symmetric Phi from the series G(e, f) = Phi(x + e, x + f) / c(e), monic in f. Symmetry gives the leading
 * coefficient, c(e) = c(0) G(0, e) / G(e, 0), and makes half of G enough.
 */
final class SymmetricCompletion {
    private SymmetricCompletion() {}

    /**
     * Returns the {@link Triangle} of Phi. Row j holds the coefficient of f^j to j + 1 terms, except that row 0 has
     * n + 1 terms past its leading zeros.
     */
    static long[] complete(Modulo mod, long[][] rows, long x, long leadingAtX) {
        int n = rows.length - 1;
        int zeros = Modulo.valuation(rows[0]);
        long[] fibre = new long[n + 1 - zeros];
        Arrays.setAll(fibre, j -> rows[j + zeros][0]);
        long[] lead = mod.divideSeries(
                mod.scale(fibre, leadingAtX), Arrays.copyOfRange(rows[0], zeros, zeros + n + 1), n + 1);
        long[][] half = new long[n + 1][];
        Arrays.setAll(half, j -> j == 0 ? new long[] {rows[0][0]} : rows[j]);
        return shift(
                mod,
                mod.kernels().multiplySeries(mod.field(), half, lead),
                mod.field().negate(x));
    }

    /** A {@link TaylorShift} in both variables, which scales by the factorials once and finds only half the result. */
    private static long[] shift(Modulo mod, long[][] half, long a) {
        int n = half.length - 1;
        long[] factorials = mod.factorials(n + 1);
        long[] inverses = mod.inverses(factorials);
        long[] exponential = TaylorShift.exponential(mod, a, inverses);
        // Entry [n - i][n - j] stands for x^i y^j.
        long[][] square = new long[n + 1][n + 1];
        for (int i = 0; i <= n; i++) {
            long[] row = mod.scale(mod.pointwise(half[i], factorials), factorials[i]);
            for (int j = 0; j <= i; j++) {
                square[n - i][n - j] = row[j];
                square[n - j][n - i] = row[j];
            }
        }
        long[][] once = Modulo.transpose(mod.kernels().multiplySeries(mod.field(), square, exponential));
        Arrays.setAll(once, r -> Arrays.copyOf(once[r], r + 1));
        long[][] twice = mod.kernels().multiplySeries(mod.field(), once, exponential);
        long[] reversedInverses = Modulo.reverse(inverses);
        long[] triangle = new long[Triangle.length(n)];
        for (int r = 0; r <= n; r++) {
            long[] row = mod.scale(mod.pointwise(twice[r], reversedInverses), reversedInverses[r]);
            for (int c = 0; c <= r; c++) {
                triangle[Triangle.index(n - c, n - r)] = row[c];
            }
        }
        return triangle;
    }
}
