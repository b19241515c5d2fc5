package org.shimura.core.analytic;

import org.shimura.algebra.BivariatePolynomial;
import org.shimura.math.arithmetic.IntegerPolynomials;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Precision;

/** A polynomial in x and y over Z, to be evaluated at complex points. */
record ComplexEquation(BivariatePolynomial f) {

    int degree() {
        return Math.max(f.degreeX(), f.degreeY());
    }

    ComplexEquation byX() {
        return new ComplexEquation(IntegerPolynomials.derivativeInX(f));
    }

    ComplexEquation byY() {
        return new ComplexEquation(IntegerPolynomials.derivativeInY(f));
    }

    /** Returns the coefficients of the powers of x, given the powers of y. */
    BigComplex[] inX(BigComplex[] powers, Precision precision) {
        BigComplex[] rows = new BigComplex[f.degreeX() + 1];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = BigComplex.combine(f.row(i), powers, precision);
        }
        return rows;
    }

    BigComplex at(BigComplex x, BigComplex[] powers, Precision precision) {
        return x.substituteInto(inX(powers, precision), precision);
    }

    /** Returns log2 of the largest term at a point, where each coordinate counts as at least 2^scale. */
    int largestTerm(BigComplex x, int scaleX, BigComplex y, int scaleY) {
        long sizeX = Math.max(x.magnitude(), scaleX);
        long sizeY = Math.max(y.magnitude(), scaleY);
        long largest = Long.MIN_VALUE;
        for (int i = 0; i <= f.degreeX(); i++) {
            for (int j = 0; j <= f.row(i).degree(); j++) {
                if (f.coefficient(i, j).signum() != 0) {
                    largest = Math.max(largest, f.coefficient(i, j).bitLength() + i * sizeX + j * sizeY);
                }
            }
        }
        return Math.toIntExact(largest);
    }
}
