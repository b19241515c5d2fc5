package org.shimura;

import java.math.BigInteger;
import org.shimura.algebra.IntPolynomial;

/**
 * A prime by which to reduce a result.
 *
 * @param prime of any size within the limit, 2 included
 */
public record Modulus(BigInteger prime) {
    /** Refuses a number that is not a prime with {@link IllegalArgumentException}. */
    public Modulus {
        Limits.requirePrime(prime);
    }

    public static Modulus of(long prime) {
        return new Modulus(BigInteger.valueOf(prime));
    }

    IntPolynomial reduce(IntPolynomial f) {
        return IntPolynomial.generate(f.degree() + 1, i -> f.coefficient(i).mod(prime));
    }

    @Override
    public String toString() {
        return prime.toString();
    }
}
