package org.shimura;

/** Hears how far a computation has come. Calls may come from any of its threads, one at a time. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports one more step.
     *
     * @param stage a few words, such as {@code primes}; a new text starts a new count
     * @param done the steps finished in this stage
     * @param total the steps expected, which may be revised
     */
    void progress(String stage, long done, long total);
}
