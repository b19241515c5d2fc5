package org.shimura.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What the whole-process parts have in common.
 *
 * @param launcher of the current tree
 * @param engines of the current tree; a part that needs only one takes the first
 * @param format of a modular polynomial, unless a part needs another
 */
record Setup(Rounds.Timer timer, Path launcher, List<String> engines, int threads, int repeats, String format) {
    /** A job that is all start-up. */
    static final String LEAST = modpoly(10, 7, "gp");

    static String modpoly(int curve, int level, String format) {
        return "modpoly --curve " + curve + " --level " + level + " --format " + format;
    }

    /** A whole polynomial in the coeffs format shows its fingerprint. */
    Job job(String arguments, String engine) {
        Job job = Job.shimura(launcher, arguments, engine, threads);
        return arguments.endsWith("--format coeffs") ? job.with(Checksum.FINGERPRINT) : job;
    }

    Job job(String arguments) {
        return job(arguments, engines.get(0));
    }

    /** Lets the launcher build the program, so that no measured run does, and finds a bad engine or option early. */
    void warmUp() throws IOException, InterruptedException {
        for (String engine : engines) {
            timer.once(job(LEAST, engine));
        }
    }

    Rounds rounds(List<Job> jobs) throws IOException, InterruptedException {
        return Rounds.run(timer, jobs, repeats);
    }

    String heading(String title) {
        return "## " + title + "\n\nWhole processes, with " + threads + " threads.\n\n";
    }
}
