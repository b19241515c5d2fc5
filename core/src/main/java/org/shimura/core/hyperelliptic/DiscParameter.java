package org.shimura.core.hyperelliptic;

import java.util.Arrays;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/**
 * The curve near the point of its seed, modulo a prime, as series in t = x - x0.
 *
 * @param origin x0
 * @param y the other coordinate
 * @param u the coordinate of the disc, which does the work of q
 */
record DiscParameter(long origin, FieldSeries y, FieldSeries u) {
    static DiscParameter of(FiniteField field, HyperellipticCurve curve, AffineFunction schwarzian, int terms) {
        CurvePoint point = curve.place(curve.seed().discriminant()).point(curve.form());
        long origin = field.reduce(Rational.of(point.x().numerator(), point.x().denominator()));
        long y0 = field.reduce(Rational.of(point.y(), point.x().denominator().pow(curve.genus() + 1)));
        // The denominator vanishes here if the opposite point is elliptic.
        FieldVector below = local(field, schwarzian.denominator(), origin).coefficients();
        int zeros = below.valuation();
        FieldSeries y = local(field, curve.form().polynomial(), origin)
                .toSeries(terms + zeros)
                .root(2)
                .scale(y0);
        FieldSeries potential = y.multiply(local(field, schwarzian.b(), origin))
                .terms()
                .add(local(field, schwarzian.a(), origin).coefficients(terms + zeros))
                .slice(zeros, terms + zeros)
                .toSeries()
                .divide(below.slice(zeros, below.length()).toPolynomial());
        long curvature = field.reduce(curve.seed().curvature());
        FieldSeries u = solution(potential, 0, 1).divide(solution(potential, 1, field.negate(curvature)));
        return new DiscParameter(origin, y.terms().slice(0, terms).toSeries(), u);
    }

    private static FieldPolynomial local(FiniteField field, IntPolynomial f, long origin) {
        return field.reduce(f).shift(origin);
    }

    /** Solves 2v'' + Qv = 0. The ratio of two solutions has the Schwarzian derivative Q. */
    private static FieldSeries solution(FieldSeries potential, long value, long slope) {
        FiniteField field = potential.terms().field();
        FieldVector reversed = potential.terms().reverse();
        long[] v = new long[potential.precision()];
        v[0] = value;
        v[1] = slope;
        for (int n = 0; n + 2 < v.length; n++) {
            long sum = field.vector(Arrays.copyOf(v, n + 1)).dot(reversed, v.length - 1 - n);
            v[n + 2] = field.divide(field.negate(sum), 2L * (n + 1) * (n + 2));
        }
        return field.vector(v).toSeries();
    }

    /** Returns t at the image of a point under the rotation of u by a factor. */
    FieldSeries rotate(long factor) {
        return u.revert().compose(u.scale(factor));
    }
}
