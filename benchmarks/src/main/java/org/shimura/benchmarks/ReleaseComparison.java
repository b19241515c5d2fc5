package org.shimura.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The current tree against a release, in time, memory and output.
 *
 * @param section of the report
 * @param identical whether all the runs of each case wrote the same bytes
 */
record ReleaseComparison(String section, boolean identical) {
    static final List<Case> CASES = List.of(new Case(10, Setup.LEAST_LEVEL), new Case(206, 211), new Case(10, 503));
    static final List<Case> QUICK_CASES = List.of(new Case(10, Setup.LEAST_LEVEL), new Case(206, 13), new Case(10, 53));

    /** The least level is all start-up, whose time varies much from run to run. */
    private static final int START_UP_ROUNDS = 15;

    private static final String FORMAT = "coeffs";

    /** One modular polynomial. */
    record Case(int curve, int level) {}

    static ReleaseComparison run(Setup common, Release release, List<Case> cases)
            throws IOException, InterruptedException {
        Setup setup = common.withFormat(FORMAT);
        // The release builds itself in this run.
        setup.timer().once(released(setup, release, new Case(Setup.MAIN_CURVE, Setup.LEAST_LEVEL)));
        Table table = new Table("Job", "Rounds", "Wall time (s)", "Speed-up", "Peak RSS (MB)", "SHA-256", "Bytes");
        boolean identical = true;
        for (Case task : cases) {
            List<Job> jobs = new ArrayList<>(List.of(released(setup, release, task)));
            for (String engine : setup.engines()) {
                jobs.add(new Job.Digested("current", setup.modpoly(task.curve(), task.level(), engine)));
            }
            int least = task.level() == Setup.LEAST_LEVEL ? START_UP_ROUNDS : 1;
            Rounds rounds = Rounds.run(setup.timer(), jobs, Math.max(least, setup.repeats()));
            for (Job job : jobs) {
                Run run = rounds.summary(job);
                identical &= rounds.agrees(job);
                table.add(
                        job.label(),
                        rounds.count(),
                        Table.number(run.seconds()),
                        Table.number(rounds.ratio(rounds.yardstick(), job)),
                        Table.megabytes(run.peakBytes()),
                        abbreviate(run.checksum()),
                        rounds.agrees(job) ? "same" : "**DIFFER**");
            }
        }
        return new ReleaseComparison(
                setup.heading("Against the release, " + abbreviate(release.commit())) + table + "\n" + Rounds.METHOD
                        + "\nThe bytes of every run are compared with those of the release's first.\n",
                identical);
    }

    private static Job released(Setup setup, Release release, Case task) {
        return new Job.Digested(
                "release",
                new Job.Modpoly(release.launcher(), task.curve(), task.level(), "auto", setup.threads(), FORMAT));
    }

    private static String abbreviate(String hash) {
        return hash.substring(0, Math.min(12, hash.length()));
    }
}
