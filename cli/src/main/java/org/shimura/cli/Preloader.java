package org.shimura.cli;

import org.shimura.ShimuraCurve;
import org.shimura.engine.Engines;

/** Loads what nearly every command needs on a second processor, while the first reads the command line. */
final class Preloader extends Thread {
    Preloader() {
        super("shimura-preloader");
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            ShimuraCurve.named("1");
            Engines.named("java").modular().primeBits();
        } catch (RuntimeException | LinkageError e) {
            // A command that needs the same will meet the same fault, and report it.
        }
    }

    /** Waits for the end, so that no class is initialised from two threads. */
    void finish() {
        try {
            join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
