package org.shimura.core.derivation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.shimura.math.lifting.Context;
import org.shimura.math.numerics.Complex;
import org.shimura.math.numerics.Fixed;
import org.shimura.math.numerics.Motion;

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
    final Fixed[] roots;

    /**
     * A point of a rim, in the chart where it lies deepest.
     *
     * @param chart that chart
     * @param point its coordinate there, over RADIUS
     * @param factor the factor of automorphy, over M
     * @param terms how many terms of a series count there
     */
    record Sample(int chart, Fixed point, Fixed factor, int terms) {}

    /** Sizes everything for that many right bits, in arithmetic with more. */
    Automorphy(Context context, Atlas atlas, int weight, int accuracy, int bits) {
        charts = atlas.size();
        terms = termsAt(Atlas.COVERING, weight, accuracy);
        int count = termsAt(Atlas.RADIUS, weight, accuracy);
        Fixed root = Fixed.rootOfUnity(count, bits).conjugate();
        roots = new Fixed[count];
        Arrays.setAll(roots, root::pow);
        Fixed radius = Fixed.of(new Complex(Atlas.RADIUS, 0), 0, bits);
        samples = new Sample[charts][count];
        context.forEach("charts", charts, chart -> {
            Map<Atlas.Link, Motion> transitions = new HashMap<>();
            Arrays.setAll(samples[chart], s -> {
                Fixed w = roots[s].conjugate().multiply(radius);
                Atlas.Link link = atlas.nearest(chart, w.approximate(0));
                Motion motion = transitions.computeIfAbsent(
                        link, key -> atlas.transition(chart, key.element(), key.target(), bits));
                Fixed image = motion.apply(w);
                Fixed factor = motion.derivative(w).pow(weight / 2).divide(Fixed.of(count, bits));
                int needed = Math.min(terms, termsAt(image.approximate(0).abs(), weight, accuracy));
                return new Sample(link.target(), image.divide(radius), factor, needed);
            });
        });
    }

    /** The coefficients of a form of weight k grow like n^(k/2), which the last summand allows for. */
    private static int termsAt(double radius, int weight, int accuracy) {
        return (int) ((accuracy + 2 * weight) * Math.log(0.5) / Math.log(radius)) + 4 * weight;
    }

    /** Returns the image of a vector minus that vector, in one chart. */
    Fixed[] defect(Fixed[][] series, int chart) {
        Fixed[] values = new Fixed[roots.length];
        Arrays.setAll(values, s -> {
            Sample sample = samples[chart][s];
            return sample.point()
                    .substituteInto(series[sample.chart()], sample.terms())
                    .multiply(sample.factor());
        });
        Fixed[] defect = new Fixed[terms];
        Arrays.setAll(
                defect, n -> roots[n].substituteInto(values, values.length).subtract(series[chart][n]));
        return defect;
    }
}
