package org.shimura.core.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.cover.BinaryForm;
import org.shimura.core.forms.ProjectivePoint;
import org.shimura.core.hyperelliptic.AffineFunction;
import org.shimura.math.arithmetic.IntegerPolynomials;
import org.shimura.math.lifting.FreshPrime;

/**
 * The isomorphism of y^2 = H(x), of genus 1, with its Weierstrass model, that takes a given point to the origin.
 *
 * <p>A substitution moves the point to s = infinity, so that y^2 = a^2 s^4 + b s^3 + .... If a = 0, then (bs, by) lies
 * on a monic cubic. Otherwise u = as + b/4a and v = ay have v^2 = u^4 + p u^2 + q u + r, and U = 2(v + u^2) and V = 2(U
 * + p)u + q have V^2 = U^3 + p U^2 - 4r U + q^2 - 4pr. Either cubic has the invariants 16 I and 32 J.
 */
public final class WeierstrassMap {
    private static final Rational TWO = Rational.of(2);

    private final Presentation presentation;
    private final Weierstrass curve;
    private final WeightedPoint origin;

    /** (X, Z) = s (X0, Z0) + (X1, Z1), with determinant 1. */
    private final ProjectivePoint complement;

    private final Rational a;
    private final Rational b;

    /** The coefficient of U^2 on the cubic. */
    private final Rational p;

    private final Rational q;
    private final Rational shift;

    /**
     * How w_m acts on the Weierstrass model: P goes to sign P + T.
     *
     * @param index m
     * @param sign 1 or -1
     * @param point X and Y of T, or nothing for the origin
     */
    public record Motion(int index, int sign, List<Rational> point) {}

    /** The point must have coprime X and Z, and Z from 0 up. */
    WeierstrassMap(Presentation presentation, WeightedPoint origin, Weierstrass curve) {
        this.presentation = presentation;
        this.curve = curve;
        this.origin = origin;
        BigInteger x0 = origin.x().numerator();
        BigInteger z0 = origin.x().denominator();
        BigInteger z1 = z0.signum() == 0 ? x0 : x0.modInverse(z0);
        BigInteger x1 =
                z0.signum() == 0 ? z0 : x0.multiply(z1).subtract(BigInteger.ONE).divide(z0);
        complement = new ProjectivePoint(x1, z1);
        BinaryForm moved = presentation
                .forms()
                .get(0)
                .pullBack(RationalFunction.of(IntPolynomial.of(List.of(x1, x0)), IntPolynomial.of(List.of(z1, z0))));
        a = origin.y().get(0);
        b = Rational.of(moved.coefficient(3));
        Rational c = Rational.of(moved.coefficient(2));
        shift = a.signum() == 0 ? a : b.divide(a.multiply(Rational.of(4)));
        p = c.subtract(Rational.of(6).multiply(shift.pow(2)));
        q = a.multiply(Rational.of(moved.coefficient(1)))
                .subtract(TWO.multiply(c).multiply(shift))
                .add(Rational.of(8).multiply(shift.pow(3)));
    }

    /**
     * Returns x as a ratio of two linear functions on the Weierstrass model, each as its coefficients of 1, X and Y.
     */
    public List<List<BigInteger>> x() {
        Rational scale = curve.scale();
        Rational half = scale.pow(3).divide(TWO);
        List<Rational> one = List.of(Rational.ONE, Rational.ZERO, Rational.ZERO);
        List<Rational> u = List.of(offset(), scale.pow(2), Rational.ZERO);
        List<Rational> v = List.of(half.multiply(coefficient(2)), half.multiply(coefficient(0)), scale.pow(3));
        // Here s is U/b, or else (V - q - 2 shift (U + p)) / (2a (U + p)).
        List<Rational> pole = combine(TWO, u, TWO.multiply(p), one);
        List<Rational> top = a.signum() == 0
                ? u
                : combine(Rational.ONE, combine(Rational.ONE, v, q.negate(), one), shift.negate(), pole);
        List<Rational> bottom = a.signum() == 0 ? combine(b, one, a, one) : combine(a, pole, Rational.ZERO, one);
        return primitive(List.of(
                combine(Rational.of(origin.x().numerator()), top, Rational.of(complement.numerator()), bottom),
                combine(Rational.of(origin.x().denominator()), top, Rational.of(complement.denominator()), bottom)));
    }

    /**
     * Returns y as a function of X and Y, checked. With W = 2Y + a1 X + a3, the differential dx/y is 2 dX/W over the
     * scale.
     */
    public AffineFunction y() {
        IntPolynomial cubic = curve.completedSquare().polynomial();
        List<AffineFunction> parts = x().stream()
                .map(c -> AffineFunction.of(IntPolynomial.of(c.subList(0, 2)), IntPolynomial.ZERO)
                        .add(ordinate(AffineFunction.X, AffineFunction.Y, IntPolynomial.ZERO)
                                .multiply(c.get(2))))
                .toList();
        AffineFunction x = parts.get(0).multiply(parts.get(1).inverse(cubic), cubic);
        AffineFunction y =
                x.derivative(cubic).multiply(RationalFunction.of(curve.scale().divide(TWO)));
        FreshPrime.require(
                y.multiply(y, cubic).subtract(x.substituteInto(form(), cubic)).isZero(),
                "a Weierstrass model does not map to its curve");
        return new AffineFunction(
                        y.a().add(y.b().multiply(curve.linearTerm())), y.b().multiply(BigInteger.TWO), y.denominator())
                .reduced();
    }

