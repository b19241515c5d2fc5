package org.shimura.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;
import org.shimura.benchmarks.EngineTimes.Case;
import org.shimura.engine.Engine;
import org.shimura.engine.EngineUnavailableException;
import org.shimura.engine.Engines;

/**
 * The Java engine against FLINT, a row for each workload.
 *
 * <p>Each case has 0.4 s of warm-up and 0.3 s of measurement, which leaves half of the default budget for the calls
 * that outlast an iteration.
 */
final class EngineComparison {
    private static final int MAIN_LEVEL = 101;

    /** How long after the budget a case that has begun may still end. */
    private static final Duration GRACE = Duration.ofMinutes(2);

    private final long start = System.nanoTime();
    private final EngineTimes times = new EngineTimes();
    private final Harness harness;
    private final List<Workload> workloads;
    private final Duration budget;
    private final Optional<String> flintProblem = flintProblem();
    private final List<Case> cases;
    private final Map<String, Integer> calls;

    /** No case begins after the budget is spent. */
    EngineComparison(Harness harness, List<Workload> workloads, Duration budget) throws IOException {
        this.harness = harness;
        this.workloads = workloads;
        this.budget = budget;
        cases = EngineTimes.schedule(
                harness, workloads, flintProblem.isEmpty() ? List.of("java", "flint") : List.of("java"));
        calls = Operations.callsOfMainJob(MAIN_LEVEL);
    }

    /** Saves the table after each case, and prints it however the run ends. */
    void run(Report report) throws IOException, InterruptedException {
        try {
            for (Case trial : cases) {
                if (elapsed().compareTo(budget) < 0 && !times.isTooSlow(trial)) {
                    times.put(trial, secondsOrAbandon(trial));
                    report.draft(section());
                }
            }
        } finally {
            report.publish(section());
        }
    }

    /** A call cannot be interrupted, and would disturb later figures, so abandoning one ends the whole run. */
    private double secondsOrAbandon(Case trial) throws IOException, InterruptedException {
        String name = trial.workload().name() + " at size " + trial.size() + " on " + trial.engine();
        FutureTask<Double> task = new FutureTask<>(() -> seconds(trial));
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(budget.plus(GRACE).minus(elapsed()).toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException(name + " did not end in time; raise --budget", e);
        } catch (ExecutionException e) {
            throw new IllegalStateException(name + " failed", e);
        }
    }

    private double seconds(Case trial) throws RunnerException {
        Workload.Task task = trial.workload().at(trial.size());
        Engine engine = Engines.named(trial.engine());
        long before = System.nanoTime();
        task.on(engine);
        double first = (System.nanoTime() - before) / 1e9;
        return first > EngineTimes.LONG_SECONDS
                ? first
                : harness.seconds(trial.workload(), trial.size(), trial.engine());
    }

    private String section() {
        Table table = new Table("Operation", "Input", "Calls", "n", "java", "flint", "java/flint");
        for (Workload workload : workloads) {
            Function<Integer, Optional<Double>> java = n -> times.of(new Case(workload, n, "java"));
            Function<Integer, Optional<Double>> flint = n -> times.of(new Case(workload, n, "flint"));
            Integer count = calls.get(workload.name());
            table.add(
                    count == null ? workload.name() : "**" + workload.name() + "**",
                    workload.shape(),
                    count == null ? "" : count,
                    cell(workload, n -> Optional.of(n.toString())),
                    cell(workload, n -> java.apply(n).map(Table::milliseconds)),
                    cell(workload, n -> flint.apply(n).map(Table::milliseconds)),
                    cell(
                            workload,
                            n -> java.apply(n).flatMap(a -> flint.apply(n).map(b -> Table.number(a / b)))));
        }
        return "## Java against FLINT\n\n" + harness.description() + " Times are in ms, one for each n.\n"
                + "Both engines get the same primes of " + Inputs.PRIME_BITS + " bits, the size that the Java engine"
                + " likes, in the modular operations and chineseRemainder. For Phi_N each chooses its own.\n"
                + "The main job uses the operations in bold, and Calls counts them for level " + MAIN_LEVEL
                + " on curve 10.\nA first call that takes over " + EngineTimes.LONG_SECONDS
                + " s is timed once, and larger sizes are left out. So is what has not begun after "
                + budget.toSeconds() + " s. A dash marks both.\n"
                + flintProblem
                        .map(problem -> "\nFLINT is skipped: " + problem + "\n")
                        .orElse("")
                + "\n" + table + "\nThis part measured " + times.count() + " of " + cases.size() + " cases in "
                + elapsed().toSeconds() + " s.\n";
    }

    private String cell(Workload workload, Function<Integer, Optional<String>> entry) {
        return harness.sizes(workload).stream()
                .map(size -> entry.apply(size).orElse("-"))
                .collect(Collectors.joining(", "));
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private static Optional<String> flintProblem() {
        try {
            Engines.named("flint");
            return Optional.empty();
        } catch (EngineUnavailableException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
