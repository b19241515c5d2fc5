package org.shimura.engine;

import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;

/**
 * Factoring over Z. The factors are irreducible, primitive and not constant, each with a positive leading coefficient.
 * Sign and content go into the constant, so a constant polynomial, zero included, has no factors.
 */
public interface Factoring {
    Factorization<IntPolynomial> factor(IntPolynomial f);

    Factorization<BivariatePolynomial> factor(BivariatePolynomial f);
}
