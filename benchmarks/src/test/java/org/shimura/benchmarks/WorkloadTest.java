package org.shimura.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.engine.Engines;

class WorkloadTest {
    /** Small enough for every workload to be quick, and a level of curve 10. */
    private static final int SIZE = 7;

    static List<String> operations() {
        return Operations.all();
    }

    static List<String> peers() {
        return PeerWorkloads.ALL.stream().map(Workload::name).toList();
    }

    @ParameterizedTest
    @MethodSource("operations")
    void everyOperationHasABenchmarkThatCallsItAlone(String operation) {
        List<String> calls = new ArrayList<>();
        Workload.named(operation).at(SIZE).on(Operations.observed(Engines.named("java"), calls::add));
        assertEquals(List.of(operation), calls);
    }

    @Test
    void overloadsHaveNamesOfTheirOwn() {
        assertEquals(operations().stream().distinct().toList(), operations());
    }

    @ParameterizedTest
    @MethodSource("peers")
    void ringsAgrees(String name) {
        PeerTask<?> task = (PeerTask<?>) Workload.named(name).at(SIZE);
        assertEquals(task.ringsAnswer(), task.on(Engines.named("java")));
    }
}
