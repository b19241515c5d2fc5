package org.shimura.core.curve;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.arithmetic.IntegerPolynomials;

/**
 * A change of coordinate.
 *
 * @param function the new coordinate (at + b) / (ct + d) in terms of the old
 */
public record Moebius(RationalFunction function) {
    /** The change to 1/t. */
    public static final Moebius INVERSION = new Moebius(RationalFunction.of(IntPolynomial.ONE, IntPolynomial.X));

    /** The coordinates t, -t, 1/t and -1/t, in which polynomials are equally small. */
    public static final List<RationalFunction> SIGNS_AND_INVERSES =
            List.of(RationalFunction.X, RationalFunction.X.negate(), INVERSION.function, INVERSION.function.negate());

    public Moebius {
        if (function.degree() != 1) {
            throw new IllegalArgumentException(function.toString("t") + " has degree " + function.degree()
                    + ", but a coordinate must be (a*t + b)/(c*t + d) with ad - bc not 0");
        }
    }

    /**
     * Returns the coordinate that is infinite, 0 and 1 at the roots of three linear forms; 1 has its root at infinity.
     */
    public static Moebius through(IntPolynomial pole, IntPolynomial zero, IntPolynomial one) {
        return new Moebius(RationalFunction.of(
                zero.multiply(IntegerPolynomials.determinant(pole, one)),
                pole.multiply(IntegerPolynomials.determinant(zero, one))));
    }

    /** Returns a symmetric equation, made primitive, in the new coordinate. */
    public BivariatePolynomial moveRoots(BivariatePolynomial symmetric) {
        return pullBack(symmetric, inverse());
    }

    /** Returns F(T(x), T(y)), made primitive, for a symmetric F and a map T of any degree. */
    public static BivariatePolynomial pullBack(BivariatePolynomial symmetric, RationalFunction map) {
        int degree = symmetric.degreeX();
        BivariatePolynomial half = BivariatePolynomial.generate(
                        degree + 1, i -> map.substituteInto(symmetric.row(i), degree))
                .transpose();
        return BivariatePolynomial.generate(half.degreeX() + 1, i -> map.substituteInto(half.row(i), degree))
                .primitivePart();
    }

    /** Takes f as a binary form of the given degree, and returns one whose roots are the images of its roots. */
    public IntPolynomial moveRoots(IntPolynomial f, int degree) {
        return inverse().substituteInto(f, degree);
    }

    /** Returns the old coordinate in terms of the new. */
    public RationalFunction inverse() {
        BigInteger a = function.numerator().coefficient(1);
        BigInteger b = function.numerator().coefficient(0);
        BigInteger c = function.denominator().coefficient(1);
        BigInteger d = function.denominator().coefficient(0);
        return RationalFunction.of(IntPolynomial.of(List.of(b.negate(), d)), IntPolynomial.of(List.of(a, c.negate())));
    }

    /** Returns the change with the least residues modulo a prime as its constants, if it stays invertible there. */
    public Optional<Moebius> modulo(BigInteger prime) {
        UnaryOperator<IntPolynomial> reduce =
                f -> IntPolynomial.generate(2, i -> Euclid.balanced(f.coefficient(i), prime));
        IntPolynomial above = reduce.apply(function.numerator());
        IntPolynomial below = reduce.apply(function.denominator());
        return IntegerPolynomials.determinant(above, below).mod(prime).signum() == 0
                ? Optional.empty()
                : Optional.of(new Moebius(RationalFunction.of(above, below)));
    }
}
