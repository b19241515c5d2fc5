package org.shimura.flint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.engine.Engine;
import org.shimura.engine.ForwardingEngine;

/** The path of systems other than Linux. */
class HostedEngineTest {
    private static final IntPolynomial X = IntPolynomial.X;

    /** Returns a hosted engine that runs the hook before each product. */
    private static Engine hosted(Runnable hook) {
        return new HostedEngine(new ForwardingEngine(Tools.engine("flint")) {
            @Override
            public String name() {
                return "hooked";
            }

            @Override
            public String version() {
                return "0";
            }

            @Override
            public IntPolynomial multiply(IntPolynomial f, IntPolynomial g) {
                hook.run();
                return super.multiply(f, g);
            }
        });
    }

    @Test
    void operationRunsOnAThreadThatDoesNotHoldUpTheExit() {
        Engine engine = hosted(() -> {
            assertEquals("shimura-flint", Thread.currentThread().getName());
            assertTrue(Thread.currentThread().isDaemon());
        });
        assertEquals(IntPolynomial.of(0, 0, 1), engine.polynomials().multiply(X, X));
    }

    @Test
    void failureReachesTheCallerUnwrapped() {
        Engine engine = hosted(() -> {});
        assertThrows(ArithmeticException.class, () -> engine.polynomials().divide(X, IntPolynomial.ZERO));
    }

    @Test
    void interruptOfTheCallerReachesTheOperation() throws InterruptedException {
        Thread caller = Thread.currentThread();
        CountDownLatch interrupted = new CountDownLatch(1);
        Engine engine = hosted(() -> {
            caller.interrupt();
            try {
                TimeUnit.MINUTES.sleep(1);
            } catch (InterruptedException e) {
                interrupted.countDown();
            }
        });
        try {
            assertThrows(CancellationException.class, () -> engine.polynomials().multiply(X, X));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertTrue(interrupted.await(1, TimeUnit.MINUTES));
    }
}
