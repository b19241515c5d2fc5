package org.shimura.benchmarks;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.shimura.engine.Engine;

/**
 * One thing to time, at several sizes.
 *
 * @param name for an operation of an engine, the one that {@link Operations} gives it
 * @param shape the input, in terms of the size n
 * @param sizes in ascending order
 * @param prepare makes the input of a size, which is not timed
 */
record Workload(String name, String shape, List<Integer> sizes, BiFunction<Inputs, Integer, Task> prepare) {
    /** A call whose input is ready. */
    interface Task {
        Object on(Engine engine);
    }

    static List<Workload> all() {
        return Stream.of(ModularWorkloads.ALL, LongWorkloads.ALL, ExactWorkloads.ALL, EquationWorkloads.ALL)
                .flatMap(List::stream)
                .toList();
    }

    static Workload named(String name) {
        return all().stream()
                .filter(workload -> workload.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no benchmark is named " + name));
    }

    Task at(int size) {
        return prepare.apply(new Inputs(), size);
    }
}
