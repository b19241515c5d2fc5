package org.shimura.cli;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.shimura.ProgressListener;

/** One line on a terminal: the stage, a bar, and the time left at the stage's pace so far. */
final class ProgressBar implements ProgressListener, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long SECOND = 1_000_000_000;
    private static final long REDRAW = SECOND / 5;

    private final Streams streams;
    private final LongSupplier nanos;
    private String stage = "";
    private long stageStart;
    private long doneAtStart;
    private long nextDraw;
    private int shown;
    private boolean closed;

    /** A run that ends within a second shows nothing. */
    ProgressBar(Streams streams, LongSupplier nanos) {
        this.streams = streams;
        this.nanos = nanos;
        nextDraw = nanos.getAsLong() + SECOND;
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
        if (closed || now - nextDraw < 0 || total <= 0) {
            return;
        }
        nextDraw = now + REDRAW;
        int filled = (int) (WIDTH * Math.min(done, total) / total);
        String line = stage + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total;
        if (done > doneAtStart && done < total) {
            line += ", " + clock((now - stageStart) / (done - doneAtStart) * (total - done) / SECOND) + " left";
        }
        streams.show("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        shown = line.length();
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
