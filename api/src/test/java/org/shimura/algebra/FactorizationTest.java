package org.shimura.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.Factorization.Factor;

class FactorizationTest {
    @Test
    void factorsAreMergedAndSortedByDegreeThenFromTheTop() {
        Factor<IntPolynomial> quadratic = new Factor<>(IntPolynomial.of(1, 0, 1), 1);
        Factor<IntPolynomial> steep = new Factor<>(IntPolynomial.of(-9, 2), 1);
        Factor<IntPolynomial> x = new Factor<>(IntPolynomial.X, 2);
        assertEquals(
                List.of(new Factor<>(IntPolynomial.X, 4), steep, quadratic),
                new Factorization<>(BigInteger.ONE, List.of(quadratic, x, steep, x)).factors());
    }

    @Test
    void exponentsArePositive() {
        assertThrows(IllegalArgumentException.class, () -> new Factor<>(IntPolynomial.X, 0));
    }
}
