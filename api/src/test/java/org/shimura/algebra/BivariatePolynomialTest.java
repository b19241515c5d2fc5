package org.shimura.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class BivariatePolynomialTest {
    private static final BivariatePolynomial F =
            BivariatePolynomial.of(List.of(IntPolynomial.of(2, 0, 0, -6), IntPolynomial.ZERO, IntPolynomial.of(0, -4)));

    @Test
    void termsAreInLexicographicOrder() {
        assertEquals("-4*x^2*y - 6*y^3 + 2", F.toString());
        assertEquals("-6*s^3 - 4*s*t^2 + 2", F.transpose().toString("s", "t"));
        assertEquals(List.of(2, 3), List.of(F.degreeX(), F.degreeY()));
        assertEquals(BigInteger.valueOf(-4), F.leadingCoefficient());
        assertTrue(BivariatePolynomial.Y.compareTo(BivariatePolynomial.X) < 0);
    }

    @Test
    void arithmeticIsExact() {
        BivariatePolynomial difference = BivariatePolynomial.X.subtract(BivariatePolynomial.Y);
        assertEquals("x^2 - 2*x*y + y^2", difference.multiply(difference).toString());
        assertEquals(IntPolynomial.of(2, -400, 0, -6), F.evaluateX(BigInteger.TEN));
        assertEquals(BigInteger.TWO, F.content());
        assertEquals("2*x^2*y + 3*y^3 - 1", F.primitivePart().toString());
    }

    @Test
    void zeroHasNoTerms() {
        BivariatePolynomial zero = F.subtract(F);
        assertEquals(BivariatePolynomial.ZERO, zero);
        assertEquals(List.of(-1, -1), List.of(zero.degreeX(), zero.degreeY()));
        assertEquals(zero, zero.primitivePart());
        assertEquals(zero, zero.multiply(F).transpose());
    }
}
