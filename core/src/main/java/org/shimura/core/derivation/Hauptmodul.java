package org.shimura.core.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.curve.Quotient;
import org.shimura.core.group.FuchsianGroup;
import org.shimura.core.group.Quaternion;
import org.shimura.math.lifting.Context;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Complex;
import org.shimura.math.numerics.Motion;
import org.shimura.math.numerics.Precision;

/**
 * A Hauptmodul over C, to a given accuracy: the ratio of two forms of one weight that share all their zeros but one.
 * Those zeros are put at the centres of charts all over the curve, which keeps the linear system well conditioned.
 * Failure for want of precision is an {@link ArithmeticException}.
 */
public final class Hauptmodul {
    /** Extra bits in all arithmetic, since the sums of series lose them when they are small. */
    private static final int GUARD = 96;

    private static final int MAX_STEPS = 200;

    private final Quotient quotient;
    private final Atlas atlas;
    private final int accuracy;
    private final Precision precision;
    private final int weight;
    private final BigComplex[][] numerator;
    private final BigComplex[][] denominator;

    public Hauptmodul(Context context, Quotient quotient, Atlas atlas, int accuracy) {
        this.quotient = quotient;
        this.atlas = atlas;
        this.accuracy = accuracy;
        precision = Precision.of(context, accuracy + GUARD);
        int k = 4;
        while (dimension(quotient, k) < 2) {
            k += 2;
        }
        weight = k;
        int dimension = dimension(quotient, k);
        Automorphy map = new Automorphy(context.quiet(), atlas, weight, accuracy, precision);
        int[] held = new int[atlas.size()];
        List<BigComplex[][]> starts = new ArrayList<>();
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

    private static BigComplex[][] monomial(Automorphy map, int chart, int exponent) {
        BigComplex[][] series = new BigComplex[map.charts][map.terms];
        Arrays.stream(series).forEach(row -> Arrays.fill(row, BigComplex.ZERO));
        series[chart][exponent] = BigComplex.ONE;
        return series;
    }

    /** Turns the series, in place, into the form that has the same held coefficients, by iterative refinement. */
    private BigComplex[][] refine(
            Context context, String name, Automorphy map, Corrector corrector, int[] held, BigComplex[][] series) {
        for (int previous = Integer.MAX_VALUE; ; ) {
            BigComplex[][] defect = new BigComplex[map.charts][];
            context.forEach(map.charts, chart -> {
                defect[chart] = map.defect(series, chart);
                Arrays.fill(defect[chart], 0, held[chart], BigComplex.ZERO);
            });
            int size = Arrays.stream(defect)
                    .flatMap(Arrays::stream)
                    .mapToInt(BigComplex::magnitude)
                    .max()
                    .orElseThrow();
            if (size >= previous) {
                throw new ArithmeticException("the iteration for the forms does not converge");
            }
            Complex[][] step = corrector.solve(Arrays.stream(defect)
                    .map(row -> Arrays.stream(row).map(z -> z.approximate(size)).toArray(Complex[]::new))
                    .toArray(Complex[][]::new));
            for (int chart = 0; chart < map.charts; chart++) {
                for (int n = 0; n < map.terms; n++) {
                    series[chart][n] = series[chart][n]
                            .add(BigComplex.of(step[chart][n], size), precision)
                            .inUnits(-precision.bits());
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

    Precision precision() {
        return precision;
    }

    int accuracy() {
        return accuracy;
    }

    /** Returns the value at a point of a chart's disc, however far out, that has the given order. */
    BigComplex value(int start, BigComplex point, int order) {
        int chart = start;
        BigComplex w = point;
        for (int step = 0; step < MAX_STEPS; step++) {
            Atlas.Link link = atlas.nearest(chart, w.approximate(0));
            Complex near = w.approximate(0);
            if (link.position().separation(near) > near.abs() - 1e-9 && near.abs() < Atlas.RADIUS) {
                // All forms vanish to this order at an elliptic point, and l'Hopital's rule applies.
                int zeros = Math.floorMod(-weight / 2, order);
                BigComplex u = Atlas.scaled(w, precision);
                return derivative(numerator[chart], zeros, u)
                        .divide(derivative(denominator[chart], zeros, u), precision);
            }
            w = atlas.transition(chart, link.element(), link.target(), precision)
                    .apply(w);
            chart = link.target();
        }
        throw new ArithmeticException("a point does not reduce into any chart");
    }

    private BigComplex derivative(BigComplex[] series, int order, BigComplex u) {
        if (order == 0) {
            return u.sumSeries(series, series.length, precision);
        }
        BigComplex[] derived = new BigComplex[series.length - 1];
        Arrays.setAll(derived, n -> series[n + 1].times(n + 1));
        return derivative(derived, order - 1, u);
    }

    /** Returns the values at the CM points of a discriminant. */
    List<BigComplex> cmValues(long d) {
        FuchsianGroup group = atlas.group();
        List<BigComplex> values = new ArrayList<>();
        for (int chart = 0; chart < atlas.size() && values.size() < quotient.pointCount(d); chart++) {
            for (Quaternion element : group.fixing(d, atlas.centre(chart), Complex.cosh(1.25 * Atlas.COVERING))) {
                BigComplex w = Motion.toDisc(atlas.centre(chart), precision)
                        .apply(group.order().fixedPoint(element, precision.bits()));
                addIfNew(values, value(chart, w, quotient.order(d)));
            }
        }
        return counted(values, quotient.pointCount(d), "CM points of discriminant " + d);
    }

    /** Returns the value at the sample point of that number, then those at its neighbours of a prime level. */
    List<BigComplex> neighbours(int sample, int p) {
        // The samples spread over the charts and around them, by the golden angle.
        int chart = sample * atlas.size() / (p + 2);
        Complex offset = Complex.polar(Atlas.COVERING * (0.4 + 0.6 * sample / (p + 2)), 2.39996 * sample);
        BigComplex w = BigComplex.of(offset, 0);
        Complex z = offset.fromDisc(atlas.centre(chart));
        List<BigComplex> values = new ArrayList<>();
        for (double cosh = 1.1; values.size() <= p && cosh < 1e4; cosh *= 1.5) {
            for (Quaternion element : atlas.group().taking(z, z, cosh, p)) {
                addIfNew(
                        values,
                        value(
                                chart,
                                atlas.transition(chart, element, chart, precision)
                                        .apply(w),
                                1));
            }
        }
        counted(values, p + 1, "neighbours of level " + p).add(0, value(chart, w, 1));
        return values;
    }

    private void addIfNew(List<BigComplex> values, BigComplex value) {
        int tolerance = Math.max(0, value.magnitude()) - accuracy / 2;
        if (values.stream().allMatch(known -> known.subtract(value, precision).magnitude() > tolerance)) {
            values.add(value);
        }
    }

    private static List<BigComplex> counted(List<BigComplex> values, long expected, String what) {
        if (values.size() != expected) {
            throw new ArithmeticException("found " + values.size() + " " + what + " in place of " + expected);
        }
        return values;
    }
}
