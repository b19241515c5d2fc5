package org.shimura.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Whole processes of the current tree, against PARI/GP and against each other. */
record Races(Setup setup) {
    private static final int CLASSICAL_CURVE = 1;
    private static final List<Integer> CURVES = List.of(Setup.MAIN_CURVE, CLASSICAL_CURVE, 6);

    String againstPari(int level, int classicalLevel) throws IOException, InterruptedException {
        Table table = table("Over polmodular");
        addRows(table, race(level, CURVES));
        if (classicalLevel != level) {
            addRows(table, race(classicalLevel, List.of(CLASSICAL_CURVE)));
        }
        return setup.heading("Against PARI/GP") + table + method()
                + "PARI writes the coefficients of x^i y^j and x^j y^i apart, and shimura writes them once.\n";
    }

    /** Compares several threads with one, which shares its core with the JIT compiler and the collector. */
    String threads(int level, int core) throws IOException, InterruptedException {
        Table table = table("Speed-up");
        for (String engine : setup.engines()) {
            Job alone = new Job.Pinned(
                    new Job.Modpoly(setup.launcher(), Setup.MAIN_CURVE, level, engine, 1, setup.format()), core);
            Rounds rounds = setup.rounds(List.of(alone, setup.modpoly(Setup.MAIN_CURVE, level, engine)));
            for (Job job : rounds.jobs()) {
                addRow(table, job, rounds.summary(job), rounds.ratio(alone, job));
            }
        }
        return setup.heading("Against one core") + table + method();
    }

    String growth(int from, int to) throws IOException, InterruptedException {
        Job small = setup.modpoly(Setup.MAIN_CURVE, from);
        Job large = setup.modpoly(Setup.MAIN_CURVE, to);
        Rounds rounds = setup.rounds(List.of(small, large));
        Table table = table("Over level " + from);
        addRows(table, rounds);
        double exponent = Math.log(rounds.ratio(large, small)) / Math.log((double) to / from);
        return setup.heading("Growth") + table + method() + "Time grows as N^" + Table.number(exponent) + ".\n";
    }

    /** Runs one level once, in the shorter format, which has a fingerprint. */
    String single(int level) throws IOException, InterruptedException {
        Setup coeffs = setup.withFormat("coeffs");
        Job job = coeffs.modpoly(Setup.MAIN_CURVE, level);
        Run run = setup.timer().once(job);
        Table table = new Table("Job", "Wall time (s)", "Peak RSS (MB)", "Output (MB)", "Fingerprint");
        table.add(
                job.label(),
                Table.number(run.seconds()),
                Table.megabytes(run.peakBytes()),
                Table.megabytes(run.outputBytes()),
                run.checksum());
        return coeffs.heading("Level " + level) + table;
    }

    Sweep sweep(List<Integer> levels) throws IOException, InterruptedException {
        List<Sweep.Point> points = new ArrayList<>();
        for (int level : levels) {
            List<Job> jobs = new ArrayList<>(List.of(new Job.Polmodular(level, setup.threads())));
            CURVES.stream().sorted().forEach(curve -> jobs.add(setup.modpoly(curve, level)));
            Rounds rounds = setup.rounds(jobs);
            for (Job job : jobs) {
                String series = job instanceof Job.Modpoly ours ? "shimura, D = " + ours.curve() : "PARI polmodular";
                Run run = rounds.summary(job);
                points.add(new Sweep.Point(series, level, run.seconds(), run.peakBytes()));
            }
        }
        return new Sweep(points);
    }

    private Rounds race(int level, List<Integer> curves) throws IOException, InterruptedException {
        List<Job> jobs = new ArrayList<>(List.of(new Job.Polmodular(level, setup.threads())));
        for (int curve : curves) {
            for (String engine : setup.engines()) {
                jobs.add(setup.modpoly(curve, level, engine));
            }
        }
        return setup.rounds(jobs);
    }

    private String method() {
        return "\nRounds: " + setup.repeats() + ". " + Rounds.METHOD + "\n";
    }

    private static Table table(String ratio) {
        return new Table("Job", "Wall time (s)", ratio, "Peak RSS (MB)", "Output (MB)");
    }

    private static void addRows(Table table, Rounds rounds) {
        for (Job job : rounds.jobs()) {
            addRow(table, job, rounds.summary(job), rounds.ratio(job, rounds.yardstick()));
        }
    }

    private static void addRow(Table table, Job job, Run run, double ratio) {
        table.add(
                job.label(),
                Table.number(run.seconds()),
                Table.number(ratio),
                Table.megabytes(run.peakBytes()),
                Table.megabytes(run.outputBytes())
                        + (run.checksum().isEmpty() ? "" : ", fingerprint " + run.checksum()));
    }
}
