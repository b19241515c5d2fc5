package org.shimura.math.field;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TeamTest {
    /** One task holds the helper until it is interrupted. The caller ends its own, and then waits for that one. */
    @Test
    void interruptOfTheCallerReachesTheHelpers() {
        Thread caller = Thread.currentThread();
        Semaphore helping = new Semaphore(0);
        AtomicBoolean reached = new AtomicBoolean();
        assertThrows(
                CancellationException.class,
                () -> new Team(2).forEach(2, Long.MAX_VALUE, task -> {
                    if (Thread.currentThread() == caller) {
                        helping.acquireUninterruptibly();
                        caller.interrupt();
                        return;
                    }
                    helping.release();
                    try {
                        new CountDownLatch(1).await();
                    } catch (InterruptedException e) {
                        reached.set(true);
                    }
                }));
        assertTrue(Thread.interrupted());
        assertTrue(reached.get());
    }
}
