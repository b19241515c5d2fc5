package org.shimura.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** The Java engine against Rings, on resultants and factoring. */
final class RingsComparison {
    /** A first call this long has warmed itself up, and is not repeated. */
    private static final int LONG_SECONDS = 5;

    private RingsComparison() {}

    static String run(Harness harness, List<Workload> workloads, int capSeconds)
            throws IOException, InterruptedException, RunnerException {
        Table table = new Table("Operation", "Input", "n", "java", "Rings", "java/Rings", "Answers");
        for (Workload workload : workloads) {
            for (int size : harness.sizes(workload)) {
                double java = harness.seconds(workload, size, "java");
                Optional<RingsProbe> probe = RingsProbe.run(workload, size, capSeconds);
                double first = probe.map(RingsProbe::seconds).orElse((double) capSeconds);
                boolean capped = probe.isEmpty();
                double rings = capped || first > LONG_SECONDS ? first : harness.seconds(workload, size, Trial.RINGS);
                table.add(
                        workload.name(),
                        workload.shape(),
                        size,
                        Table.milliseconds(java),
                        (capped ? "> " : "") + Table.milliseconds(rings),
                        (capped ? "< " : "") + Table.number(java / rings),
                        probe.map(done -> done.agrees() ? "equal" : "**DIFFER**")
                                .orElse("not compared"));
            }
        }
        return "## Java against Rings\n\n" + harness.description()
                + " Times are in ms.\nA call to Rings that takes over " + LONG_SECONDS
                + " s is timed once, and it is stopped after " + capSeconds + " s.\n\n" + table;
    }
}
