package org.shimura;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.math.arithmetic.SmoothNumbers;

/**
 * A Galois orbit of CM points.
 *
 * @param discriminant that of their order
 * @param polynomial the minimal polynomial of their coordinates, primitive; empty for the point at infinity
 */
public record SingularModulus(long discriminant, Optional<IntPolynomial> polynomial) {
    /** Returns the product of the coordinates, or nothing for the point at infinity. */
    public Optional<Rational> norm() {
        return polynomial.map(f -> Rational.of(
                f.degree() % 2 == 0 ? f.coefficient(0) : f.coefficient(0).negate(), f.leadingCoefficient()));
    }

    /**
     * Returns the primes of the norm with their exponents, negative in the denominator; none for 0 and infinity. When 0
     * and infinity are CM points they are all small. Otherwise a factor that is hard to split may be left composite.
     */
    public SortedMap<BigInteger, Integer> normFactors() {
        return Collections.unmodifiableSortedMap(norm().filter(norm -> norm.signum() != 0)
                .map(norm -> SmoothNumbers.factorNorm(norm, discriminant))
                .orElseGet(TreeMap::new));
    }
}
