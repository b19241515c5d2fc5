package org.shimura.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The times of workloads on engines, as far as they are known, and the order in which to take them. */
final class EngineTimes {
    /** A first call this long has warmed itself up. It is not repeated, and no larger size follows it. */
    static final int LONG_SECONDS = 2;

    private final Map<Case, Double> seconds = new HashMap<>();

    /** One figure. */
    record Case(Workload workload, int size, String engine) {}

    /** Puts all the least sizes first, so that a run cut short still covers every operation. */
    static List<Case> schedule(Harness harness, List<Workload> workloads, List<String> engines) {
        List<Case> cases = new ArrayList<>();
        int ranks =
                workloads.stream().mapToInt(w -> harness.sizes(w).size()).max().orElse(0);
        for (int rank = 0; rank < ranks; rank++) {
            for (Workload workload : workloads) {
                List<Integer> sizes = harness.sizes(workload);
                for (String engine : rank < sizes.size() ? engines : List.<String>of()) {
                    cases.add(new Case(workload, sizes.get(rank), engine));
                }
            }
        }
        return cases;
    }

    void put(Case trial, double time) {
        seconds.put(trial, time);
    }

    Optional<Double> of(Case trial) {
        return Optional.ofNullable(seconds.get(trial));
    }

    int count() {
        return seconds.size();
    }

    /** Tells whether the engine took long at a smaller size of the same workload. */
    boolean isTooSlow(Case trial) {
        return trial.workload().sizes().stream()
                .filter(size -> size < trial.size())
                .flatMap(size -> of(new Case(trial.workload(), size, trial.engine())).stream())
                .anyMatch(time -> time > LONG_SECONDS);
    }
}
