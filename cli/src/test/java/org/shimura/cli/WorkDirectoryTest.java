package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkDirectoryTest {
    private static final String JOB = "modpoly --curve 1 --level 2 --format coeffs --work-dir ";

    @TempDir
    Path directory;

    /** A file that is recomputed is replaced, so it would lose its date. */
    @Test
    void aDirectoryOfFormatOneStillResumes() throws IOException {
        File[] saved = new File("src/test/resources/work-format-1").listFiles();
        assertTrue(saved.length > 1);
        for (File file : saved) {
            assertTrue(Files.copy(file.toPath(), directory.resolve(file.getName()))
                    .toFile()
                    .setLastModified(0));
        }
        assertEquals(CommandsTest.PHI_2, Outcome.of(JOB + directory).result());
        for (File file : directory.toFile().listFiles()) {
            assertEquals(0, file.lastModified(), file + " was computed again");
        }
    }
}
