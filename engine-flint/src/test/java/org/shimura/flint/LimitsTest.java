package org.shimura.flint;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.contract.Tools;
import org.shimura.engine.Engine;

/** FLINT would abort the process on running out of memory, and cannot be interrupted. */
class LimitsTest {
    @Test
    void resultsLargerThanTheHeapAreRefusedAtOnce() {
        Engine engine = Tools.engine("flint");
        IntPolynomial longOne = IntPolynomial.generate(200_000, i -> BigInteger.ONE);
        IntPolynomial huge = IntPolynomial.constant(BigInteger.ONE.shiftLeft(100_000_000));
        BivariatePolynomial wide =
                BivariatePolynomial.inX(longOne).add(BivariatePolynomial.inY(IntPolynomial.X.pow(5)));
        long[][] many = new long[1_000_000][1];
        List<Runnable> calls = List.of(
                () -> engine.polynomials().multiply(longOne, huge),
                () -> engine.resultants().resultant(longOne, huge),
                () -> engine.resultants().eliminate(wide, wide),
                () -> engine.modular().dotProducts(PrimeField.of(2), many, many));
        for (Runnable call : calls) {
            assertTrue(
                    assertThrows(OutOfMemoryError.class, call::run).getMessage().contains("limits FLINT"));
        }
    }

    @Test
    void interruptIsAnsweredBeforeEnteringFlint() {
        Engine engine = Tools.engine("flint");
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> engine.factoring().factor(IntPolynomial.X));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
