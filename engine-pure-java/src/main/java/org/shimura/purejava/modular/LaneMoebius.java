package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.Vectors;

/**
 * Moebius substitutions, one to a lane. For positive r and nonzero b, the coefficient of w^r in sum_m a_m (w / (1 -
 * bw))^m is (r-1)! b^r times that in exp(w) sum_m a_m w^m / (b^m (m-1)!).
 */
final class LaneMoebius {
    private final TabulatedField modulus;
    private final PrimeField field;
    private final int terms;
    private final long[] factorials;
    private final long[] exponential;
    private final LaneConvolution convolution;
    private final Lanes lanes;

    private LaneMoebius(TabulatedField modulus, int terms, int total) {
        this.modulus = modulus;
        this.terms = terms;
        field = modulus.field;
        factorials = Vectors.factorials(field, terms);
        exponential = Vectors.inverses(field, factorials);
        convolution = new LaneConvolution(modulus, exponential, terms, total);
        lanes = convolution.lanes;
    }

    static boolean suits(TabulatedField modulus, long[][] series) {
        return series.length > 0 && LaneConvolution.suits(modulus, series[0].length, series[0].length, series.length);
    }

    static long[][] substitute(TabulatedField modulus, long[][] series, long[][] ratios, long[] poles) {
        PrimeField field = modulus.field;
        LaneMoebius moebius = new LaneMoebius(modulus, series[0].length, series.length);
        long unit = moebius.lanes.space.unit;
        long[] units = Vectors.onesForZeros(poles);
        long[] inverses = Vectors.scale(field, Vectors.inverses(field, units), unit);
        long[][] steps = Vectors.transpose(ratios, ratios[0].length);
        for (int k = 0; k < steps.length; k++) {
            steps[k] = Vectors.pointwise(field, steps[k], inverses);
        }
        long[][] powerSteps = {Vectors.scale(field, units, unit)};
        long[][] results = new long[series.length][];
        for (int j = 0; j < results.length; j++) {
            results[j] = new long[moebius.terms];
        }
        for (int from = 0; from < series.length; from += moebius.lanes.width) {
            moebius.substitute(series, steps, powerSteps, from, results);
        }
        for (int j = 0; j < results.length; j++) {
            if (poles[j] == 0) {
                results[j] = withoutPole(field, series[j], ratios[j]);
            }
            results[j][0] = series[j][0];
        }
        return results;
    }

    private void substitute(long[][] series, long[][] steps, long[][] powerSteps, int from, long[][] results) {
        int to = Math.min(series.length, from + lanes.width);
        lanes.load(Arrays.copyOfRange(series, from, to), terms);
        lanes.rows.get(0).clear();
        scaleTerms(steps, from, exponential);
        convolution.multiply();
        scaleTerms(powerSteps, from, factorials);
        lanes.store(Arrays.copyOfRange(results, from, to), terms, convolution.unscale);
    }

    /** Multiplies each term m from 1 on by scalars[m - 1], and by the first m of the steps, which repeat. */
    private void scaleTerms(long[][] steps, int from, long[] scalars) {
        Row[] rows = lanes.space.zeros(steps.length, lanes.width);
        for (int k = 0; k < rows.length; k++) {
            rows[k].load(steps[k], from);
        }
        Row product = lanes.space.zero(lanes.width);
        product.addConstant(lanes.space.unit);
        for (int m = 1; m < terms; m++) {
            product.multiply(rows[(m - 1) % rows.length]);
            lanes.rows.get(m).multiply(product);
            lanes.rows.get(m).scale(modulus.multiplier(scalars[m - 1]));
        }
    }

    private static long[] withoutPole(PrimeField field, long[] series, long[] ratios) {
        long[] result = new long[series.length];
        long product = 1;
        for (int m = 1; m < result.length; m++) {
            product = field.multiply(product, ratios[(m - 1) % ratios.length]);
            result[m] = field.multiply(series[m], product);
        }
        return result;
    }
}
