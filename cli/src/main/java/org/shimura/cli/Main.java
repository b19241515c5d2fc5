package org.shimura.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;

/** The entry point: binds {@link Cli} to the process. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    static int run(String... args) {
        Locale.setDefault(Locale.ROOT);
        // These spare picocli the loading of classes that no option needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        // System.out would swallow a failed write.
        Streams streams = new Streams(
                new StandardInput(),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("shimura.terminal"));
        return new Cli(streams, Plugins.fromSettings()).run(args);
    }
}
