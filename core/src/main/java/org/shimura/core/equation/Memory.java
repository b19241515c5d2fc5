package org.shimura.core.equation;

import org.shimura.core.field.Triangle;
import org.shimura.core.lifting.Context;

/** Refuses, before any work, a job that the Java heap cannot hold. */
public final class Memory {
    /** Words that one prime has alive at its peak, in multiples of n^2. */
    private static final long WORKING_SET = 18;

    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /**
     * Checks a job of degree n that keeps its residues modulo a product of so many bits.
     *
     * @throws IllegalArgumentException with the estimate, if it cannot fit
     */
    public static void require(Context context, int degree, long modulusBits) {
        // The collector needs a tenth to spare.
        long residues = Triangle.length(degree) * context.primes().bytesFor(modulusBits);
        long perThread = WORKING_SET * degree * degree * Long.BYTES;
        long needed = (residues + perThread * context.threads()) * 11 / 10 / MEGABYTE;
        long available = Runtime.getRuntime().maxMemory() / MEGABYTE;
        if (needed > available) {
            throw new IllegalArgumentException("this job is too large: it needs about " + size(needed) + " of memory ("
                    + size(perThread / MEGABYTE) + " for each of " + context.threads()
                    + " threads), and the Java heap has " + size(available)
                    + "; raise -Xmx, or use fewer threads or a larger machine");
        }
    }

    private static String size(long megabytes) {
        return megabytes < 10_240 ? megabytes + " MB" : megabytes / 1024 + " GB";
    }
}
