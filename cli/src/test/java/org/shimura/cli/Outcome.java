package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * What a command did.
 *
 * @param status its exit status
 * @param out its standard output
 * @param err its standard error
 */
record Outcome(int status, String out, String err) {
    /** Runs a command line, split at spaces, in this process. */
    static Outcome of(String line) {
        return of(line, "", List.of());
    }

    static Outcome of(String line, String input, List<Path> plugins) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams =
                new Streams(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false);
        int status = new Cli(streams, Plugins.in(plugins)).run(line.isEmpty() ? new String[0] : line.split(" "));
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Returns the output of a command that must have succeeded in silence. */
    String result() {
        assertEquals("", err);
        assertEquals(0, status);
        return out;
    }

    void assertError(int expectedStatus, String cause) {
        assertEquals(expectedStatus, status, err);
        assertEquals("", out);
        assertTrue(err.startsWith("shimura: ") && err.contains(cause), err);
        assertEquals(1, err.lines().count(), err);
    }
}
