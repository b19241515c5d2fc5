package org.shimura.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A process that writes the file {@link #OUTPUT} in its working directory.
 *
 * @param label names it in a table
 * @param command starts it
 * @param input is what it reads on its standard input
 * @param checksum is what is kept of the output
 */
record Job(String label, List<String> command, String input, Checksum checksum) {
    static final String OUTPUT = "output";

    /** Runs a command of this project, whose arguments have no spaces. */
    static Job shimura(Path launcher, String arguments, String engine, int threads) {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments.split(" ", -1)));
        command.addAll(List.of("--engine=" + engine, "--threads=" + threads, "--quiet", "-o", OUTPUT));
        return new Job("`" + arguments + "`, " + engine, command, "", Checksum.NONE);
    }

    /** Runs statements of PARI/GP that write to the open file {@code out}, on stacks that start large and may grow. */
    static Job gp(String label, String statements, int threads) {
        String command = "gp -q -f -D nbthreads=" + threads
                + " -D parisize=256M -D parisizemax=16G -D threadsize=64M -D threadsizemax=4G";
        String input = "out = fileopen(\"" + OUTPUT + "\", \"w\"); iferr(" + statements
                + "; fileclose(out), E, print(E); quit(1))\n";
        return new Job(label, List.of(command.split(" ", -1)), input, Checksum.NONE);
    }

    /** Writes the value of an expression of PARI/GP. */
    static Job gp(String expression, int threads) {
        return gp(expression, "filewrite(out, " + expression + ")", threads);
    }

    Job with(Checksum other) {
        return new Job(label, command, input, other);
    }

    Job of(String tree) {
        return new Job(tree + ": " + label, command, input, checksum);
    }

    /** Returns the job whose process may use one core alone. */
    Job pinned(int core) {
        Stream<String> prefix = Stream.of("taskset", "-c", Integer.toString(core));
        return new Job(
                label + ", one core", Stream.concat(prefix, command.stream()).toList(), input, checksum);
    }
}
