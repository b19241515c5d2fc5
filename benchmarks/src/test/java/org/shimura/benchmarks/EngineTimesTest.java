package org.shimura.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shimura.benchmarks.EngineTimes.Case;

class EngineTimesTest {
    private static final Workload A = new Workload("a", "", List.of(1, 2, 3), (inputs, n) -> engine -> n);
    private static final Workload B = new Workload("b", "", List.of(10), (inputs, n) -> engine -> n);

    @Test
    void everyWorkloadRunsBeforeAnyLargerSize() {
        assertEquals(
                List.of("1 x", "1 y", "10 x", "10 y", "2 x", "2 y", "3 x", "3 y"),
                EngineTimes.schedule(new Harness(false, false, 1), List.of(A, B), List.of("x", "y")).stream()
                        .map(trial -> trial.size() + " " + trial.engine())
                        .toList());
    }

    @Test
    void aLongCallStopsOnlyTheLargerSizesOnItsEngine() {
        EngineTimes times = new EngineTimes();
        times.put(new Case(A, 1, "x"), EngineTimes.LONG_SECONDS + 1);
        times.put(new Case(A, 1, "y"), EngineTimes.LONG_SECONDS / 2.0);
        assertTrue(times.isTooSlow(new Case(A, 3, "x")));
        assertFalse(times.isTooSlow(new Case(A, 3, "y")));
        assertFalse(times.isTooSlow(new Case(B, 10, "x")));
    }
}
