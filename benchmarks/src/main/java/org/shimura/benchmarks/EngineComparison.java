package org.shimura.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import org.shimura.engine.EngineUnavailableException;
import org.shimura.engine.Engines;

/** The Java engine against FLINT, a row for each workload. */
final class EngineComparison {
    private static final int MAIN_LEVEL = 101;

    private EngineComparison() {}

    static String run(Harness harness, List<Workload> workloads) throws IOException, RunnerException {
        String absence = "";
        try {
            Engines.named("flint");
        } catch (EngineUnavailableException e) {
            absence = "\nFLINT is skipped: " + e.getMessage() + "\n";
        }
        Map<String, Integer> calls = Operations.callsOfMainJob(MAIN_LEVEL);
        Table table = new Table("Operation", "Input", "Calls", "n", "java", "flint", "java/flint");
        for (Workload workload : workloads) {
            List<Integer> sizes = harness.sizes(workload);
            List<Double> java = new ArrayList<>();
            List<Double> flint = new ArrayList<>();
            List<String> ratios = new ArrayList<>();
            for (int i = 0; i < sizes.size(); i++) {
                java.add(harness.seconds(workload, sizes.get(i), "java"));
                if (absence.isEmpty()) {
                    flint.add(harness.seconds(workload, sizes.get(i), "flint"));
                    ratios.add(Table.number(java.get(i) / flint.get(i)));
                }
            }
            Integer count = calls.get(workload.name());
            table.add(
                    count == null ? workload.name() : "**" + workload.name() + "**",
                    workload.shape(),
                    count == null ? "" : count,
                    String.join(", ", sizes.stream().map(String::valueOf).toList()),
                    milliseconds(java),
                    milliseconds(flint),
                    String.join(", ", ratios));
        }
        return "## Java against FLINT\n\n" + harness.description() + " Times are in ms, one for each n.\n"
                + "The main job uses the operations in bold, and Calls counts them for level " + MAIN_LEVEL
                + " on curve 10.\n" + absence + "\n" + table;
    }

    private static String milliseconds(List<Double> seconds) {
        return String.join(", ", seconds.stream().map(Table::milliseconds).toList());
    }
}
