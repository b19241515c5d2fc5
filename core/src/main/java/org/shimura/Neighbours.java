package org.shimura;

import java.util.Optional;
import org.shimura.algebra.IntPolynomial;

/**
 * The N-neighbours of one point: the roots of Phi_N(point, y). Over Z, each degree that the polynomial lacks of that of
 * Phi_N is a neighbour at infinity.
 *
 * @param curve on which the point lies
 * @param level N
 * @param point whose neighbours these are
 * @param polynomial the primitive multiple with a positive leading coefficient, or its least nonnegative residues
 * @param modulus the prime of those residues, or nothing over Z
 */
public record Neighbours(
        ShimuraCurve curve, int level, Point point, IntPolynomial polynomial, Optional<Modulus> modulus) {
    /**
     * Reduces the coefficients.
     *
     * @throws IllegalStateException if they are reduced already
     */
    public Neighbours mod(Modulus prime) {
        if (modulus.isPresent()) {
            throw new IllegalStateException("already reduced modulo " + modulus.get());
        }
        return new Neighbours(curve, level, point, prime.reduce(polynomial), Optional.of(prime));
    }
}
