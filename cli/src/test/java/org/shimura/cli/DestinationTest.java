package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DestinationTest {
    @TempDir
    Path directory;

    private static Destination at(Path path) {
        return Destination.of(path, OutputStream.nullOutputStream());
    }

    @Test
    void aFailedWriteKeepsTheEarlierResult() throws IOException {
        Path file = Files.writeString(directory.resolve("phi"), "earlier");
        UncheckedIOException failure = assertThrows(
                UncheckedIOException.class,
                () -> at(file).write(out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("cannot write " + file + ": No space left on device", failure.getMessage());
        assertEquals("earlier", Files.readString(file));
        assertArrayEquals(new String[] {"phi"}, directory.toFile().list());
    }

    @Test
    void checkingLeavesNoTrace() {
        at(directory.resolve("phi"));
        assertArrayEquals(new String[0], directory.toFile().list());
    }

    @Test
    void linksAndPermissionsSurvive() throws IOException {
        Path file = directory.resolve("phi");
        Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("phi"));
        at(link).write(Destination.text("first"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        at(link).write(Destination.text("second"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("second", Files.readString(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aLoopOfLinksAndAnOverlongNameAreRefused() throws IOException {
        Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
        assertThrows(IllegalArgumentException.class, () -> at(loop));
        assertThrows(IllegalArgumentException.class, () -> at(directory.resolve("x".repeat(300))));
    }
}
