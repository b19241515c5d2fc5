package org.shimura.core.derivation;

import java.util.Arrays;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Precision;

/**
 * The map onto a curve of genus 2 whose X and Z are the forms of weight 2, and whose Y is their Wronskian.
 *
 * @param first X
 * @param second Z
 * @param precision of the values
 */
record CanonicalMap(ChartSeries first, ChartSeries second, Precision precision) implements CurveMap {
    /** At a point of order e the forms vanish to the order e - 1, and the Wronskian to three times that. */
    @Override
    public Point at(Atlas.Location at, int order) {
        BigComplex[] x = new BigComplex[order + 1];
        BigComplex[] z = new BigComplex[order + 1];
        Arrays.setAll(x, i -> first.taylor(at, order - 1 + i));
        Arrays.setAll(z, i -> second.taylor(at, order - 1 + i));
        BigComplex y = BigComplex.ZERO;
        for (int i = 0; i <= order; i++) {
            y = y.add(x[i].multiply(z[order - i], precision).times(2L * i - order), precision);
        }
        return new Point(x[0], y, z[0]);
    }

    @Override
    public BigComplex differential(Atlas.Location at, int order, BigComplex a, BigComplex b) {
        return first.taylor(at, order)
                .multiply(a, precision)
                .add(second.taylor(at, order).multiply(b, precision), precision);
    }
}
