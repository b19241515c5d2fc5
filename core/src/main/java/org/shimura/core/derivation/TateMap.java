package org.shimura.core.derivation;

import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Exponential;
import org.shimura.math.numerics.Precision;

/**
 * The map onto a cubic that takes a given point to infinity. With u the exponential of the integral of the form, and q
 * that of a period, x is the sum of t / (1 - t)^2 over all t = q^n u, and y is u dx/du.
 */
final class TateMap implements CurveMap {
    private final ChartSeries form;
    private final Recognition recognition;
    private final Precision precision;
    private final Periods periods;
    private final Exponential exponential;
    private final BigComplex origin;
    private final BigComplex q;

    TateMap(Atlas atlas, ChartSeries form, Atlas.Location origin, Recognition recognition) {
        this.form = form;
        this.recognition = recognition;
        precision = recognition.precision();
        periods = new Periods(atlas, form, precision);
        exponential = new Exponential(precision);
        this.origin = periods.at(origin);
        q = exponential.turn(periods.second().divide(periods.first(), precision));
    }

    @Override
    public Point at(Atlas.Location at, int order) {
        BigComplex z =
                periods.remainder(periods.at(at).subtract(origin, precision)).divide(periods.first(), precision);
        if (recognition.isNegligible(z)) {
            return new Point(BigComplex.ONE, BigComplex.ZERO, BigComplex.ZERO);
        }
        BigComplex u = exponential.turn(z);
        BigComplex x = BigComplex.ZERO;
        BigComplex y = BigComplex.ZERO;
        // A term for 1/t is that for t in x, and its negative in y.
        for (int sign : new int[] {1, -1}) {
            BigComplex t = sign > 0 ? u : q.divide(u, precision);
            for (; t.magnitude() > -precision.bits(); t = t.multiply(q, precision)) {
                BigComplex inverse = BigComplex.ONE.subtract(t, precision).inverse(precision);
                BigComplex term = t.multiply(inverse.pow(2, precision), precision);
                BigComplex slope = inverse.scale(1).subtract(BigComplex.ONE, precision);
                x = x.add(term, precision);
                y = y.add(term.multiply(slope, precision).times(sign), precision);
            }
        }
        return new Point(x, y, BigComplex.ONE);
    }

    @Override
    public BigComplex differential(Atlas.Location at, int order, BigComplex a, BigComplex b) {
        return form.taylor(at, order).multiply(exponential.period(), precision).divide(periods.first(), precision);
    }
}
