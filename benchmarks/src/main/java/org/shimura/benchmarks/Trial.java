package org.shimura.benchmarks;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.shimura.engine.Engine;
import org.shimura.engine.Engines;

/** The JMH benchmark: one {@link Workload} at one size, on an engine. */
@State(Scope.Thread)
public class Trial {

    @Param("modular.multiply")
    public String workload = "";

    @Param("212")
    public int size;

    @Param("java")
    public String contender = "";

    private Supplier<?> call = () -> {
        throw new IllegalStateException("the trial is not prepared");
    };

    @Setup
    public void prepare() {
        Workload.Task task = Workload.named(workload).at(size);
        Engine engine = Engines.named(contender);
        call = () -> task.on(engine);
    }

    @Benchmark
    public Object run() {
        return call.get();
    }
}
