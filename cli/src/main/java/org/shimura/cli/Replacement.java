package org.shimura.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file beside its target, which takes the target's place on commit, and otherwise disappears. */
final class Replacement implements AutoCloseable {
    private final Path target;
    private final Path part;
    private final Thread onSignal = new Thread(this::discard);
    private boolean discarded;

    Replacement(Path target) {
        this.target = target;
        part = target.resolveSibling(
                ".shimura-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    /** Creates the file, which has the permissions of the target before it has any content. */
    synchronized OutputStream open() throws IOException {
        awaitExitIfDiscarded();
        Files.createFile(part);
        PosixFileAttributeView view = Files.getFileAttributeView(part, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            try {
                view.setPermissions(old.permissions());
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException e) {
                // Only root may give a file away, and some file systems keep no permissions.
            }
        }
        return Files.newOutputStream(part, StandardOpenOption.WRITE);
    }

    synchronized void commit() throws IOException {
        awaitExitIfDiscarded();
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** After a signal the writer runs on until the JVM halts. It must neither make a file nor report an error. */
    private void awaitExitIfDiscarded() {
        try {
            while (discarded) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    private synchronized void discard() {
        discarded = true;
        try {
            Files.deleteIfExists(part);
        } catch (IOException e) {
            // The target is untouched, and the fault that led here is the one to report.
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException e) {
            // The JVM is already shutting down.
        }
    }
}
