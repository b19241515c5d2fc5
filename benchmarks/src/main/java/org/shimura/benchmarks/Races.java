package org.shimura.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shimura.benchmarks.Stopwatch.Run;

/**
 * Whole processes, one after another, each writing to a file.
 *
 * @param format of this project's output
 */
record Races(Stopwatch stopwatch, Path launcher, int threads, String format) {
    private static final int MAIN_CURVE = 10;
    private static final List<Integer> CURVES = List.of(MAIN_CURVE, 1, 6);
    private static final List<String> ENGINES = List.of("auto", "java");

    /** Lets the launcher build the program, so that no measured run does. */
    void warmUp() throws IOException, InterruptedException {
        stopwatch.once(modpoly(MAIN_CURVE, 7, "auto"));
    }

    String againstPari(int level) throws IOException, InterruptedException {
        Job pari = new Job.Polmodular(level, threads);
        Run yardstick = stopwatch.measure(pari);
        Table table = table("Over polmodular");
        addRow(table, pari, yardstick);
        for (int curve : CURVES) {
            for (String engine : ENGINES) {
                addRow(table, modpoly(curve, level, engine), yardstick);
            }
        }
        StringBuilder speedUps = new StringBuilder();
        for (String engine : threads > 1 ? ENGINES : List.<String>of()) {
            Job alone = new Job.Modpoly(launcher, MAIN_CURVE, level, engine, 1, format);
            addRow(table, alone, yardstick);
            double speedUp = stopwatch.measure(alone).seconds()
                    / stopwatch.measure(modpoly(MAIN_CURVE, level, engine)).seconds();
            speedUps.append("\nOn " + engine + ", " + threads + " threads are " + Table.number(speedUp)
                    + " times as fast as one.");
        }
        return heading("Against PARI/GP", format) + table
                + "\nPARI writes the coefficients of x^i y^j and x^j y^i apart, and shimura writes them once."
                + speedUps + "\n";
    }

    String growth(int from, int to) throws IOException, InterruptedException {
        Job small = modpoly(MAIN_CURVE, from, "auto");
        Job large = modpoly(MAIN_CURVE, to, "auto");
        Run base = stopwatch.measure(small);
        Table table = table("Over level " + from);
        addRow(table, small, base);
        addRow(table, large, base);
        double exponent = Math.log(stopwatch.measure(large).seconds() / base.seconds()) / Math.log((double) to / from);
        return heading("Growth", format) + table + "\nTime grows as N^" + Table.number(exponent) + ".\n";
    }

    /** Runs one level once, in the shorter format, which has a fingerprint. */
    String single(int level) throws IOException, InterruptedException {
        Job job = new Job.Modpoly(launcher, MAIN_CURVE, level, "auto", threads, "coeffs");
        Run run = stopwatch.once(job);
        Table table = new Table("Job", "Wall time (s)", "Peak RSS (MB)", "Output (MB)", "Fingerprint");
        table.add(
                job.label(),
                Table.number(run.seconds()),
                megabytes(run.peakBytes()),
                megabytes(run.outputBytes()),
                run.fingerprint().orElseThrow());
        return heading("Level " + level, "coeffs") + table;
    }

    Sweep sweep(List<Integer> levels) throws IOException, InterruptedException {
        List<Sweep.Point> points = new ArrayList<>();
        for (int level : levels) {
            points.add(point("PARI polmodular", level, new Job.Polmodular(level, threads)));
            for (int curve : CURVES.stream().sorted().toList()) {
                points.add(point("shimura, D = " + curve, level, modpoly(curve, level, "auto")));
            }
        }
        return new Sweep(points);
    }

    String heading(String title, String outputFormat) {
        return "## " + title + "\n\nWhole processes, with " + threads + " threads and `--format " + outputFormat
                + "`.\n\n";
    }

    private Sweep.Point point(String series, int level, Job job) throws IOException, InterruptedException {
        Run run = stopwatch.measure(job);
        return new Sweep.Point(series, level, run.seconds(), run.peakBytes());
    }

    private Job modpoly(int curve, int level, String engine) {
        return new Job.Modpoly(launcher, curve, level, engine, threads, format);
    }

    private static Table table(String ratio) {
        return new Table("Job", "Wall time (s)", ratio, "Peak RSS (MB)", "Output (MB)");
    }

    private void addRow(Table table, Job job, Run yardstick) throws IOException, InterruptedException {
        Run run = stopwatch.measure(job);
        table.add(
                job.label(),
                Table.number(run.seconds()),
                Table.number(run.seconds() / yardstick.seconds()),
                megabytes(run.peakBytes()),
                megabytes(run.outputBytes())
                        + run.fingerprint().stream()
                                .mapToObj(value -> ", fingerprint " + value)
                                .findFirst()
                                .orElse(""));
    }

    private static String megabytes(long bytes) {
        return Table.number(bytes / 1e6);
    }
}
