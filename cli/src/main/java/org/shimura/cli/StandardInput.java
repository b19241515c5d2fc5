package org.shimura.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The standard input of the process. If that was closed, the JVM has opened its own image of modules in its place. */
final class StandardInput extends FilterInputStream {
    private boolean checked;

    StandardInput() {
        super(System.in);
    }

    private void requireOpen() throws IOException {
        if (!checked && isModuleImage()) {
            throw new IOException("standard input is closed");
        }
        checked = true;
    }

    private static boolean isModuleImage() {
        try {
            return Files.isSameFile(Streams.INPUT, Path.of(System.getProperty("java.home"), "lib", "modules"));
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public int read() throws IOException {
        requireOpen();
        return super.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        return super.read(bytes, offset, length);
    }
}
