package org.shimura;

import org.shimura.algebra.IntPolynomial;

/**
 * The function (a(x) + b(x) y) / denominator(x) on a curve whose equation is quadratic in y. It is in lowest terms.
 *
 * @param a the part without y
 * @param b the coefficient of y
 * @param denominator with a positive leading coefficient
 */
public record CurveFunction(IntPolynomial a, IntPolynomial b, IntPolynomial denominator) {}
