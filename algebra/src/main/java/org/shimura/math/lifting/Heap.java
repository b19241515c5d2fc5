package org.shimura.math.lifting;

/** Refuses, before any work, a job that the Java heap cannot hold. */
public final class Heap {
    private static final long MEGABYTE = 1 << 20;

    private Heap() {}

    /**
     * Returns normally if the heap has so many bytes.
     *
     * @param job starts the message, up to the verb
     * @param detail follows the estimate
     * @param remedy is offered before a larger machine
     */
    public static void require(String job, long bytes, String detail, String remedy) {
        long available = Runtime.getRuntime().maxMemory();
        if (bytes / MEGABYTE > available / MEGABYTE) {
            throw new IllegalArgumentException(
                    job + " needs about " + size(bytes) + " of memory" + detail + ", and the Java heap has "
                            + size(available) + "; raise -Xmx, or use " + remedy + "a larger machine");
        }
    }

    public static String size(long bytes) {
        return bytes / MEGABYTE < 10_240 ? bytes / MEGABYTE + " MB" : bytes / MEGABYTE / 1024 + " GB";
    }
}
