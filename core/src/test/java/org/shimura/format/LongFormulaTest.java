package org.shimura.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.math.lifting.Context;

class LongFormulaTest {
    /** It has zeros, ones and both signs, more terms than a flat sum takes, and numbers that Python would refuse. */
    @Test
    void itIsSpeltAsAShortPolynomialIs() {
        Random random = new Random(14);
        IntPolynomial f = IntPolynomial.generate(
                131,
                i -> BigInteger.valueOf(i % 3 - 1)
                        .multiply(i % 7 == 0 ? BigInteger.ONE : new BigInteger(15_000, random))
                        .shiftLeft(i == 130 ? 1 : 0));
        assertTrue(LongFormula.isWorthwhile(f));
        Value.Formula expected = Formulas.polynomial(f, "x");
        Value.Formula found = LongFormula.of(new Context(Tools.engine("java"), 2, (stage, done, total) -> {}), f);
        for (Notation notation : Notation.values()) {
            assertEquals(notation.spell(expected), notation.spell(found), notation.name());
        }
        assertEquals(
                ((Value.Sequence) expected.data())
                        .items().stream().map(c -> ((Value.Formula) c).data()).toList(),
                ((Value.Sequence) found.data()).items());
    }
}
