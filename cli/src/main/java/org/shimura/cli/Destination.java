package org.shimura.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;

/** Where a result goes: standard output, a file that is replaced atomically, or a device or pipe. */
final class Destination {
    private static final int BUFFER = 1 << 16;
    private static final int MAX_LINKS = 40;

    /** Writes a whole result. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Sink {
        void accept(Content content) throws IOException;
    }

    private final String name;
    private final Sink sink;

    private Destination(String name, Sink sink) {
        this.name = name;
        this.sink = sink;
    }

    static Content text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    static Destination standard(OutputStream out) {
        return new Destination("standard output", content -> content.writeTo(out));
    }

    /**
     * Checks that the path can be written, and leaves no trace of that.
     *
     * @throws IllegalArgumentException with the reason, if it cannot
     */
    static Destination of(Path path, OutputStream standard) {
        if (List.of("-", "/dev/stdout", "/dev/fd/1").contains(path.toString())) {
            return standard(standard);
        }
        try {
            return new Destination(path.toString(), sink(followLinks(path)));
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot write " + path + ": " + reason(e) + "; give -o another path", e);
        }
    }

    private static Sink sink(Path target) throws IOException {
        boolean special = false;
        try {
            BasicFileAttributes existing = Files.readAttributes(target, BasicFileAttributes.class);
            if (existing.isDirectory()) {
                throw new IOException("it is a directory");
            }
            if (!Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            special = !existing.isRegularFile() || isDescriptor(target);
        } catch (NoSuchFileException e) {
            // A new file: the trial below shows whether its directory takes it.
        }
        if (special) {
            return content -> {
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            };
        }
        try (Replacement trial = new Replacement(target)) {
            trial.open().close();
        } catch (NoSuchFileException e) {
            throw Files.isDirectory(target.resolveSibling("."))
                    ? new IOException("its directory takes no new files", e)
                    : e;
        }
        return content -> {
            try (Replacement replacement = new Replacement(target)) {
                try (OutputStream out = replacement.open()) {
                    content.writeTo(out);
                }
                replacement.commit();
            }
        };
    }

    /** Finds the file that a chain of links names, even a missing one, so that the links survive its replacement. */
    private static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Says whether the path stands for a file that is already open, as /dev/stderr does. */
    private static boolean isDescriptor(Path path) throws IOException {
        Path parent = path.getParent();
        return parent != null && parent.toRealPath().toString().matches("/dev/fd|/proc/.*/fd");
    }

    /**
     * Tells whether the output would replace the input, which may be yet to be made. A device or a pipe is never
     * replaced.
     */
    static boolean replaces(Path output, Path input) {
        try {
            return Files.exists(output)
                    ? Files.isRegularFile(output) && Files.isSameFile(input, output)
                    : input.toAbsolutePath()
                            .normalize()
                            .equals(output.toAbsolutePath().normalize());
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Writes the result. A reader that has closed its pipe wants no more, which is no failure.
     *
     * @throws UncheckedIOException on any other fault
     */
    void write(Content content) {
        try {
            sink.accept(out -> {
                OutputStream buffered = new BufferedOutputStream(out, BUFFER);
                content.writeTo(buffered);
                buffered.flush();
            });
        } catch (IOException e) {
            // Java gives no error code. The Unix launcher fixes the language of the message.
            if (!reason(e).matches("(?i)broken pipe.*|the pipe (is being closed|has been ended).*")) {
                String reason = reason(e).equalsIgnoreCase("bad file descriptor") ? "it is closed" : reason(e);
                throw new UncheckedIOException("cannot write " + name + ": " + reason, e);
            }
        }
    }

    static String reason(IOException e) {
        String given = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        String implied = e instanceof NoSuchFileException
                ? "no such directory"
                : e.getClass().getSimpleName();
        return e instanceof AccessDeniedException ? "permission denied" : Objects.requireNonNullElse(given, implied);
    }
}
