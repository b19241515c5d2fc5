package org.shimura.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class IntPolynomialTest {
    @Property(seed = "1", tries = 100)
    void evaluationRespectsTheRingOperations(
            @ForAll @Size(max = 6) long[] a, @ForAll @Size(max = 6) long[] b, @ForAll BigInteger x) {
        IntPolynomial f = IntPolynomial.of(a);
        IntPolynomial g = IntPolynomial.of(b);
        assertEquals(f.evaluate(x).subtract(g.evaluate(x)), f.subtract(g).evaluate(x));
        assertEquals(f.evaluate(x).multiply(g.evaluate(x)), f.multiply(g).evaluate(x));
        assertEquals(f.evaluate(x).pow(5), f.pow(5).evaluate(x));
        assertEquals(
                f.derivative().multiply(g).add(f.multiply(g.derivative())),
                f.multiply(g).derivative());
    }

    @Test
    void zerosAtTheTopAreDropped() {
        assertEquals(IntPolynomial.X, IntPolynomial.of(0, 1, 0, 0));
        assertEquals(-1, IntPolynomial.of(0, 0).degree());
        assertEquals(BigInteger.ZERO, IntPolynomial.ZERO.leadingCoefficient());
        assertEquals(BigInteger.ZERO, IntPolynomial.X.coefficient(-1));
    }

    @Test
    void coefficientsAreCopiedAndReadOnly() {
        List<BigInteger> coefficients = new ArrayList<>(List.of(BigInteger.ONE));
        IntPolynomial f = IntPolynomial.of(coefficients);
        coefficients.set(0, BigInteger.TEN);
        assertEquals(IntPolynomial.ONE, f);
        assertThrows(UnsupportedOperationException.class, () -> f.coefficients().clear());
    }

    @Test
    void contentIsPositiveAndSoIsThePrimitiveLeadingCoefficient() {
        IntPolynomial f = IntPolynomial.of(4, 0, -6);
        assertEquals(BigInteger.TWO, f.content());
        assertEquals(IntPolynomial.of(-2, 0, 3), f.primitivePart());
        assertEquals(IntPolynomial.ZERO, IntPolynomial.ZERO.primitivePart());
        assertThrows(ArithmeticException.class, () -> f.divideExactly(BigInteger.valueOf(4)));
        assertThrows(ArithmeticException.class, () -> f.divideExactly(BigInteger.ZERO));
        assertThrows(IllegalArgumentException.class, () -> f.pow(-1));
    }

    @Test
    void textIsThatOfGp() {
        assertEquals("25*t^2 - t + 500", IntPolynomial.of(500, -1, 25).toString("t"));
        assertEquals("-x^3 - 1", IntPolynomial.of(-1, 0, 0, -1).toString());
        assertEquals("0", IntPolynomial.ZERO.toString());
    }
}
