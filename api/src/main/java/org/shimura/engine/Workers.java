package org.shimura.engine;

import java.util.function.IntConsumer;
import org.shimura.internal.Interruption;

/** The threads that a caller lends to one long operation. Work is counted in products of words. */
public interface Workers {
    /** The caller's own thread. */
    Workers ALONE = new Workers() {};

    /** Returns the number of threads that so much work would get now. */
    default int sizeFor(long work) {
        return 1;
    }

    /** Runs the tasks 0 to count - 1, which are that much work together, and throws the first failure. */
    default void forEach(int count, long work, IntConsumer task) {
        for (int i = 0; i < count; i++) {
            Interruption.check();
            task.accept(i);
        }
    }
}
