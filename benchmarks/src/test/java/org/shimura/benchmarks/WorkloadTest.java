package org.shimura.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engines;
import org.shimura.engine.Operation;

class WorkloadTest {
    /** Small enough for every workload to be quick, and a level of curve 10. */
    private static final int SIZE = 7;

    static List<String> operations() {
        return Operations.all();
    }

    @ParameterizedTest
    @MethodSource("operations")
    void everyOperationHasABenchmarkThatCallsItAlone(String operation) {
        List<String> calls = new ArrayList<>();
        Workload.named(operation).at(SIZE).on(Operations.observed(Engines.named("java"), calls::add));
        assertEquals(List.of(operation), calls);
    }

    @Test
    void thereAreAsManyNamesAsOperations() {
        assertEquals(Operation.values().length, operations().size());
    }

    @Test
    void primesHaveTheSizeThatTheJavaEngineLikes() {
        for (PrimeField field : Inputs.fields(3)) {
            assertEquals(
                    Engines.named("java").modular().primeBits(),
                    Long.SIZE - Long.numberOfLeadingZeros(field.modulus()));
        }
    }

    @Test
    void theKrylovMatrixHasFewDenseRows() {
        List<Long> weights = Arrays.stream(new Inputs().mostlySparse(100))
                .map(row -> Arrays.stream(row).filter(entry -> entry != 0).count())
                .toList();
        assertEquals(20, weights.stream().filter(weight -> weight == 100).count());
        assertEquals(
                80,
                weights.stream().filter(weight -> weight == 2 || weight == 3).count());
    }

    @Test
    void overloadsHaveNamesOfTheirOwn() {
        assertEquals(operations().stream().distinct().toList(), operations());
    }
}
