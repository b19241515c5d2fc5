package org.shimura.contract;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.shimura.engine.Workers;

/** Asks for so many shares of any work, and runs them on the common pool. */
record Parallel(int threads) implements Workers {
    @Override
    public int sizeFor(long work) {
        return threads;
    }

    @Override
    public void forEach(int count, long work, IntConsumer task) {
        IntStream.range(0, count).parallel().forEach(task);
    }
}
