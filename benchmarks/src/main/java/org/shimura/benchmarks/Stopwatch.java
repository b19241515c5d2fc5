package org.shimura.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Runs jobs under GNU time. A job that several parts need is measured once. */
final class Stopwatch {
    private final Path scratch;
    private final int repeats;
    private final Map<Job, Run> measured = new HashMap<>();

    /** The wall time, the peak resident memory, the size of the output, and its fingerprint if it is in coeffs. */
    record Run(double seconds, long peakBytes, long outputBytes, OptionalLong fingerprint) {}

    Stopwatch(Path scratch, int repeats) {
        this.scratch = scratch;
        this.repeats = repeats;
    }

    /** Returns the run with the median time. */
    Run measure(Job job) throws IOException, InterruptedException {
        Run median = measured.get(job);
        if (median == null) {
            List<Run> runs = new ArrayList<>();
            for (int i = 0; i < repeats; i++) {
                runs.add(once(job));
            }
            runs.sort(Comparator.comparingDouble(Run::seconds));
            median = runs.get(repeats / 2);
            measured.put(job, median);
        }
        return median;
    }

    Run once(Job job) throws IOException, InterruptedException {
        System.err.println(job.label());
        Path output = scratch.resolve("phi");
        Path memory = scratch.resolve("memory");
        Path log = scratch.resolve("log");
        Path input = Files.writeString(scratch.resolve("input"), job.input(output));
        List<String> command = new ArrayList<>(List.of("time", "-f", "%M", "-o", memory.toString()));
        command.addAll(job.command(output));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(input.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        try {
            long start = System.nanoTime();
            int status = builder.start().waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != 0 || !Files.exists(output)) {
                throw new IOException(job.label() + " failed with status " + status + ": "
                        + Files.readString(log).strip());
            }
            long kibibytes = Long.parseLong(Files.readString(memory).strip());
            return new Run(seconds, 1024 * kibibytes, Files.size(output), fingerprint(job, output));
        } finally {
            Files.deleteIfExists(output);
        }
    }

    private static OptionalLong fingerprint(Job job, Path output) throws IOException {
        if (job instanceof Job.Modpoly modpoly && modpoly.format().equals("coeffs")) {
            try (InputStream in = Files.newInputStream(output)) {
                return OptionalLong.of(Fingerprint.of(in));
            }
        }
        return OptionalLong.empty();
    }
}
