package org.shimura.math.lifting;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engine;
import org.shimura.internal.Interruption;
import org.shimura.math.field.FiniteField;

/**
 * The resources of one computation.
 *
 * @param engine does the algebra
 * @param threads the most that may work at once
 * @param progress hears how far it has come
 */
public record Context(Engine engine, int threads, Progress progress) {
    /** Hears of progress, from one thread at a time. */
    public interface Progress {
        void report(String stage, long done, long total);
    }

    public FiniteField field(long prime) {
        return new FiniteField(PrimeField.of(prime), engine.modular());
    }

    /** Returns the primes that the engine likes. */
    public PrimeSupply primes() {
        return new PrimeSupply(engine.modular().primeBits());
    }

    /** Returns the context for a step whose progress is reported under one name. */
    public Context named(String stage) {
        return new Context(engine, threads, (name, done, total) -> progress.report(stage, done, total));
    }

    /** Returns the context for a step that is too small to report. */
    public Context quiet() {
        return new Context(engine, threads, (stage, done, total) -> {});
    }

    /** Returns the context for one of many tasks that already run in parallel. */
    public Context sequential() {
        return new Context(engine, 1, progress).quiet();
    }

    /** Runs the tasks 0 to count - 1 in parallel, starting them in that order, and reports them as a stage. */
    public void forEach(String stage, int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        onThreads(count, () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                Interruption.check();
                task.accept(i);
                synchronized (done) {
                    progress.report(stage, done.incrementAndGet(), count);
                }
            }
        });
    }

    /**
     * Runs copies of a worker, and returns when all have ended. The first failure, or an interrupt,
     * interrupts the others and is thrown.
     */
    public void onThreads(int most, Runnable worker) {
        if (Math.min(threads, most) <= 1) {
            worker.run();
            return;
        }
        List<Thread> team = new ArrayList<>();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        for (int i = 0; i < Math.min(threads, most); i++) {
            Thread thread = new Thread(worker, "shimura-" + i);
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, cause) -> fail(team, failure, cause));
            team.add(thread);
        }
        synchronized (team) {
            team.forEach(Thread::start);
        }
        boolean interrupted = false;
        for (int i = 0; i < team.size(); ) {
            try {
                team.get(i).join();
                i++;
            } catch (InterruptedException e) {
                interrupted = true;
                fail(team, failure, new CancellationException("interrupted"));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
    }

    private static void fail(List<Thread> team, AtomicReference<Throwable> failure, Throwable cause) {
        if (failure.compareAndSet(null, cause)) {
            synchronized (team) {
                team.forEach(Thread::interrupt);
            }
        }
    }
}
