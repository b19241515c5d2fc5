package org.shimura.engine;

import java.math.BigInteger;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;

/**
 * Resultants: Res(f, g) is lc(f)^deg(g) times the product of g over the roots of f. It is 0 if either argument is
 * zero, and 1 if both are nonzero and free of the eliminated variable.
 */
public interface Resultants {
    BigInteger resultant(IntPolynomial f, IntPolynomial g);

    /** Returns Res_y(f(x, y), g(x, y)), a polynomial in x. */
    IntPolynomial resultantInY(BivariatePolynomial f, BivariatePolynomial g);

    /** Returns Res_z(f(x, z), g(y, z)): the second variable of each argument is the one eliminated. */
    BivariatePolynomial eliminate(BivariatePolynomial f, BivariatePolynomial g);
}
