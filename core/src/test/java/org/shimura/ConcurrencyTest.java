package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("It brings its own threads.")
class ConcurrencyTest {
    @ParameterizedTest
    @ValueSource(strings = {"java", "flint"})
    void oneInstanceServesConcurrentCallers(String engine) throws Exception {
        Shimura shimura = Reference.on(engine).withThreads(3);
        ExecutorService pool = Executors.newFixedThreadPool(6);
        try {
            List<Future<?>> calls = new ArrayList<>();
            for (int i = 0; i < 24; i++) {
                int d = List.of(6, 10, 14, 15).get(i % 4);
                int level = i % 3 == 0 ? 11 : 13;
                calls.add(pool.submit(() -> assertEquals(
                        Reference.modularPolynomial(d + "-" + level),
                        shimura.modularPolynomial(ShimuraCurve.of(d), level).polynomial())));
            }
            for (Future<?> call : calls) {
                call.get();
            }
        } finally {
            pool.shutdown();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void interruptStopsTheWorkAndKeepsTheFlag(int threads) {
        Thread caller = Thread.currentThread();
        AtomicLong primes = new AtomicLong();
        Shimura shimura = Reference.on("java").withThreads(threads).withProgress((stage, done, total) -> {
            primes.set(done);
            caller.interrupt();
        });
        assertThrows(CancellationException.class, () -> shimura.modularPolynomial(ShimuraCurve.of(6), 101));
        assertTrue(Thread.interrupted());
        assertTrue(primes.get() < 70, "the whole job takes about 140 primes");
    }

    @Test
    void evaluatorThatWasCancelledStillAvoidsZ() {
        GaloisField field = GaloisField.of(Modulus.of((1L << 61) - 1));
        Set<String> stages = new TreeSet<>();
        FaultyEngine engine = FaultyEngine.thatInterrupts("ModularKernels.roots");
        Evaluator evaluator = Evaluator.of(
                Shimura.using(engine).withThreads(1).withProgress((stage, done, total) -> stages.add(stage)),
                ShimuraCurve.of(10),
                101,
                field);
        assertThrows(CancellationException.class, evaluator::monicPolynomial);
        assertTrue(Thread.interrupted());
        assertEquals(
                Evaluator.of(Reference.on("java"), ShimuraCurve.of(10), 101, field)
                        .monicPolynomial(),
                evaluator.monicPolynomial());
        assertFalse(stages.contains("primes"), stages::toString);
    }
}
