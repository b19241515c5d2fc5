package org.shimura;

import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;

/**
 * The forms of one weight k: f_i = (t')^(k/2) t^i / E(t) for {@code 0 <= i < dimension}.
 *
 * @param weight k
 * @param dimension may be 0
 * @param denominator E, as powers of the elliptic polynomials
 */
public record Basis(int weight, int dimension, Factorization<IntPolynomial> denominator) {}
