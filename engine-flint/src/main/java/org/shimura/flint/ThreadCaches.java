package org.shimura.flint;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.shimura.engine.Engine;

/**
 * Frees what FLINT caches for each calling thread, which would leak when the thread ends. The caches are kept between
 * operations: that of big integers takes about 0.2 ms to rebuild, and FLINT 3 adds the tables of {@code fft_small}. On
 * Linux, {@code flint_cleanup} is the destructor of a thread-specific key. Elsewhere thread-local storage may be gone
 * by then, so operations go through {@link HostedEngine}.
 */
final class ThreadCaches {
    private static final int RTLD_LAZY = 1;
    private static final int RTLD_NODELETE = 0x1000;
    private static final int NO_KEY = -1;

    private static volatile int key = NO_KEY;

    private ThreadCaches() {}

    /** Returns the flags for {@code dlopen}, or -1 for the usual ones. The destructor must never be unloaded. */
    static int openFlags() {
        return Platform.isLinux() ? RTLD_LAZY | RTLD_NODELETE : -1;
    }

    static void bind(NativeLibrary library) {
        if (Platform.isLinux()) {
            try {
                Native.register(ThreadCaches.class, library);
                int[] created = new int[1];
                if (pthreadKeyCreate(created, Pointer.nativeValue(library.getFunction("flint_cleanup"))) == 0) {
                    key = created[0];
                }
            } catch (UnsatisfiedLinkError e) {
                // This FLINT was built without POSIX threads.
            }
        }
    }

    /** Returns the engine in a form that any thread may call. */
    static Engine guard(Engine bare) {
        return key == NO_KEY ? new HostedEngine(bare) : bare;
    }

    /** Sees to it that the caches of the calling thread do not outlive it. */
    static void release() {
        if (key != NO_KEY && pthreadSetspecific(key, 1) != 0) {
            Flint.flintCleanup();
        }
    }

    private static native int pthreadKeyCreate(int[] key, long destructor);

    private static native int pthreadSetspecific(int key, long value);
}
