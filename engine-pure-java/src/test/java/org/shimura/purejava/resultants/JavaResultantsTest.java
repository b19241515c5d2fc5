package org.shimura.purejava.resultants;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;

class JavaResultantsTest {
    /** Res_z(z^2 + xz + 2, 2z^2 + yz + 1), from PARI/GP. */
    @Test
    void reciprocalPairMatchesPari() {
        BivariatePolynomial f = BivariatePolynomial.of(List.of(IntPolynomial.of(2, 0, 1), IntPolynomial.X));
        BivariatePolynomial g = BivariatePolynomial.of(List.of(IntPolynomial.of(1, 0, 2), IntPolynomial.X));
        assertEquals(
                "2*x^2 - 5*x*y + 2*y^2 + 9",
                Tools.engine("java").resultants().eliminate(f, g).toString());
    }

    /** Negating one argument of degree n turns the symmetric shortcut off, and multiplies by (-1)^n. */
    @Test
    void symmetricShortcutAgreesWithTheGeneralCase() {
        Random random = new Random(3);
        for (int n = 1; n <= 7; n++) {
            int degree = n;
            BivariatePolynomial f = BivariatePolynomial.generate(
                    3, i -> IntPolynomial.of(random.longs(degree + 1L).toArray()));
            BivariatePolynomial g = BivariatePolynomial.generate(
                    3, i -> IntPolynomial.generate(degree + 1, j -> f.coefficient(i, degree - j)));
            BivariatePolynomial general = Tools.engine("java").resultants().eliminate(f, g.negate());
            assertEquals(
                    n % 2 == 0 ? general : general.negate(),
                    Tools.engine("java").resultants().eliminate(f, g));
        }
    }
}
