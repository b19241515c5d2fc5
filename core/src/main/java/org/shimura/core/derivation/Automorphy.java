package org.shimura.core.derivation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.shimura.math.lifting.Context;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Motion;
import org.shimura.math.numerics.Precision;

/**
 * The linear map whose fixed vectors are the forms of one weight (after Hejhal, and Klug, Musty, Schiavone, Sijsling
 * and Voight). A vector is a power series in w / RADIUS for each chart. The map evaluates it around the rim of each
 * chart, from the chart in which that point lies deepest, and takes Fourier coefficients.
 */
final class Automorphy {
    final int charts;
    final int terms;

    /** Entry [chart][s] is for the s-th of the points that are equally spaced on the rim. */
    final Sample[][] samples;

    /** Entry s is exp(-2 pi i s / M), for M points on a rim. */
    final BigComplex[] roots;

    private final Precision precision;

    /**
     * A point of a rim, in the chart where it lies deepest.
     *
     * @param chart that chart
     * @param point its coordinate there, over RADIUS
     * @param factor the factor of automorphy, over M
     * @param terms how many terms of a series count there
     */
    record Sample(int chart, BigComplex point, BigComplex factor, int terms) {}

    /** Sizes everything for that many right bits, in arithmetic with more. */
    Automorphy(Context context, Atlas atlas, int weight, int accuracy, Precision precision) {
        this.precision = precision;
        charts = atlas.size();
        terms = termsAt(Atlas.COVERING, weight, accuracy);
        int count = termsAt(Atlas.RADIUS, weight, accuracy);
        BigComplex root = BigComplex.rootOfUnity(count, precision).conjugate();
        roots = new BigComplex[count];
        Arrays.setAll(roots, s -> root.pow(s, precision));

        samples = new Sample[charts][count];
        context.forEach("charts", charts, chart -> {
            Map<Atlas.Link, Motion> transitions = new HashMap<>();
            Arrays.setAll(samples[chart], s -> {
                BigComplex w = roots[s].conjugate().multiply(Atlas.EXACT_RADIUS, precision);
                Atlas.Link link = atlas.nearest(chart, w.approximate(0));
                Motion motion = transitions.computeIfAbsent(
                        link, key -> atlas.transition(chart, key.element(), key.target(), precision));
                BigComplex image = motion.apply(w);
                BigComplex factor =
                        motion.derivative(w).pow(weight / 2, precision).divide(BigComplex.ONE.times(count), precision);
                int needed = Math.min(terms, termsAt(image.approximate(0).abs(), weight, accuracy));
                return new Sample(link.target(), Atlas.scaled(image, precision), factor, needed);
            });
        });
    }

    /** The coefficients of a form of weight k grow like n^(k/2), which the last summand allows for. */
    private static int termsAt(double radius, int weight, int accuracy) {
        return (int) ((accuracy + 2 * weight) * Math.log(0.5) / Math.log(radius)) + 4 * weight;
    }

    /** Returns the image of a vector minus that vector, in one chart. */
    BigComplex[] defect(BigComplex[][] series, int chart) {
        BigComplex[] values = new BigComplex[roots.length];
        Arrays.setAll(values, s -> {
            Sample sample = samples[chart][s];
            return sample.point()
                    .sumSeries(series[sample.chart()], sample.terms(), precision)
                    .multiply(sample.factor(), precision)
                    .inUnits(-precision.bits());
        });
        BigComplex[] defect = new BigComplex[terms];
        Arrays.setAll(
                defect,
                n -> roots[n].sumSeries(values, values.length, precision).subtract(series[chart][n], precision));
        return defect;
    }
}
