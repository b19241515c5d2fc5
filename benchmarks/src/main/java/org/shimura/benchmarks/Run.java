package org.shimura.benchmarks;

/** One process: its wall time, its peak resident memory, and the size and {@link Checksum} of its output. */
record Run(double seconds, long peakBytes, long outputBytes, String checksum) {}
