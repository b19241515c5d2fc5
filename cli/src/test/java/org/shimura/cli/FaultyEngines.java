package org.shimura.cli;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.shimura.engine.Engine;
import org.shimura.engine.EngineProvider;
import org.shimura.engine.Engines;
import org.shimura.engine.ForwardingEngine;

/** Plug-in engines that each go wrong in one way, when they convert to decimal. */
public final class FaultyEngines {
    /** A job whose numbers the engine converts while they are written. */
    static final String JOB = "hecke --curve 1 --weight 600 --index 2";

    private FaultyEngines() {}

    /** Packs them into a jar, whose list of services also names a class that does not exist. */
    static Path jar(Path directory) throws IOException {
        Path jar = directory.resolve("faulty.jar");
        StringBuilder services = new StringBuilder("org.example.Missing\n");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : List.of(Wrong.class, Stalling.class, Hungry.class)) {
                services.append(type.getName()).append('\n');
            }
            for (Class<?> type : FaultyEngines.class.getNestMembers()) {
                String entry = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(entry));
                try (InputStream in = type.getResourceAsStream("/" + entry)) {
                    in.transferTo(out);
                }
            }
            out.putNextEntry(new JarEntry("META-INF/services/" + EngineProvider.class.getName()));
            out.write(services.toString().getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }

    /** Is named after its class. */
    public abstract static class Faulty extends EngineProvider {
        abstract List<String> convert(List<BigInteger> values);

        @Override
        public String name() {
            return getClass().getSimpleName().toLowerCase(Locale.ROOT);
        }

        @Override
        protected Engine load() {
            return new ForwardingEngine(Engines.named("java")) {
                @Override
                public String name() {
                    return Faulty.this.name();
                }

                @Override
                public String version() {
                    return "0";
                }

                @Override
                public List<String> toDecimal(List<BigInteger> values) {
                    return convert(values);
                }
            };
        }
    }

    /** Writes hexadecimal. */
    public static final class Wrong extends Faulty {
        @Override
        List<String> convert(List<BigInteger> values) {
            return values.stream().map(value -> value.toString(16)).toList();
        }
    }

    /** Says so, and waits to be killed. */
    public static final class Stalling extends Faulty {
        @Override
        List<String> convert(List<BigInteger> values) {
            System.err.println("stalled");
            try {
                TimeUnit.MINUTES.sleep(5);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            throw new IllegalStateException("was not killed");
        }
    }

    /** Asks for an array that no JVM has. */
    public static final class Hungry extends Faulty {
        @Override
        List<String> convert(List<BigInteger> values) {
            return new ArrayList<>(Integer.MAX_VALUE);
        }
    }
}
