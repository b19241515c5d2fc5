package org.shimura.benchmarks;

import java.util.function.Function;
import java.util.function.Supplier;
import org.shimura.engine.Engine;

/**
 * A task that Rings can do too.
 *
 * @param task the call to an engine
 * @param rings the call to Rings, whose input is converted already
 * @param translation takes the result of Rings to what an engine returns, and is not timed
 */
record PeerTask<R>(Workload.Task task, Supplier<R> rings, Function<R, Object> translation) implements Workload.Task {
    @Override
    public Object on(Engine engine) {
        return task.on(engine);
    }

    Object ringsAnswer() {
        return translation.apply(rings.get());
    }
}
