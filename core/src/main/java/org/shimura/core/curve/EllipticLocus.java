package org.shimura.core.curve;

import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;

/**
 * Finite elliptic points of one order.
 *
 * @param polynomial primitive, with their coordinates as its roots
 * @param order at least 2, or {@link #CUSP}
 */
public record EllipticLocus(IntPolynomial polynomial, int order) {
    /** Stands for the infinite order of the classical curve's cusp. */
    public static final int CUSP = 0;

    /** Returns 1/e, the difference of the local exponents at a point of order e. */
    public static Rational angle(int order) {
        return order == CUSP ? Rational.ZERO : Rational.of(1, order);
    }

    /** Returns floor(k (1 - 1/e) / 2), the largest pole that a form of weight k, over (t')^(k/2), has there. */
    public static int pole(int order, int weight) {
        return order == CUSP ? weight / 2 : weight / 2 * (order - 1) / order;
    }
}
