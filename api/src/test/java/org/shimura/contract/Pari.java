package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs PARI/GP as an outside oracle. A test that uses it is skipped, visibly, where it is not installed. */
public final class Pari {
    private Pari() {}

    /** Returns the lines that the script prints, error messages included. */
    public static List<String> run(String script) throws IOException, InterruptedException {
        Path input = Files.writeString(Files.createTempFile("shimura", ".gp"), script + "\n");
        try {
            Process gp;
            try {
                gp = new ProcessBuilder("gp", "-q", "-f", "-s", "500000000")
                        .redirectInput(input.toFile())
                        .redirectErrorStream(true)
                        .start();
            } catch (IOException missing) {
                Tools.require(false, "PARI/GP (apt-get install pari-gp)");
                throw missing;
            }
            String output = new String(gp.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, gp.waitFor(), output);
            return output.lines().toList();
        } finally {
            Files.delete(input);
        }
    }
}
