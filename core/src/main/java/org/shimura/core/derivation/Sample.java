package org.shimura.core.derivation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.hyperelliptic.AffineFunction;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Precision;

/**
 * A point at which functions on a curve y^2 = F(x) are interpolated. With dz = dx/y, it has the derivatives of z in the
 * coordinate w of its chart.
 *
 * @param at in the upper half plane
 * @param x on the curve
 * @param y on the curve
 * @param speed z'
 * @param turning z''/z'
 * @param schwarzian {tau, z}
 */
record Sample(
        Atlas.Location at, BigComplex x, BigComplex y, BigComplex speed, BigComplex turning, BigComplex schwarzian) {

    static Sample of(CurveMap map, int genus, Atlas.Location at, Precision precision) {
        CurveMap.Point point = map.at(at, 1);
        CurveMap.Point affine = point.over(point.z(), genus, precision);
        BigComplex[] taylor = new BigComplex[3];
        Arrays.setAll(taylor, order -> map.differential(at, order, BigComplex.ZERO, BigComplex.ONE));
        BigComplex turning = taylor[1].divide(taylor[0], precision);
        // {w, z} is -{z, w} / z'^2, and {z, w} is z'''/z' - 3/2 (z''/z')^2.
        BigComplex schwarzian = turning.pow(2, precision)
                .times(3)
                .scale(-1)
                .subtract(taylor[2].divide(taylor[0], precision).scale(1), precision)
                .divide(taylor[0].pow(2, precision), precision);
        return new Sample(at, affine.x(), affine.y(), taylor[0], turning, schwarzian);
    }

    BigComplex valueOf(AffineFunction f, Precision precision) {
        return x.substituteInto(f.a(), precision)
                .add(x.substituteInto(f.b(), precision).multiply(y, precision), precision)
                .divide(x.substituteInto(f.denominator(), precision), precision);
    }

    /** Returns the values of the x^i and then of the x^i y that span the forms of a degree in X, Y and Z. */
    List<BigComplex> monomials(int degree, int genus, Precision precision) {
        return monomials(new CurveMap.Point(x, y, BigComplex.ONE), degree, genus, precision);
    }

    static List<BigComplex> monomials(CurveMap.Point point, int degree, int genus, Precision precision) {
        BigComplex[] x = point.x().powers(degree, precision);
        BigComplex[] z = point.z().powers(degree, precision);
        BigComplex[] values = new BigComplex[degree + 1 + Math.max(0, degree - genus)];
        Arrays.setAll(
                values,
                i -> i <= degree
                        ? x[i].multiply(z[degree - i], precision)
                        : x[i - degree - 1]
                                .multiply(z[2 * degree - genus - i], precision)
                                .multiply(point.y(), precision));
        return List.of(values);
    }

    /** Returns the polynomial with these coefficients of the monomials of a degree. */
    static AffineFunction function(List<BigInteger> coefficients, int degree) {
        return AffineFunction.of(
                IntPolynomial.of(coefficients.subList(0, degree + 1)),
                IntPolynomial.of(coefficients.subList(degree + 1, coefficients.size())));
    }
}
