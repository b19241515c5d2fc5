package org.shimura.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.shimura.engine.Engines;

/**
 * One call to Rings, compared with the Java engine. It has a JVM to itself, because Rings cannot be interrupted.
 *
 * @param seconds of that first call
 * @param agrees whether the answers are equal
 */
record RingsProbe(double seconds, boolean agrees) {
    /** Returns nothing if the call outlasts the cap. */
    static Optional<RingsProbe> run(Workload workload, int size, int capSeconds)
            throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        RingsProbe.class.getName(),
                        workload.name(),
                        Integer.toString(size))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader out = child.inputReader(StandardCharsets.UTF_8)) {
            boolean prepared = out.readLine() != null;
            if (prepared && !child.waitFor(capSeconds, TimeUnit.SECONDS)) {
                return Optional.empty();
            }
            if (child.waitFor() != 0) {
                throw new IOException("Rings failed on " + workload.name() + " at size " + size + ", as shown above");
            }
            return Optional.of(
                    new RingsProbe(Double.parseDouble(out.readLine()), Boolean.parseBoolean(out.readLine())));
        } finally {
            child.destroyForcibly();
        }
    }

    /** Prints a line when the input is ready, then the two components. */
    public static void main(String[] arguments) {
        probe((PeerTask<?>) Workload.named(arguments[0]).at(Integer.parseInt(arguments[1])));
    }

    private static <R> void probe(PeerTask<R> task) {
        Object expected = task.on(Engines.named("java"));
        System.out.println("prepared");
        long start = System.nanoTime();
        R result = task.rings().get();
        System.out.println((System.nanoTime() - start) / 1e9);
        System.out.println(expected.equals(task.translation().apply(result)));
    }
}
