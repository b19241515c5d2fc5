package org.shimura.math.arithmetic;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;

/** Short operations on polynomials over Z that their own classes lack. */
public final class IntegerPolynomials {
    private IntegerPolynomials() {}

    /** Returns the polynomial over Q with these coefficients, constant term first. */
    public static RationalFunction overQ(List<Rational> coefficients) {
        BigInteger common = coefficients.stream().map(Rational::denominator).reduce(BigInteger.ONE, Euclid::lcm);
        IntPolynomial numerator = IntPolynomial.generate(coefficients.size(), i -> {
            Rational coefficient = coefficients.get(i);
            return coefficient.numerator().multiply(common.divide(coefficient.denominator()));
        });
        return RationalFunction.of(numerator, IntPolynomial.constant(common));
    }

    /** Returns the value of a linear form f at the root of another, (g_1 : -g_0). */
    public static BigInteger determinant(IntPolynomial f, IntPolynomial g) {
        return f.coefficient(0)
                .multiply(g.coefficient(1))
                .subtract(f.coefficient(1).multiply(g.coefficient(0)));
    }

    /** Returns b^2 - 4ac, for a degree up to 2. */
    public static BigInteger discriminant(IntPolynomial f) {
        return f.coefficient(1)
                .pow(2)
                .subtract(f.coefficient(0).multiply(f.coefficient(2)).shiftLeft(2));
    }

    public static IntPolynomial remainder(IntPolynomial f, IntPolynomial monic) {
        IntPolynomial rest = IntPolynomial.ZERO;
        for (int i = f.degree(); i >= 0; i--) {
            rest = rest.multiply(IntPolynomial.X).add(IntPolynomial.constant(f.coefficient(i)));
            rest = rest.subtract(monic.multiply(rest.coefficient(monic.degree())));
        }
        return rest;
    }

    public static BivariatePolynomial derivativeInX(BivariatePolynomial f) {
        return BivariatePolynomial.generate(f.degreeX(), i -> f.row(i + 1).multiply(BigInteger.valueOf(i + 1L)));
    }

    public static BivariatePolynomial derivativeInY(BivariatePolynomial f) {
        return BivariatePolynomial.generate(f.degreeX() + 1, i -> f.row(i).derivative());
    }

    /** Returns y^n f(x, 1/y), for the degree n in y. */
    public static BivariatePolynomial reverseInY(BivariatePolynomial f) {
        int n = f.degreeY();
        return BivariatePolynomial.generate(
                f.degreeX() + 1, i -> IntPolynomial.generate(n + 1, j -> f.coefficient(i, n - j)));
    }
}
