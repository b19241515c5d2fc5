package org.shimura.cli;

import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.shimura.ProgressListener;

/** One line on a terminal: the stage, a bar, and the time left at the stage's pace so far. */
final class ProgressBar implements ProgressListener, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long SECOND = 1_000_000_000;
    private static final long REDRAW = SECOND / 5;

    private final Streams streams;
    private final LongSupplier nanos;
    private final long start;
    private String stage = "";
    private long stageStart;
    private long doneAtStart;
    private String bar = "working";
    private long due;
    private long nextDraw;
    private int shown;
    private boolean closed;

    /** A run that ends within a second shows nothing. */
    ProgressBar(Streams streams, LongSupplier nanos) {
        this.streams = streams;
        this.nanos = nanos;
        start = nanos.getAsLong();
        due = start;
        nextDraw = start + SECOND;
    }

    /** Redraws the line every second until it is closed, since one step may take minutes. */
    ProgressBar ticking() {
        Thread ticker = new Thread(
                () -> {
                    do {
                        LockSupport.parkNanos(SECOND);
                    } while (draw());
                },
                "shimura-progress");
        ticker.setDaemon(true);
        ticker.start();
        return this;
    }

    @Override
    public synchronized void progress(String newStage, long done, long total) {
        long now = nanos.getAsLong();
        // The pace is counted from the first report, since a resumed run does not start at 0.
        if (!newStage.equals(stage) || done < doneAtStart) {
            stage = newStage;
            stageStart = now;
            doneAtStart = done;
        }
        if (total > 0) {
            int filled = (int) (WIDTH * Math.min(done, total) / total);
            bar = stage + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total;
            due = done > doneAtStart ? now + (now - stageStart) / (done - doneAtStart) * (total - done) : now;
            draw();
        }
    }

    /** Shows the time left, or the time spent if there is no estimate or it has passed. Returns false once closed. */
    synchronized boolean draw() {
        long now = nanos.getAsLong();
        if (!closed && now - nextDraw >= 0) {
            nextDraw = now + REDRAW;
            String line = bar + ", "
                    + (due - now > 0
                            ? clock((due - now) / SECOND) + " left"
                            : clock((now - start) / SECOND) + " so far");
            streams.show("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            shown = line.length();
        }
        return !closed;
    }

    private static String clock(long seconds) {
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Erases the line for good. */
    @Override
    public synchronized void close() {
        if (!closed && shown > 0) {
            streams.show("\r" + " ".repeat(shown) + "\r");
        }
        closed = true;
    }
}
