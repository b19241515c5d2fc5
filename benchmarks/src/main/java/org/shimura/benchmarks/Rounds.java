package org.shimura.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * The jobs of one comparison, run in turn, round after round. A machine's speed drifts, so times are divided only
 * within a round.
 */
final class Rounds {
    static final String METHOD = "The jobs take turns. A time is the median over the rounds, a ratio is the median of"
            + " the ratios within rounds, and a peak is the greatest.";

    private final List<Job> jobs;
    private final List<Map<Job, Run>> rounds;

    /** Runs a job to its end. */
    interface Timer {
        Run once(Job job) throws IOException, InterruptedException;
    }

    private Rounds(List<Job> jobs, List<Map<Job, Run>> rounds) {
        this.jobs = List.copyOf(jobs);
        this.rounds = List.copyOf(rounds);
    }

    /** Runs distinct jobs, of which the first is the yardstick. */
    static Rounds run(Timer timer, List<Job> jobs, int count) throws IOException, InterruptedException {
        List<Map<Job, Run>> rounds = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Map<Job, Run> round = new HashMap<>();
            for (Job job : jobs) {
                round.put(job, timer.once(job));
            }
            rounds.add(round);
        }
        return new Rounds(jobs, rounds);
    }

    List<Job> jobs() {
        return jobs;
    }

    int count() {
        return rounds.size();
    }

    /** Returns the median time and the greatest peak, with the output of the first round. */
    Run summary(Job job) {
        List<Run> runs = runs(job);
        return new Run(
                median(runs.stream().mapToDouble(Run::seconds)),
                runs.stream().mapToLong(Run::peakBytes).max().orElseThrow(),
                runs.get(0).outputBytes(),
                runs.get(0).checksum());
    }

    /** Returns the median over the rounds of the time of a job divided by that of the yardstick. */
    double ratio(Job job) {
        return median(rounds.stream().mapToDouble(round -> time(round, job) / time(round, jobs.get(0))));
    }

    private static double time(Map<Job, Run> round, Job job) {
        return Objects.requireNonNull(round.get(job)).seconds();
    }

    /** Tells whether every run has the same checksum. */
    boolean agree() {
        return jobs.stream()
                        .flatMap(job -> runs(job).stream())
                        .map(Run::checksum)
                        .distinct()
                        .count()
                == 1;
    }

    private List<Run> runs(Job job) {
        return rounds.stream().map(round -> round.get(job)).toList();
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
