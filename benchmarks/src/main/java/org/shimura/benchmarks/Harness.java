package org.shimura.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs a {@link Trial} under JMH. A fork inherits the options of this JVM.
 *
 * @param quick takes the least size alone
 * @param forks gives each figure a JVM of its own
 * @param millis the least length of an iteration
 */
record Harness(boolean quick, boolean forks, int millis) {
    private static final int WARMUPS = 1;
    private static final int ITERATIONS = 3;

    /** The warm-up is as long as this many iterations, and counts as one so that a slow call is not repeated. */
    private static final int WARMUP_LENGTH = 4;

    List<Integer> sizes(Workload workload) {
        return quick ? workload.sizes().subList(0, 1) : workload.sizes();
    }

    /** Returns the seconds a call in the fastest iteration, which is the least disturbed by the JIT compiler. */
    double seconds(Workload workload, int size, String contender) throws RunnerException {
        System.err.println(workload.name() + " " + size + " " + contender);
        Options options = new OptionsBuilder()
                .include(Trial.class.getName())
                .param("workload", workload.name())
                .param("size", Integer.toString(size))
                .param("contender", contender)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(forks ? 1 : 0)
                .warmupIterations(WARMUPS)
                .warmupTime(TimeValue.milliseconds((long) WARMUP_LENGTH * millis))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(millis))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return new Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }

    String description() {
        return "JMH, one thread, " + (forks ? "a fork for each figure" : "no forks") + ": the best of " + ITERATIONS
                + " iterations of " + millis + " ms, after " + WARMUP_LENGTH * millis + " ms of warm-up.";
    }
}
