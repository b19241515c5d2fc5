package org.shimura.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs jobs under GNU time. They inherit the environment, and so JAVA_HOME.
 *
 * @param jvmOptions becomes SHIMURA_JAVA_OPTS
 */
record Stopwatch(Path scratch, String jvmOptions) implements Rounds.Timer {
    @Override
    public Run once(Job job) throws IOException, InterruptedException {
        System.err.println(job.label());
        Path output = scratch.resolve(Job.OUTPUT);
        Path memory = scratch.resolve("memory");
        Path log = scratch.resolve("log");
        Path input = Files.writeString(scratch.resolve("input"), job.input());
        List<String> command = new ArrayList<>(List.of("time", "-f", "%M", "-o", memory.toString()));
        command.addAll(job.command());
        ProcessBuilder builder = process(command)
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
            return new Run(
                    seconds,
                    1024 * kibibytes,
                    Files.size(output),
                    job.checksum().of(output));
        } finally {
            Files.deleteIfExists(output);
        }
    }

    ProcessBuilder process(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        builder.environment().put("SHIMURA_JAVA_OPTS", jvmOptions);
        return builder;
    }
}
