package org.shimura.core.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.curve.Quotient;
import org.shimura.core.group.FuchsianGroup;
import org.shimura.core.group.Quaternion;
import org.shimura.math.lifting.Context;
import org.shimura.math.numerics.Complex;
import org.shimura.math.numerics.Fixed;
import org.shimura.math.numerics.Motion;

/**
 * A Hauptmodul over C, to a given accuracy: the ratio of two forms of one weight that share all their zeros but one.
 * Those zeros are put at the centres of charts all over the curve, which keeps the linear system well conditioned.
 * Failure for want of precision is an {@link ArithmeticException}.
 */
public final class Hauptmodul {
    /** Extra bits in all arithmetic, since fixed-point numbers lose them when they are small. */
    private static final int GUARD = 96;

    private static final int MAX_STEPS = 200;

    private final Quotient quotient;
    private final Atlas atlas;
    private final int accuracy;
    private final int bits;
    private final int weight;
    private final Fixed[][] numerator;
    private final Fixed[][] denominator;

    public Hauptmodul(Context context, Quotient quotient, Atlas atlas, int accuracy) {
        this.quotient = quotient;
        this.atlas = atlas;
        this.accuracy = accuracy;
        bits = accuracy + GUARD;
        int k = 4;
        while (dimension(quotient, k) < 2) {
            k += 2;
        }
        weight = k;
        int dimension = dimension(quotient, k);
        Automorphy map = new Automorphy(context.quiet(), atlas, weight, accuracy, bits);
        int[] held = new int[atlas.size()];
        List<Fixed[][]> starts = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            int chart = i * atlas.size() / dimension;
            if (i >= dimension - 2) {
                starts.add(monomial(map, chart, held[chart]));
            }
            held[chart]++;
        }
        Corrector corrector = new Corrector(map, held);
        numerator = refine(context, "numerator", map, corrector, held, starts.get(0));
        denominator = refine(context, "denominator", map, corrector, held, starts.get(1));
    }

    private static int dimension(Quotient quotient, int weight) {
        long dimension = 1L - weight;
        for (long d : quotient.ellipticDiscriminants()) {
            dimension += quotient.pointCount(d) * EllipticLocus.pole(quotient.order(d), weight);
        }
        return Math.toIntExact(dimension);
    }

    private Fixed[][] monomial(Automorphy map, int chart, int exponent) {
        Fixed[][] series = new Fixed[map.charts][map.terms];
        Arrays.stream(series).forEach(row -> Arrays.fill(row, Fixed.of(0, bits)));
        series[chart][exponent] = Fixed.of(1, bits);
        return series;
    }

    /** Turns the series, in place, into the form that has the same held coefficients, by iterative refinement. */
    private Fixed[][] refine(
            Context context, String name, Automorphy map, Corrector corrector, int[] held, Fixed[][] series) {
        for (int previous = Integer.MAX_VALUE; ; ) {
            Fixed[][] defect = new Fixed[map.charts][];
            context.forEach(map.charts, chart -> {
                defect[chart] = map.defect(series, chart);
                Arrays.fill(defect[chart], 0, held[chart], Fixed.of(0, bits));
            });
            int size = Arrays.stream(defect)
                    .flatMap(Arrays::stream)
                    .mapToInt(Fixed::magnitude)
                    .max()
                    .orElseThrow();
            if (size >= previous) {
                throw new ArithmeticException("the iteration for the forms does not converge");
            }
            Complex[][] step = corrector.solve(Arrays.stream(defect)
                    .map(row ->
                            Arrays.stream(row).map(z -> z.approximate(-size)).toArray(Complex[]::new))
                    .toArray(Complex[][]::new));
            for (int chart = 0; chart < map.charts; chart++) {
                for (int n = 0; n < map.terms; n++) {
                    series[chart][n] = series[chart][n].add(Fixed.of(step[chart][n], -size, bits));
                }
            }
            // This step gains as many bits as the last one did.
            int expected = previous == Integer.MAX_VALUE ? size : 2 * size - previous;
            context.progress()
                    .report(name + " to " + accuracy + " bits", Math.max(0, Math.min(accuracy, -expected)), accuracy);
            if (expected <= -accuracy) {
                return series;
            }
            previous = size;
        }
    }

    int bits() {
        return bits;
    }

    int accuracy() {
        return accuracy;
    }

    /** Returns the value at a point of a chart's disc, however far out, that has the given order. */
    Fixed value(int start, Fixed point, int order) {
        int chart = start;
        Fixed w = point;
        for (int step = 0; step < MAX_STEPS; step++) {
            Atlas.Link link = atlas.nearest(chart, w.approximate(0));
            Complex near = w.approximate(0);
            if (link.position().separation(near) > near.abs() - 1e-9 && near.abs() < Atlas.RADIUS) {
                // All forms vanish to this order at an elliptic point, and l'Hopital's rule applies.
                int zeros = Math.floorMod(-weight / 2, order);
                Fixed u = w.divide(Fixed.of(new Complex(Atlas.RADIUS, 0), 0, bits));
                return derivative(numerator[chart], zeros, u).divide(derivative(denominator[chart], zeros, u));
            }
            w = atlas.transition(chart, link.element(), link.target(), bits).apply(w);
            chart = link.target();
        }
        throw new ArithmeticException("a point does not reduce into any chart");
    }

    private static Fixed derivative(Fixed[] series, int order, Fixed u) {
        if (order == 0) {
            return u.substituteInto(series, series.length);
        }
        Fixed[] derived = new Fixed[series.length - 1];
        Arrays.setAll(derived, n -> series[n + 1].times(n + 1));
        return derivative(derived, order - 1, u);
    }

    /** Returns the values at the CM points of a discriminant. */
    List<Fixed> cmValues(long d) {
        FuchsianGroup group = atlas.group();
        List<Fixed> values = new ArrayList<>();
        for (int chart = 0; chart < atlas.size() && values.size() < quotient.pointCount(d); chart++) {
            for (Quaternion element : group.fixing(d, atlas.centre(chart), Complex.cosh(1.25 * Atlas.COVERING))) {
                Fixed w = Motion.toDisc(atlas.centre(chart), bits)
                        .apply(group.order().fixedPoint(element, bits));
                addIfNew(values, value(chart, w, quotient.order(d)));
            }
        }
        return counted(values, quotient.pointCount(d), "CM points of discriminant " + d);
    }

    /** Returns the value at the sample point of that number, then those at its neighbours of a prime level. */
    List<Fixed> neighbours(int sample, int p) {
        // The samples spread over the charts and around them, by the golden angle.
        int chart = sample * atlas.size() / (p + 2);
        Complex offset = Complex.polar(Atlas.COVERING * (0.4 + 0.6 * sample / (p + 2)), 2.39996 * sample);
        Fixed w = Fixed.of(offset, 0, bits);
        Complex z = offset.fromDisc(atlas.centre(chart));
        List<Fixed> values = new ArrayList<>();
        for (double cosh = 1.1; values.size() <= p && cosh < 1e4; cosh *= 1.5) {
            for (Quaternion element : atlas.group().taking(z, z, cosh, p)) {
                addIfNew(
                        values,
                        value(
                                chart,
                                atlas.transition(chart, element, chart, bits).apply(w),
                                1));
            }
        }
        counted(values, p + 1, "neighbours of level " + p).add(0, value(chart, w, 1));
        return values;
    }

    private void addIfNew(List<Fixed> values, Fixed value) {
        int tolerance = Math.max(0, value.magnitude()) - accuracy / 2;
        if (values.stream().allMatch(known -> known.subtract(value).magnitude() > tolerance)) {
            values.add(value);
        }
    }

    private static List<Fixed> counted(List<Fixed> values, long expected, String what) {
        if (values.size() != expected) {
            throw new ArithmeticException("found " + values.size() + " " + what + " in place of " + expected);
        }
        return values;
    }
}
