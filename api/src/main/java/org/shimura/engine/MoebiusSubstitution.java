package org.shimura.engine;

import org.shimura.algebra.PrimeField;
import org.shimura.internal.Vectors;

/**
 * The default of {@link ModularKernels#substituteMoebius}, by one convolution. For positive r and nonzero b, the
 * coefficient of w^r in sum_m a_m (w / (1 - bw))^m is (r-1)! b^r times that in exp(w) sum_m a_m w^m / (b^m (m-1)!).
 */
final class MoebiusSubstitution {
    private MoebiusSubstitution() {}

    static long[][] of(ModularKernels kernels, PrimeField field, long[][] series, long[][] ratios, long[] poles) {
        int terms = Math.max(0, Vectors.width(series) - 1);
        long[] factorials = Vectors.factorials(field, terms);
        long[] exponential = Vectors.inverses(field, factorials);
        long[] units = Vectors.onesForZeros(poles);
        long[] inverses = Vectors.inverses(field, units);
        long[][] tails = new long[series.length][];
        for (int j = 0; j < tails.length; j++) {
            tails[j] = tail(field, series[j], Vectors.scale(field, ratios[j], inverses[j]), exponential);
        }
        long[][] products = kernels.multiplySeries(field, tails, exponential);
        for (int j = 0; j < tails.length; j++) {
            long[] tail = poles[j] == 0 ? tails[j] : products[j];
            long[] result = Vectors.powers(field, units[j], terms + 1);
            result[0] = series[j][0];
            for (int r = 1; r <= terms; r++) {
                result[r] = field.multiply(field.multiply(tail[r - 1], factorials[r - 1]), result[r]);
            }
            products[j] = result;
        }
        return products;
    }

    /** Returns the terms from m = 1 on, each times the first m ratios and over (m-1)!. */
    private static long[] tail(PrimeField field, long[] series, long[] ratios, long[] exponential) {
        long[] tail = new long[exponential.length];
        long factor = 1;
        for (int i = 0, phase = 0; i < tail.length; i++, phase = phase + 1 < ratios.length ? phase + 1 : 0) {
            factor = field.multiply(factor, ratios[phase]);
            tail[i] = field.multiply(field.multiply(series[i + 1], exponential[i]), factor);
        }
        return tail;
    }
}
