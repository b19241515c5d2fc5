package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.simd.VectorSeries;

/** Many series times one polynomial. Series of about equal length share a {@link LaneConvolution}. */
final class ManyProducts {
    /** A batch may hold series this much shorter than its first: by a third, or by this many terms. */
    private static final int SLACK = 64;

    /** A matrix of doubles beats transforms for at least so many series, of at most so many terms. */
    private static final int LEAST_FOR_MATRIX = 12;

    private static final int LONGEST_FOR_MATRIX = 400;

    private ManyProducts() {}

    static long[][] multiply(TabulatedField modulus, long[][] series, long[] polynomial) {
        long[] factor = Coefficients.trim(polynomial);
        if (modulus.doubles != null
                && series.length >= LEAST_FOR_MATRIX
                && Vectors.width(series) <= LONGEST_FOR_MATRIX) {
            return VectorSeries.multiply(modulus.doubles, series, factor);
        }
        FixedFactor single = new FixedFactor(modulus, factor);
        long[][] products = new long[series.length][];
        int[] order = longestFirst(series);
        for (int from = 0, to = 0; from < order.length; from = to) {
            int terms = series[order[from]].length;
            while (to < order.length && series[order[to]].length >= terms - Math.max(SLACK, terms / 3)) {
                to++;
            }
            int used = Math.min(terms, factor.length);
            if (LaneConvolution.suits(modulus, used, terms, to - from)) {
                inLanes(modulus, series, Arrays.copyOfRange(order, from, to), Arrays.copyOf(factor, used), products);
            } else {
                for (int i = from; i < to; i++) {
                    products[order[i]] = single.times(series[order[i]]);
                }
            }
        }
        return products;
    }

    private static int[] longestFirst(long[][] series) {
        long[] keys = new long[series.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) -series[i].length << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            order[i] = (int) keys[i];
        }
        return order;
    }

    /** Multiplies the chosen series, of which the first is the longest. */
    private static void inLanes(
            TabulatedField modulus, long[][] series, int[] chosen, long[] factor, long[][] products) {
        int terms = series[chosen[0]].length;
        LaneConvolution convolution = new LaneConvolution(modulus, factor, terms, chosen.length);
        Lanes lanes = convolution.lanes;
        for (int from = 0; from < chosen.length; from += lanes.width) {
            long[][] batch = new long[Math.min(lanes.width, chosen.length - from)][];
            long[][] results = new long[batch.length][];
            for (int i = 0; i < batch.length; i++) {
                batch[i] = series[chosen[from + i]];
                results[i] = new long[batch[i].length];
                products[chosen[from + i]] = results[i];
            }
            lanes.load(batch, terms);
            convolution.multiply();
            lanes.store(results, terms, convolution.unscale);
        }
    }
}
