package org.shimura.purejava.simd;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Arrays that one thread uses again and again. Fresh ones would come from main memory, which costs a tenth of the main
 * job. An array from here is valid until the thread's next {@link #recycle}, so none may outlive an engine's operation.
 */
public final class Scratch {
    private static final ThreadLocal<SoftReference<Scratch>> CURRENT = new ThreadLocal<>();

    /** Arrays of a length that so many operations have not asked for are let go. */
    private static final int PATIENCE = 64;

    private final Map<Integer, Pool> pools = new HashMap<>();
    private long operation;

    /** The arrays of one length, of which the last operation to ask for any took the first. */
    private static final class Pool {
        final List<double[]> arrays = new ArrayList<>();
        int taken;
        long operation;
    }

    private Scratch() {}

    /** Takes back all that this thread has. Every operation that leads to {@link #zeros} starts with it. */
    public static void recycle() {
        Scratch scratch = current();
        long now = ++scratch.operation;
        if (now % PATIENCE == 0) {
            scratch.pools.values().removeIf(pool -> pool.operation < now - PATIENCE);
        }
    }

    public static double[][] zeros(int height, int width) {
        Training.complete();
        Scratch scratch = current();
        Pool pool = scratch.pools.get(width);
        if (pool == null) {
            pool = new Pool();
            scratch.pools.put(width, pool);
        }
        if (pool.operation != scratch.operation) {
            pool.operation = scratch.operation;
            pool.taken = 0;
        }
        double[][] rows = new double[height][];
        for (int i = 0; i < height; i++) {
            if (pool.taken == pool.arrays.size()) {
                pool.arrays.add(new double[width]);
            } else {
                Loops.fill(pool.arrays.get(pool.taken), 0);
            }
            rows[i] = pool.arrays.get(pool.taken++);
        }
        return rows;
    }

    private static Scratch current() {
        SoftReference<Scratch> reference = CURRENT.get();
        Scratch scratch = reference == null ? null : reference.get();
        if (scratch == null) {
            scratch = new Scratch();
            CURRENT.set(new SoftReference<>(scratch));
        }
        return scratch;
    }
}
