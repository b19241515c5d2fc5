package org.shimura.core.forms;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Modulo;

/**
 * The graded ring of forms modulo one prime. A <em>functional</em> on it is an array whose entry [k/2][i] is the value
 * at f_(k,i), for the weights up to some bound.
 */
public final class FormsModulo {
    private final FormBasis basis;
    private final Modulo mod;
    private final long[][] products;

    public FormsModulo(FormBasis basis, Modulo mod) {
        this.basis = basis;
        this.mod = mod;
        products = new long[basis.all() + 1][];
        Arrays.setAll(products, set -> mod.reduce(basis.product(set)));
    }

    public FormBasis basis() {
        return basis;
    }

    public Modulo mod() {
        return mod;
    }

    /** Returns {@link FormBasis#product}, reduced. Callers leave the array unchanged. */
    public long[] product(int set) {
        return products[set];
    }

    /** Returns the functional that evaluates at the point t = x, which is not elliptic, with t' = 1. */
    public long[][] valuesAt(long x, int topWeight) {
        long[] powers = mod.powers(x, largestDimension(topWeight));
        long[] steps = new long[products.length];
        Arrays.setAll(steps, set -> mod.evaluate(products[set], x));
        long[] inverseSteps = mod.inverses(steps);
        long[][] values = new long[topWeight / 2 + 1][];
        long inverseDenominator = 1;
        for (int k = 0; k <= topWeight; k += 2) {
            values[k / 2] = mod.scale(Arrays.copyOf(powers, basis.dimension(k)), inverseDenominator);
            inverseDenominator = mod.field().multiply(inverseDenominator, inverseSteps[basis.step(k)]);
        }
        return values;
    }

    /** Returns the derivative in x of {@link #valuesAt}, given its result. */
    public long[][] derivativesAt(long x, long[][] values) {
        PrimeField field = mod.field();
        long[][] derivatives = new long[values.length][];
        long[] steps = new long[products.length];
        Arrays.setAll(steps, set -> logDerivative(set, new long[] {x})[0]);
        long logDerivative = 0;
        for (int h = 0; h < values.length; h++) {
            derivatives[h] = mod.scale(values[h], field.negate(logDerivative));
            for (int i = 1; i < values[h].length; i++) {
                derivatives[h][i] = field.add(derivatives[h][i], field.multiply(i, values[h][i - 1]));
            }
            logDerivative = field.add(logDerivative, steps[basis.step(2 * h)]);
        }
        return derivatives;
    }

    /** Returns P'/P at each point, for the product P of a set of loci. */
    public long[] logDerivative(int set, long[] points) {
        return mod.pointwise(
                mod.evaluate(mod.derivative(products[set]), points), mod.inverses(mod.evaluate(products[set], points)));
    }

    /** Returns E_k at each point. */
    public long[] denominator(int weight, long[] points) {
        long[] values = new long[points.length];
        Arrays.fill(values, 1);
        for (int g = 0; 1 << g <= basis.all(); g++) {
            long[] locus = mod.evaluate(products[1 << g], points);
            int exponent = basis.exponent(g, weight);
            Arrays.setAll(
                    values, j -> mod.field().multiply(values[j], mod.field().pow(locus[j], exponent)));
        }
        return values;
    }

    /** Returns the largest d_k up to a weight. */
    public int largestDimension(int topWeight) {
        int largest = 1;
        for (int k = 0; k <= topWeight; k += 2) {
            largest = Math.max(largest, basis.dimension(k));
        }
        return largest;
    }
}
