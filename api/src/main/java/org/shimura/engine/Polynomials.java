package org.shimura.engine;

import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;

/** Arithmetic in Z[x] and Z[x, y]. */
public interface Polynomials {
    IntPolynomial multiply(IntPolynomial f, IntPolynomial g);

    BivariatePolynomial multiply(BivariatePolynomial f, BivariatePolynomial g);

    /**
     * Returns f / g if it lies in Z[x].
     *
     * @throws ArithmeticException if g is zero
     */
    Optional<IntPolynomial> divide(IntPolynomial f, IntPolynomial g);

    /**
     * Returns f / g if it lies in Z[x, y].
     *
     * @throws ArithmeticException if g is zero
     */
    Optional<BivariatePolynomial> divide(BivariatePolynomial f, BivariatePolynomial g);

    /** Returns the gcd in Z[x], content included, with a positive leading coefficient; gcd(0, 0) is 0. */
    IntPolynomial gcd(IntPolynomial f, IntPolynomial g);

    /** Returns fg with each coefficient as {@link BigIntegers#leadingProduct} gives it. */
    default IntPolynomial leadingProduct(IntPolynomial f, IntPolynomial g, int dropped, Workers workers) {
        IntPolynomial product = multiply(f, g);
        return IntPolynomial.generate(
                product.degree() + 1, i -> product.coefficient(i).shiftRight(dropped));
    }
}
