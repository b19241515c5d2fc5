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
    void aLongStepShowsTheTimeSpentWhenThereIsNoEstimate() {
        seconds = 5;
        bar.draw();
        bar.progress("primes", 1, 3);
        seconds = 15;
        bar.progress("primes", 2, 3);
        seconds = 18;
        bar.draw();
        seconds = 70;
        bar.draw();
        String primes = "\rprimes [####################..........] 2/3, ";
        assertEquals(
                "\rworking, 0:05 so far" + primes + "0:10 left" + primes + "0:07 left" + primes + "1:10 so far",
                err.toString(StandardCharsets.UTF_8));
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
