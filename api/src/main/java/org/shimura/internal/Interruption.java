package org.shimura.internal;

import java.util.concurrent.CancellationException;

/** The one way in which long loops honour {@link Thread#interrupt()}. */
public final class Interruption {
    private Interruption() {}

    /** Throws {@link CancellationException} if this thread is interrupted, and leaves its flag set. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
