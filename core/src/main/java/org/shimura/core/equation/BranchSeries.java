package org.shimura.core.equation;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;

/**
 * Extends every branch from second order to any order. On the upper half plane a branch is a Moebius map, so with w the
 * parameter at x, y_j is the universal series of {@link TaylorForms} at y_j(x), taken at y_j' w / (1 - b_j w).
 */
final class BranchSeries {
    private BranchSeries() {}

    /** Returns the series y_j - x in w. */
    static long[][] expand(FormsModulo forms, TaylorForms taylor, long x, Branches branches, int length) {
        Modulo mod = forms.mod();
        PrimeField field = mod.field();
        FormBasis basis = forms.basis();
        long[] y = branches.values;
        // Comparing the terms in w^2: 2 b = y''/y' + sigma(x) - sigma(y) y'.
        long[] b = mod.subtract(branches.bends, mod.pointwise(taylor.connection(y), branches.slopes));
        long atX = taylor.connection(new long[] {x})[0];
        long half = mod.inverse(2);
        Arrays.setAll(b, j -> field.multiply(field.add(b[j], atX), half));
        long[] units = Arrays.stream(b).map(value -> value == 0 ? 1 : value).toArray();

        // The coefficient of w^r is (r-1)! b^r times that in exp(w) sum_m R_m (y'/b)^m w^m / (E_2m m! (m-1)!).
        long[] factorials = mod.factorials(length);
        long[] inverseFactorials = mod.inverses(factorials);
        long[][] numerators = taylor.numerators(length);
        for (int m = 1; m < length; m++) {
            numerators[m] = mod.scale(numerators[m], field.multiply(inverseFactorials[m], inverseFactorials[m - 1]));
        }
        long[][] series = mod.kernels().evaluate(field, Arrays.copyOfRange(numerators, 1, length), y);
        long[] ratios = mod.pointwise(branches.slopes, mod.inverses(units));
        int period = basis.period() / 2;
        long[][] scales = new long[period + 1][];
        for (int m = 1; m <= period; m++) {
            long[] step = mod.inverses(mod.evaluate(forms.product(basis.step(2 * m - 2)), y));
            scales[m] = mod.pointwise(m == 1 ? ratios : mod.pointwise(scales[m - 1], ratios), step);
        }
        for (int j = 0; j < y.length; j++) {
            scale(field, series[j], scales, j);
        }
        long[][] composed = mod.kernels().multiplySeries(field, series, inverseFactorials);
        for (int j = 0; j < y.length; j++) {
            long[] source = b[j] == 0 ? series[j] : composed[j];
            long[] branch = mod.powers(units[j], length);
            branch[0] = field.subtract(y[j], x);
            for (int r = 1; r < length; r++) {
                branch[r] = field.multiply(field.multiply(source[r - 1], factorials[r - 1]), branch[r]);
            }
            series[j] = branch;
        }
        return series;
    }

    /** Multiplies term m by (y'/b)^m / E_2m(y), which gains the same factor in each period. */
    private static void scale(PrimeField field, long[] terms, long[][] scales, int branch) {
        int period = scales.length - 1;
        long perPeriod = scales[period][branch];
        long[] factors = new long[terms.length];
        for (int i = 0; i < terms.length; i++) {
            factors[i] = i < period ? scales[i + 1][branch] : field.multiply(factors[i - period], perPeriod);
            terms[i] = field.multiply(terms[i], factors[i]);
        }
    }
}
