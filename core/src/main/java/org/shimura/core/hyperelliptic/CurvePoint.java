package org.shimura.core.hyperelliptic;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.cover.BinaryForm;
import org.shimura.core.curve.Moebius;
import org.shimura.core.forms.ProjectivePoint;

/**
 * A point (X : Y : Z) of a curve Y^2 = F(X, Z), over Q or modulo a prime.
 *
 * @param x X and Z, coprime; at infinity they are 1 and 0
 * @param y Y
 */
public record CurvePoint(ProjectivePoint x, BigInteger y) {
    /** Returns the other point above x. */
    public CurvePoint opposite() {
        return new CurvePoint(x, y.negate());
    }

    /** Returns x in terms of a parameter t that vanishes here, and in which the curve is Y^2 = F(t). */
    RationalFunction chart() {
        return x.isInfinite()
                ? Moebius.INVERSION.function()
                : RationalFunction.of(
                        IntPolynomial.of(List.of(x.numerator(), BigInteger.ONE)),
                        IntPolynomial.constant(x.denominator()));
    }

    /** Returns the value of a polynomial in x and y, as a form of its least even degree. */
    public BigInteger valueOf(BinaryForm curve, AffineFunction f) {
        int degree = f.evenDegree(curve);
        return x.valueOf(f.a(), degree)
                .add(x.valueOf(f.b(), Math.max(0, degree - curve.degree() / 2)).multiply(y));
    }

    /**
     * Returns an e such that the points above this one, on the cover z^2 = f, lie in Q(sqrt e), or 0 if the cover
     * branches here. It is the leading coefficient of f, a polynomial in x and y, wherever that has even order.
     */
    public BigInteger fibre(BinaryForm curve, AffineFunction f) {
        return fibre(curve, f, UnaryOperator.identity());
    }

    /** Does the same after a reduction, modulo an odd prime at which the curve is smooth and f does not vanish. */
    BigInteger fibre(BinaryForm curve, AffineFunction f, UnaryOperator<BigInteger> reduce) {
        int degree = f.evenDegree(curve);
        int lower = Math.max(0, degree - curve.degree() / 2);
        BigInteger value = reduce.apply(valueOf(curve, f));
        if (value.signum() != 0) {
            return value;
        }
        UnaryOperator<IntPolynomial> reduced =
                g -> IntPolynomial.of(g.coefficients().stream().map(reduce).toList());
        IntPolynomial a = reduced.apply(chart().substituteInto(f.a(), degree));
        IntPolynomial b = reduced.apply(chart().substituteInto(f.b(), lower));
        IntPolynomial square = curve.pullBack(chart()).polynomial();
        if (reduce.apply(y).signum() == 0) {
            // Here y is the parameter, and t is y^2 / F'(0).
            return order(a) > order(b)
                    ? BigInteger.ZERO
                    : a.coefficient(order(a)).multiply(square.coefficient(1).pow(order(a) % 2));
        }
        int common = Math.min(order(a), order(b));
        BigInteger odd = b.coefficient(common).multiply(y);
        BigInteger leading = reduce.apply(a.coefficient(common).add(odd));
        if (leading.signum() != 0) {
            return common % 2 == 0 ? leading : BigInteger.ZERO;
        }
        // Then a - by has just that order, and f is the norm over it.
        IntPolynomial norm = reduced.apply(a.pow(2).subtract(b.pow(2).multiply(square)));
        return (order(norm) - common) % 2 == 0
                ? norm.coefficient(order(norm)).multiply(a.coefficient(common).subtract(odd))
                : BigInteger.ZERO;
    }

    private static int order(IntPolynomial f) {
        int order = 0;
        while (order <= f.degree() && f.coefficient(order).signum() == 0) {
            order++;
        }
        return f.isZero() ? Integer.MAX_VALUE : order;
    }
}
