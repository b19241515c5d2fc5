package org.shimura.purejava;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Factoring;

class JavaFactoringTest {
    private final Factoring factoring = new JavaEngine().factoring();

    /** The factors are the cyclotomic polynomials, one for each divisor; the degrees are Euler's totients. */
    @Test
    void x120Minus1SplitsIntoCyclotomicPolynomials() {
        List<Integer> degrees =
                factoring.factor(IntPolynomial.X.pow(120).subtract(IntPolynomial.ONE)).factors().stream()
                        .map(factor -> factor.base().degree())
                        .toList();
        assertEquals(List.of(1, 1, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 16, 16, 32), degrees);
    }

    /** Primes start at 2^20. This is not squarefree modulo the first, and loses its degree modulo the next. */
    @Test
    void unsuitablePrimesAreSkipped() {
        BigInteger first = BigInteger.ONE.shiftLeft(20).nextProbablePrime();
        List<Factor<IntPolynomial>> factors = List.of(
                new Factor<>(IntPolynomial.of(4 * first.longValue(), 0, 1), 1),
                new Factor<>(IntPolynomial.of(1, first.nextProbablePrime().longValue()), 1));
        assertEquals(
                new Factorization<>(BigInteger.ONE, factors),
                factoring.factor(factors.get(0).base().multiply(factors.get(1).base())));
    }

    /** At every x from 0 to 39, y^2 - 1 - x(x - 1)...(x - 39) splits, yet it is irreducible. */
    @Test
    void pointsThatSplitAnIrreducibleFactorAreReplaced() {
        IntPolynomial vanishing = IntPolynomial.ONE;
        for (int a = 0; a < 40; a++) {
            vanishing = vanishing.multiply(IntPolynomial.of(-a, 1));
        }
        BivariatePolynomial g =
                BivariatePolynomial.inX(vanishing).subtract(BivariatePolynomial.inY(IntPolynomial.of(-1, 0, 1)));
        BivariatePolynomial h =
                BivariatePolynomial.X.multiply(BivariatePolynomial.Y).add(BivariatePolynomial.ONE);
        assertEquals(
                new Factorization<>(BigInteger.ONE, List.of(new Factor<>(g, 2), new Factor<>(h, 1))),
                factoring.factor(g.multiply(g).multiply(h)));
    }
}
