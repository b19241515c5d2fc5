package org.shimura.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * The standard streams of one run.
 *
 * @param in standard input
 * @param out for the result, and nothing else
 * @param err for errors, notes and progress
 * @param terminal whether err is a terminal, which only the launcher can tell
 */
record Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    /** The name under which Unix shows standard input as a file. */
    static final Path INPUT = Path.of("/dev/stdin");

    /** Tells whether a file argument stands for standard input. */
    static boolean isInput(Path file) {
        return List.of("-", "/dev/stdin", "/dev/fd/0").contains(file.toString());
    }

    /** Writes a message as one line. It may quote the user's input, so control characters become spaces. */
    void tell(String message) {
        show("shimura: " + oneLine(message) + "\n");
    }

    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    void show(String text) {
        try {
            err.write(text.getBytes(StandardCharsets.UTF_8));
            err.flush();
        } catch (IOException e) {
            // There is nowhere left to report this, and the result may still be delivered.
        }
    }
}
