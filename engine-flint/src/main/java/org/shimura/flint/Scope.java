package org.shimura.flint;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongConsumer;
import org.shimura.internal.Interruption;

/**
 * Owns the native memory of one operation on one thread, and frees it in reverse order.
 *
 * <p>FLINT aborts the process when an allocation fails, so operations {@linkplain #requireRoom state their size}
 * first. Like a direct buffer, it is held to the size of the Java heap, in which the result must fit anyway.
 */
final class Scope implements AutoCloseable {
    private static final long MAX_WORDS = Runtime.getRuntime().maxMemory() / Long.BYTES;

    private final Deque<Runnable> releases = new ArrayDeque<>();

    /** No call into FLINT can be interrupted, so an interrupt is answered here. */
    Scope() {
        Interruption.check();
    }

    /** Refuses {@code count} integers of that many bits, if they exceed the heap. */
    static void requireRoom(long count, long bits) {
        if (count > MAX_WORDS / (Math.max(bits - 1, 0) / Long.SIZE + 1)) {
            throw new OutOfMemoryError(
                    count + " integers of " + bits + " bits exceed the Java heap, which also limits FLINT");
        }
    }

    /** Returns the address of zeroed memory. */
    long allocate(long words) {
        long bytes = Math.max(words, 1) * Long.BYTES;
        long address = Native.malloc(bytes);
        if (address == 0) {
            throw new OutOfMemoryError("cannot allocate " + bytes + " bytes for FLINT");
        }
        releases.push(() -> Native.free(address));
        new Pointer(address).clear(bytes);
        return address;
    }

    /** Returns the address of a struct that {@code init} has set up and that {@code clear} will release. */
    long struct(int words, LongConsumer init, LongConsumer clear) {
        long address = allocate(words);
        init.accept(address);
        releases.push(() -> clear.accept(address));
        return address;
    }

    @Override
    public void close() {
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
        ThreadCaches.release();
    }
}