    /** Returns X and Y as functions of x and y, checked. */
    public List<AffineFunction> inverse() {
        IntPolynomial h = form();
        IntPolynomial top = IntPolynomial.of(List.of(complement.numerator().negate(), complement.denominator()));
        IntPolynomial bottom = IntPolynomial.of(
                List.of(origin.x().numerator(), origin.x().denominator().negate()));
        RationalFunction s = RationalFunction.of(top, bottom);
        AffineFunction y = AffineFunction.Y.divide(bottom.pow(2));
        RationalFunction u = s.multiply(RationalFunction.of(a)).add(RationalFunction.of(shift));
        AffineFunction first = a.signum() == 0
                ? AffineFunction.of(s.multiply(RationalFunction.of(b)))
                : y.multiply(RationalFunction.of(a))
                        .add(AffineFunction.of(u.multiply(u)))
                        .multiply(BigInteger.TWO);
        AffineFunction abscissa = first.subtract(AffineFunction.of(RationalFunction.of(offset())))
                .multiply(RationalFunction.of(curve.scale().pow(-2)));
        AffineFunction w = abscissa.derivative(h).multiply(RationalFunction.of(TWO.divide(curve.scale())));
        FreshPrime.require(
                w.multiply(w, h)
                        .subtract(
                                abscissa.substituteInto(curve.completedSquare().polynomial(), h))
                        .isZero(),
                "a curve does not map to its Weierstrass model");
        return List.of(abscissa, ordinate(abscissa, w, h));
    }

    /** Returns Y, given X and W on the curve y^2 = h. */
    private AffineFunction ordinate(AffineFunction abscissa, AffineFunction w, IntPolynomial h) {
        return w.subtract(abscissa.substituteInto(curve.linearTerm(), h))
                .divide(IntPolynomial.of(2))
                .reduced();
    }

    private IntPolynomial form() {
        return presentation.forms().get(0).polynomial();
    }

    /** Returns the actions of the involutions. One that negates dx/y is a reflection, and any other a translation. */
    public List<Motion> motions() {
        List<Motion> motions = new ArrayList<>();
        for (Presentation.Action action : presentation.actions()) {
            BigInteger determinant = IntegerPolynomials.determinant(
                    action.x().denominator(), action.x().numerator());
            int sign = determinant.signum()
                    * action.factors().get(0).numerator().leadingCoefficient().signum();
            motions.add(new Motion(action.index(), sign, image(Presentation.image(action, origin))));
        }
        return List.copyOf(motions);
    }

    /** Returns X and Y, or nothing for the origin. */
    private List<Rational> image(WeightedPoint point) {
        Rational top = Rational.of(cross(point.x(), complement));
        Rational bottom = Rational.of(cross(origin.x(), point.x()));
        Rational y = point.y().get(0);
        if (bottom.signum() == 0) {
            return y.equals(a.multiply(top.pow(2))) ? List.of() : onCurve(p.negate(), q.negate());
        }
        Rational s = top.divide(bottom);
        y = y.divide(bottom.pow(2));
        if (a.signum() == 0) {
            return onCurve(b.multiply(s), b.multiply(y));
        }
        Rational u = a.multiply(s).add(shift);
        Rational abscissa = TWO.multiply(a.multiply(y).add(u.pow(2)));
        return onCurve(abscissa, TWO.multiply(abscissa.add(p)).multiply(u).add(q));
    }

    /** Takes U and V. */
    private List<Rational> onCurve(Rational u, Rational v) {
        Rational x = u.subtract(offset()).divide(curve.scale().pow(2));
        Rational twice = TWO.multiply(v).divide(curve.scale().pow(3));
        Rational square = Rational.of(curve.completedSquare().at(new ProjectivePoint(x.numerator(), x.denominator())));
        if (!twice.pow(2).multiply(Rational.of(x.denominator().pow(4))).equals(square)) {
            throw FreshPrime.withheld("a point is not on its Weierstrass model");
        }
        return List.of(
                x,
                twice.subtract(coefficient(0).multiply(x))
                        .subtract(coefficient(2))
                        .divide(TWO));
    }

    /** Returns U at X = 0. */
    private Rational offset() {
        return curve.scale()
                .pow(2)
                .multiply(Rational.of(curve.completedSquare().coefficient(2)))
                .divide(Rational.of(12))
                .subtract(p.divide(Rational.of(3)));
    }

    private Rational coefficient(int i) {
        return Rational.of(curve.coefficients().get(i));
    }

    private static BigInteger cross(ProjectivePoint first, ProjectivePoint second) {
        return first.numerator()
                .multiply(second.denominator())
                .subtract(first.denominator().multiply(second.numerator()));
    }

    private static List<Rational> combine(Rational c, List<Rational> f, Rational d, List<Rational> g) {
        return IntStream.range(0, f.size())
                .mapToObj(i -> c.multiply(f.get(i)).add(d.multiply(g.get(i))))
                .toList();
    }

    /** Scales all entries to coprime integers. */
    private static List<List<BigInteger>> primitive(List<List<Rational>> rows) {
        IntPolynomial all = IntegerPolynomials.overQ(
                        rows.stream().flatMap(List::stream).toList())
                .numerator()
                .primitivePart();
        return List.of(
                IntStream.range(0, 3).mapToObj(all::coefficient).toList(),
                IntStream.range(3, 6).mapToObj(all::coefficient).toList());
    }
}
