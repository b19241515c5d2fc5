package org.shimura;

import java.math.BigInteger;
import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.arithmetic.Integers;

/**
 * Phi_N(x, y), which vanishes when x and y are the coordinates of N-neighbours. It is primitive over Z, its first term
 * is positive, and it is symmetric but for Phi_1 = x - y.
 *
 * @param curve whose coordinate x and y are
 * @param level N
 * @param polynomial Phi_N, or its least nonnegative residues
 * @param modulus the prime of those residues, or nothing over Z
 */
public record ModularPolynomial(
        ShimuraCurve curve, int level, BivariatePolynomial polynomial, Optional<Modulus> modulus) {
    /** Returns the degree over Z in each variable, N times the product of 1 + 1/q over its primes. */
    public int degree() {
        return Integers.dedekindPsi(level);
    }

    /** Returns the coefficient of x^i y^j. */
    public BigInteger coefficient(int i, int j) {
        return polynomial.coefficient(i, j);
    }

    /**
     * Reduces the coefficients.
     *
     * @throws IllegalStateException if they are reduced already
     */
    public ModularPolynomial mod(Modulus prime) {
        if (modulus.isPresent()) {
            throw new IllegalStateException("already reduced modulo " + modulus.get());
        }
        BivariatePolynomial reduced = BivariatePolynomial.generate(degree() + 1, i -> prime.reduce(polynomial.row(i)));
        return new ModularPolynomial(curve, level, reduced, Optional.of(prime));
    }

    /** Names the polynomial, which may be too long to spell out. */
    @Override
    public String toString() {
        return "Phi_" + level + " of curve " + curve
                + modulus.map(prime -> " modulo " + prime).orElse("");
    }
}
