package org.shimura.purejava.modular;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Many series times one polynomial. Series of about equal length share the {@link Lanes} of one transform. */
final class ManyProducts {
    /** With fewer series, or a shorter factor, the lanes do not repay their copying. */
    private static final int LEAST_BATCH = 12;

    private static final int SHORTEST = 12;

    /** A batch may hold series this much shorter than its first: by a quarter, or by this many terms. */
    private static final int SLACK = 32;

    private ManyProducts() {}

    static long[][] multiply(Modulus modulus, long[][] series, long[] polynomial) {
        long[] factor = Coefficients.trim(polynomial);
        FixedFactor single = new FixedFactor(modulus, factor);
        long[][] products = new long[series.length][];
        int[] order = series.length < LEAST_BATCH
                ? new int[0]
                : IntStream.range(0, series.length)
                        .boxed()
                        .sorted(Comparator.comparingInt(i -> -series[i].length))
                        .mapToInt(Integer::intValue)
                        .toArray();
        for (int from = 0, to = 0; from < order.length; from = to) {
            int terms = series[order[from]].length;
            while (to < order.length && series[order[to]].length >= terms - Math.max(SLACK, terms / 4)) {
                to++;
            }
            int used = Math.min(terms, factor.length);
            if (to - from >= LEAST_BATCH
                    && used >= SHORTEST
                    && modulus.hasTransform(TruncatedTransform.countFor(terms + used - 1))) {
                inLanes(modulus, series, Arrays.copyOfRange(order, from, to), Arrays.copyOf(factor, used), products);
            }
        }
        Arrays.setAll(products, i -> products[i] == null ? single.times(series[i]) : products[i]);
        return products;
    }

    /** Multiplies the chosen series, of which the first is the longest. */
    private static void inLanes(Modulus modulus, long[][] series, int[] chosen, long[] factor, long[][] products) {
        int terms = series[chosen[0]].length;
        int count = TruncatedTransform.countFor(terms + factor.length - 1);
        TruncatedTransform transform = new TruncatedTransform(modulus.fourier(count), count);
        long[] values = Arrays.copyOf(factor, transform.size);
        transform.forward(values, factor.length);
        Modulus.Multiplier unscale = modulus.multiplier(transform.fourier.inverseOfSize(transform.size));
        Lanes lanes = new Lanes(transform, chosen.length);
        for (int from = 0; from < chosen.length; from += lanes.width) {
            long[][] batch = new long[Math.min(lanes.width, chosen.length - from)][];
            for (int i = 0; i < batch.length; i++) {
                batch[i] = Arrays.copyOf(series[chosen[from + i]], terms);
            }
            lanes.load(batch, Row.RESIDUE, terms);
            transform.forward(lanes.rows, terms);
            for (int i = 0; i < count; i++) {
                lanes.rows.get(i).scale(modulus.multiplier(modulus.field.reduce(values[i])));
            }
            transform.inverse(lanes.rows);
            for (int i = 0; i < terms; i++) {
                lanes.rows.get(i).scaleToResidues(unscale);
            }
            lanes.store(batch, terms);
            for (int i = 0; i < batch.length; i++) {
                int length = series[chosen[from + i]].length;
                products[chosen[from + i]] = length == terms ? batch[i] : Arrays.copyOf(batch[i], length);
            }
        }
    }
}
