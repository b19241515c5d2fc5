package org.shimura.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.contract.Tools;
import org.shimura.math.lifting.Context;

class FormulasTest {
    private final Context context = new Context(Tools.engine("java"), 2, (stage, done, total) -> {});

    /** It has zeros, ones and both signs, more terms than a flat sum takes, and numbers that Python would refuse. */
    @Test
    void longPolynomialIsSpeltAsAShortPolynomialIs() {
        Random random = new Random(14);
        IntPolynomial f = IntPolynomial.generate(
                131,
                i -> BigInteger.valueOf(i % 3 - 1)
                        .multiply(i % 7 == 0 ? BigInteger.ONE : new BigInteger(15_000, random))
                        .shiftLeft(i == 130 ? 1 : 0));
        assertFalse(Digits.isSmall(f.coefficients()));
        Value.Formula expected = Formulas.polynomial(f, "x");
        Value.Formula found = Formulas.polynomial(context, f, "x");
        for (Notation notation : Notation.values()) {
            assertEquals(notation.spell(expected), notation.spell(found), notation.name());
        }
        assertEquals(
                f.coefficients().stream().map(c -> new Value.Text(c.toString())).toList(),
                ((Value.Sequence) found.data())
                        .items().stream().map(c -> ((Value.Formula) c).data()).toList());
    }

    /** These make several batches, and a fraction takes two places in one. */
    @Test
    void longNumbersKeepTheirOrderAndSigns() {
        Random random = new Random(15);
        List<Rational> values = IntStream.range(0, 900)
                .mapToObj(i -> Rational.of(
                        new BigInteger(20_000, random).multiply(BigInteger.valueOf(i % 3 - 1)),
                        BigInteger.valueOf(i % 5 + 1)))
                .toList();
        assertEquals(
                values.stream().map(Rational::toString).toList(),
                Formulas.numbers(context, values).stream()
                        .map(Notation.GP::spell)
                        .toList());
    }
}
