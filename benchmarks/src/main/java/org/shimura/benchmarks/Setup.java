package org.shimura.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What the whole-process parts have in common.
 *
 * @param launcher of the current tree
 * @param engines of the current tree; a part that needs only one takes the first
 * @param format of this project's output, unless a part needs another
 */
record Setup(Rounds.Timer timer, Path launcher, List<String> engines, int threads, int repeats, String format) {
    static final int MAIN_CURVE = 10;
    static final int LEAST_LEVEL = 7;

    Job.Modpoly modpoly(int curve, int level, String engine) {
        return new Job.Modpoly(launcher, curve, level, engine, threads, format);
    }

    Job.Modpoly modpoly(int curve, int level) {
        return modpoly(curve, level, engines.get(0));
    }

    Setup withFormat(String other) {
        return new Setup(timer, launcher, engines, threads, repeats, other);
    }

    /** Lets the launcher build the program, so that no measured run does, and finds a bad engine or option early. */
    void warmUp() throws IOException, InterruptedException {
        for (String engine : engines) {
            timer.once(modpoly(MAIN_CURVE, LEAST_LEVEL, engine));
        }
    }

    Rounds rounds(List<Job> jobs) throws IOException, InterruptedException {
        return Rounds.run(timer, jobs, repeats);
    }

    String heading(String title) {
        return "## " + title + "\n\nWhole processes, with " + threads + " threads and `--format " + format + "`.\n\n";
    }
}
