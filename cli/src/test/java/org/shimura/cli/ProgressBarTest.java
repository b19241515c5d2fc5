package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private long seconds;
    private final ProgressBar bar = new ProgressBar(
            new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, true),
            () -> TimeUnit.SECONDS.toNanos(seconds));

    @Test
    void aShortRunShowsNothing() {
        bar.progress("primes", 1, 2);
        bar.close();
        assertEquals(0, err.size());
    }

    @Test
    void aResumedRunIsTimedFromWhereItStartedAndTheLineIsErased() {
        bar.progress("primes", 40, 100);
        seconds = 30;
        bar.progress("primes", 50, 100);
        bar.close();
        seconds = 60;
        bar.progress("printing", 1, 2);
        String line = "primes [###############...............] 50/100, 2:30 left";
        assertEquals("\r" + line + "\r" + " ".repeat(line.length()) + "\r", err.toString(StandardCharsets.UTF_8));
    }
}
