package org.shimura.math.factoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;

class LogarithmicDerivativesTest {
    /** A monic polynomial with a nonzero constant term, some gaps, and coefficients of very different sizes. */
    private static IntPolynomial uneven(Random random) {
        int degree = 1 + random.nextInt(8);
        return IntPolynomial.generate(degree + 1, i -> {
            BigInteger c = new BigInteger(random.nextInt(1 << random.nextInt(8)), random);
            c = i == 0 ? c.add(BigInteger.ONE) : c;
            return i == degree ? BigInteger.ONE : random.nextBoolean() ? c : c.negate();
        });
    }

    /** If f = gh, then f g' / g is hg'. */
    @Test
    void coefficientsAreRightAndWithinTheirBounds() {
        Random random = new Random(3);
        BigInteger modulus = BigInteger.valueOf(7).pow(30);
        for (int trial = 0; trial < 300; trial++) {
            IntPolynomial g = uneven(random);
            IntPolynomial h = uneven(random).multiply(IntPolynomial.of(-1, 1L << random.nextInt(60)));
            IntPolynomial f = g.multiply(h);
            IntPolynomial expected = h.multiply(g.derivative());
            LogarithmicDerivatives derivatives = new LogarithmicDerivatives(f, List.of(g), modulus);
            for (int j = f.degree() - 1; j >= 0; j--) {
                assertEquals(expected.coefficient(j).mod(modulus), derivatives.next()[0]);
                assertTrue(expected.coefficient(j).bitLength() <= LogarithmicDerivatives.height(f, j));
            }
        }
    }
}
