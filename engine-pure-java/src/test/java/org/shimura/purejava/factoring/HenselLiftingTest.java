package org.shimura.purejava.factoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;

class HenselLiftingTest {
    /** With the larger prime only a few products of digits fit a word, so sums are taken in chunks. */
    @Test
    void liftsMultiplyBackToThePolynomial() {
        IntPolynomial f = IntPolynomial.of(5, -3, 0, 7)
                .multiply(IntPolynomial.of(1, 0, -10, 0, 1))
                .multiply(IntPolynomial.of(-2, 11));
        for (long p : new long[] {1_048_583, 268_435_399}) {
            PrimeField field = PrimeField.of(p);
            HenselLifting lifting = new HenselLifting(field, 3000);
            IntPolynomial product = IntPolynomial.constant(f.leadingCoefficient());
            for (IntPolynomial g : lifting.lift(f, new FiniteFieldFactors(field, field.reduce(f)).factors())) {
                assertEquals(BigInteger.ONE, g.leadingCoefficient());
                product = product.multiply(g);
            }
            assertTrue(lifting.modulus().bitLength() > 3000);
            assertEquals(BigInteger.ZERO, product.subtract(f).content().mod(lifting.modulus()));
        }
    }
}
