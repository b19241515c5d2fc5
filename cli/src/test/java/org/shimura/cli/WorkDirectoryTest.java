package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.FileFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkDirectoryTest {
    private static final String JOB = "modpoly --curve 1 --level 2 --format coeffs --work-dir ";

    @TempDir
    Path directory;

    /** A file that is recomputed is replaced, so it would lose its date. */
    private Set<String> restore(String sample) throws IOException {
        File[] saved = new File("src/test/resources/" + sample).listFiles();
        assertTrue(saved.length > 1);
        for (File file : saved) {
            assertTrue(Files.copy(file.toPath(), directory.resolve(file.getName()))
                    .toFile()
                    .setLastModified(0));
        }
        return names(file -> true);
    }

    private Set<String> names(FileFilter filter) {
        return Arrays.stream(directory.toFile().listFiles(filter))
                .map(File::getName)
                .collect(Collectors.toSet());
    }

    @Test
    void aDirectoryOfFormatOneStillResumes() throws IOException {
        restore("work-format-1");
        assertEquals(CommandsTest.PHI_2, Outcome.of(JOB + directory).result());
        assertEquals(Set.of(), names(file -> file.lastModified() != 0));
    }

    /** The sample is shard 1/2, as commit 91ac2c0 wrote it. */
    @Test
    void aShardOfLargerPrimesIsNotRepeatedAndJoinsTheOthers() throws IOException {
        Set<String> saved = restore("shard-of-59-bits");
        String job = "modpoly --curve 10 --level 13 --format coeffs";
        assertEquals(
                "", Outcome.of(job + " --shard 1/2 --work-dir " + directory).result());
        assertEquals(saved, names(file -> true));
        assertEquals(
                "", Outcome.of(job + " --shard 2/2 --work-dir " + directory).result());
        Set<String> both = names(file -> true);
        assertTrue(both.size() > saved.size());
        assertEquals(
                Outcome.of(job).result(),
                Outcome.of(job + " --work-dir " + directory).result());
        assertEquals(both, names(file -> true));
        assertEquals(saved, names(file -> file.lastModified() == 0));
    }
}
