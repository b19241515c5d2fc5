package org.shimura.core.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.curve.Quotient;
import org.shimura.engine.Engines;
import org.shimura.math.lifting.Context;

class CountCheckTest {
    private static final Quotient FULL = Quotient.full(26, 1);

    /** The curve of Gonzalez and Rotger. */
    private static final BinaryForm SEXTIC = new BinaryForm(IntPolynomial.of(-169, 0, -24, 0, 19, 0, -2), 6);

    private static List<Integer> check(BinaryForm form) {
        return new CountCheck(new Context(Engines.named("java"), 1, (stage, done, total) -> {}), FULL)
                .require(List.of(form), List.of(List.of(1)));
    }

    @Test
    void publishedEquationPassesAtTheGoodPrimes() {
        assertEquals(List.of(3, 5, 7, 11, 17, 19, 23, 29, 31, 37, 41, 43), check(SEXTIC));
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 2, -2, 13, -13, 26, -26, 3, -11})
    void twistIsWithheld(long twist) {
        assertTrue(assertThrows(IllegalStateException.class, () -> check(SEXTIC.multiply(BigInteger.valueOf(twist))))
                .getMessage()
                .contains("disagrees with the trace formula"));
    }

    @Test
    void singularEquationIsWithheld() {
        assertThrows(IllegalStateException.class, () -> check(SEXTIC.multiply(SEXTIC)));
    }
}
