package org.shimura.core.equation;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.hecke.CosetSum;

/** The n branches y_j(x) of Phi_N = 0 to second order, above a point whose neighbours are rational modulo the prime. */
final class Branches {
    /** y_j, y_j' and y_j'' / y_j'. */
    final long[] values;

    final long[] slopes;
    final long[] bends;

    /** The product of A(y_j) / A(x) for A = f_(k,0) of the ratio weight: the leading coefficient of the norm at x. */
    final long norm;

    /** Returns the weight that a plan must reach. */
    static int wantedWeight(FormBasis basis, Normalisation normalisation) {
        return Math.max(normalisation.ratioWeight(), slopeWeight(basis) + 2);
    }

    /** Returns the least k such that the weights k and k + 2 both have a form; their ratio gives the slope. */
    private static int slopeWeight(FormBasis basis) {
        int weight = 4;
        while (basis.dimension(weight) == 0 || basis.dimension(weight + 2) == 0) {
            weight += 2;
        }
        return weight;
    }

    Branches(FormsModulo forms, CosetSum cosets, long x, WeightPlan plan, int ratioWeight) {
        Modulo mod = forms.mod();
        int n = cosets.degree();
        long[][] point = forms.valuesAt(x, plan.top());
        long[][] motion = forms.derivativesAt(x, Arrays.copyOf(point, plan.columns() / 2 + 1));
        long[][][] moments = cosets.pullBack(mod, point, motion);
        Neighbourhood neighbours = new Neighbourhood(forms, moments[0], n, plan);
        long[] chi = neighbours.separatorPolynomial();
        long[] roots = mod.kernels().roots(mod.field(), chi);
        if (roots.length < n) {
            throw new UnluckyPrimeException("the neighbours are not rational modulo the prime");
        }
        int k = slopeWeight(forms.basis());
        long[][] polynomials = {
            neighbours.numerator(ratioWeight, 1),
            neighbours.numerator(ratioWeight, 0),
            neighbours.numerator(k + 2, 0),
            neighbours.numerator(k, 0),
            mod.multiply(mod.derivative(chi), new long[] {0, 1})
        };
        long[][] at = Modulo.transpose(mod.kernels().evaluate(mod.field(), polynomials, roots));
        values = mod.pointwise(at[0], mod.inverses(at[1]));
        long[] step = mod.evaluate(forms.product(forms.basis().step(k)), values);
        slopes = mod.pointwise(mod.pointwise(at[2], step), mod.inverses(at[3]));
        long[] bendNumerator = neighbours.numerator(bendMoments(forms, moments[1]));
        bends = mod.pointwise(mod.evaluate(bendNumerator, roots), mod.inverses(at[4]));
        norm = norm(forms, x, ratioWeight);
    }

    /**
     * Returns the sums of (y''/y') f. Along a branch f = y'^h g(y) has the derivative h (y''/y') f + y'^(h+1) g'(y),
     * and the last term is known by now.
     */
    private long[][] bendMoments(FormsModulo forms, long[][] derivatives) {
        Modulo mod = forms.mod();
        PrimeField field = mod.field();
        FormBasis basis = forms.basis();
        long[][] powers = new long[forms.largestDimension(2 * derivatives.length)][];
        powers[0] = new long[values.length];
        Arrays.fill(powers[0], 1);
        for (int i = 1; i < powers.length; i++) {
            powers[i] = mod.pointwise(powers[i - 1], values);
        }
        long[][] factors = new long[basis.all() + 1][];
        long[][] logDerivatives = new long[factors.length][];
        // y'^(h+1) / E(y) and E'(y) / E(y), for E = E_2h.
        long[] weights = slopes;
        long[] logDerivative = new long[values.length];
        long[][] sums = new long[derivatives.length][];
        sums[0] = new long[1];
        for (int h = 1; h < sums.length; h++) {
            int set = basis.step(2 * h - 2);
            if (factors[set] == null) {
                factors[set] = mod.pointwise(slopes, mod.inverses(mod.evaluate(forms.product(set), values)));
                logDerivatives[set] = forms.logDerivative(set, values);
            }
            weights = mod.pointwise(weights, factors[set]);
            logDerivative = mod.add(logDerivative, logDerivatives[set]);
            long[] twisted = mod.pointwise(weights, logDerivative);
            long[] sum = derivatives[h].clone();
            for (int i = 0; i < sum.length; i++) {
                long fromPower = i == 0 ? 0 : field.multiply(i, field.dot(weights, powers[i - 1]));
                sum[i] = field.add(field.subtract(sum[i], fromPower), field.dot(twisted, powers[i]));
            }
            sums[h] = mod.scale(sum, mod.inverse(h));
        }
        return sums;
    }

    private long norm(FormsModulo forms, long x, int weight) {
        Modulo mod = forms.mod();
        PrimeField field = mod.field();
        long own = field.pow(forms.denominator(weight, new long[] {x})[0], values.length);
        return mod.divide(
                field.multiply(field.pow(mod.product(slopes), weight / 2), own),
                mod.product(forms.denominator(weight, values)));
    }
}
