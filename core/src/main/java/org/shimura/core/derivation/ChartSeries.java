package org.shimura.core.derivation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.FixedVector;
import org.shimura.math.numerics.Precision;

/** A holomorphic function on the upper half plane, as a power series in w / RADIUS for each chart. */
final class ChartSeries {
    private final BigComplex[][] series;
    private final Precision precision;
    private final BigComplex stretch;

    ChartSeries(List<FixedVector> charts, Precision precision) {
        this(new BigComplex[charts.size()][charts.get(0).length()], precision);
        for (int chart = 0; chart < series.length; chart++) {
            Arrays.setAll(series[chart], charts.get(chart)::get);
        }
    }

    private ChartSeries(BigComplex[][] series, Precision precision) {
        this.series = series;
        this.precision = precision;
        stretch = Atlas.EXACT_RADIUS.inverse(precision);
    }

    /** Returns the coefficient of (w' - w)^order, for w' near a point that lies well inside its chart. */
    BigComplex taylor(Atlas.Location at, int order) {
        BigComplex[] own = series[at.chart()];
        BigComplex[] derived = order == 0 ? own : new BigComplex[own.length - order];
        BigInteger binomial = BigInteger.ONE;
        for (int n = 0; order > 0 && n < derived.length; n++) {
            BigComplex c = own[n + order];
            derived[n] = new BigComplex(c.re().multiply(binomial), c.im().multiply(binomial), c.exponent());
            binomial = binomial.multiply(BigInteger.valueOf(n + order + 1L)).divide(BigInteger.valueOf(n + 1L));
        }
        return at.w()
                .multiply(stretch, precision)
                .sumSeries(derived, derived.length, precision)
                .multiply(stretch.pow(order, precision), precision);
    }

    /** Returns the integral in w from the centre of each chart. */
    ChartSeries integral() {
        BigComplex[] factors = new BigComplex[series[0].length];
        Arrays.setAll(factors, n -> Atlas.EXACT_RADIUS.divide(BigComplex.ONE.times(n + 1L), precision));
        BigComplex[][] integral = new BigComplex[series.length][factors.length + 1];
        for (int chart = 0; chart < series.length; chart++) {
            BigComplex[] own = series[chart];
            Arrays.setAll(
                    integral[chart], n -> n == 0 ? BigComplex.ZERO : own[n - 1].multiply(factors[n - 1], precision));
        }
        return new ChartSeries(integral, precision);
    }
}
