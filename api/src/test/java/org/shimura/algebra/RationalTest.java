package org.shimura.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void fractionsHaveOneForm() {
        assertEquals("-3/4", Rational.of(6, -8).toString());
        assertEquals("5", Rational.of(-10, -2).toString());
        assertEquals(Rational.ZERO, Rational.of(0, -9));
        assertEquals(Rational.of(1, 2).hashCode(), Rational.of(-2, -4).hashCode());
        assertEquals("9223372036854775808", Rational.of(Long.MIN_VALUE, -1).toString());
        assertTrue(Rational.of(4, 2).isInteger());
        assertNotEquals(Rational.of(1, 2), Rational.of(1, 3));
    }

    @Test
    void arithmeticIsExact() {
        Rational a = Rational.of(1, 6);
        Rational b = Rational.of(-3, 10);
        assertEquals(Rational.of(-2, 15), a.add(b));
        assertEquals(Rational.of(7, 15), a.subtract(b));
        assertEquals(Rational.of(-1, 20), a.multiply(b));
        assertEquals(Rational.of(-5, 9), a.divide(b));
        assertEquals(Rational.of(-1000, 27), b.pow(-3));
        assertEquals(Rational.ONE, Rational.ZERO.pow(0));
        assertTrue(b.compareTo(a) < 0 && a.compareTo(Rational.of(1, 7)) > 0);
    }

    @Test
    void divisionByZeroIsRefused() {
        assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
        assertThrows(ArithmeticException.class, () -> Rational.ONE.divide(Rational.ZERO));
        assertThrows(ArithmeticException.class, () -> Rational.ZERO.pow(-1));
    }
}
