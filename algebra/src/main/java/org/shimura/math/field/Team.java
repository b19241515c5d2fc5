package org.shimura.math.field;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.shimura.engine.Workers;
import org.shimura.internal.Interruption;

/**
 * Shares the steps of one computation among threads. The threads outlive a step, and with them the engine's tables. A
 * step that starts within another, or beside it, runs on its caller's thread alone.
 */
public final class Team implements Workers {

    /** Work of fewer word products than this does not repay waking a thread. */
    private static final long LEAST_SHARED = 200_000;

    private final int size;
    private final AtomicBoolean busy = new AtomicBoolean();

    /** Made when first used. Its threads end after a minute without work. */
    private static final class Pool {
        static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "shimura-team");
            thread.setDaemon(true);
            return thread;
        });
    }

    public Team(int size) {
        this.size = size;
    }

    @Override
    public int sizeFor(long work) {
        return size == 1 || busy.get() ? 1 : (int) Math.max(1, Math.min(size, work / LEAST_SHARED));
    }

    @Override
    public void forEach(int count, long work, IntConsumer task) {
        int threads = Math.min(count, sizeFor(work));
        if (threads <= 1 || !busy.compareAndSet(false, true)) {
            Workers.super.forEach(count, work, task);
            return;
        }
        try {
            new Step(count, task).run(threads - 1, true);
        } finally {
            busy.set(false);
        }
    }

    /** Runs long tasks on up to so many threads, while the caller waits, so that a failure can interrupt them all. */
    public static void delegate(int count, int threads, IntConsumer task) {
        if (Math.min(count, threads) <= 1) {
            ALONE.forEach(count, 0, task);
        } else {
            new Step(count, task).run(Math.min(count, threads), false);
        }
    }

    /** The first failure, or an interrupt of the caller, interrupts the helpers. All have ended when it is thrown. */
    private static final class Step {
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final Semaphore ended = new Semaphore(0);
        private final List<Thread> helpers = new ArrayList<>();
        private volatile @Nullable Throwable failure;

        /** The helpers that have begun, and whether others still may; guarded by the list of helpers. */
        private int begun;

        private boolean open = true;

        Step(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        void work() {
            try {
                for (int i = next.getAndIncrement(); i < count && failure == null; i = next.getAndIncrement()) {
                    Interruption.check();
                    task.accept(i);
                }
            } catch (RuntimeException | Error e) {
                fail(e);
            }
        }

        /** The pool clears a late interrupt before the thread's next work. */
        void help() {
            synchronized (helpers) {
                if (!open) {
                    return;
                }
                begun++;
                helpers.add(Thread.currentThread());
            }
            work();
            synchronized (helpers) {
                helpers.remove(Thread.currentThread());
            }
            ended.release();
        }

        private void fail(Throwable cause) {
            synchronized (helpers) {
                if (failure == null) {
                    failure = cause;
                    helpers.forEach(Thread::interrupt);
                }
            }
        }

        void run(int helping, boolean callerWorks) {
            for (int i = 0; i < helping; i++) {
                Pool.THREADS.execute(this::help);
            }
            int awaited = helping;
            if (callerWorks) {
                work();
                // No task is left, so a helper that still waits for a processor is not waited for.
                synchronized (helpers) {
                    open = false;
                    awaited = begun;
                }
            }
            try {
                ended.acquire(awaited);
            } catch (InterruptedException e) {
                fail(new CancellationException("interrupted"));
                ended.acquireUninterruptibly(awaited);
                Thread.currentThread().interrupt();
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
