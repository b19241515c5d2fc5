package org.shimura.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shimura.algebra.PrimeField;

class EnginesTest {
    private static final PrimeField FIELD = PrimeField.of(7);
    private static final long[] ONE = {1};

    @TempDir
    Path folder;

    private final ClassLoader original = Thread.currentThread().getContextClassLoader();

    /** Makes these the installed providers. */
    private void install(String... providers) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(
                services.resolve(EngineProvider.class.getName()),
                Stream.of(providers)
                        .map(name -> EnginesTest.class.getName() + "$" + name)
                        .toList());
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, original));
    }

    @AfterEach
    void restoreClassLoader() {
        Thread.currentThread().setContextClassLoader(original);
    }

    private static String refusal(Runnable call) {
        return assertThrows(EngineUnavailableException.class, call::run).getMessage();
    }

    @Test
    void autoTakesEachSubjectFromTheBestEngineThatLoads() throws IOException {
        install("Absent", "Plain", "Tuned");
        assertArrayEquals(new long[] {2}, Engines.auto().modular().gcd(FIELD, ONE, ONE));
        assertEquals(List.of("plain"), Engines.auto().integers().toDecimal(List.of()));
        assertEquals("plain 1, tuned 1", Engines.named("auto").version());
    }

    @Test
    void autoTakesOneOperationFromAnEngineThatRanksOnlyThat() throws IOException {
        install("Plain", "Tuned", "Specialist");
        ModularKernels kernels = Engines.auto().modular();
        assertEquals(5, kernels.resultant(FIELD, ONE, ONE));
        assertArrayEquals(new long[] {2}, kernels.gcd(FIELD, ONE, ONE));
    }

    @Test
    void anEngineMayNotAskForPrimesThatAreTooRare() throws IOException {
        install("Plain", "Specialist");
        ModularKernels kernels = Engines.named("specialist").modular();
        assertTrue(assertThrows(IllegalStateException.class, kernels::primeBits)
                .getMessage()
                .contains("'specialist' asks for primes of 31 bits"));
    }

    @Test
    void autoWithoutEnginesSaysWhatToAdd() throws IOException {
        install("Absent");
        assertTrue(refusal(Engines.auto()::modular).contains("shimura-engine-pure-java"));
    }

    @Test
    void namedEngineNeverFallsBack() throws IOException {
        install("Plain", "Absent");
        assertEquals("engine 'absent' is unavailable: install it", refusal(() -> Engines.named("absent")));
        assertEquals("unknown engine 'x'; choose one of auto, absent, plain", refusal(() -> Engines.named("x")));
    }

    @Test
    void brokenProvidersHideNoOther() throws IOException {
        install("NoSuchClass", "Unlinked", "Nameless", "Plain");
        List<InstalledEngine> installed = Engines.installed();
        assertEquals(
                List.of("broken-1", "broken-2", "plain", "unlinked"),
                installed.stream().map(InstalledEngine::name).toList());
        assertTrue(installed.get(0).problem().orElseThrow().contains("NoSuchClass"));
        assertTrue(installed.get(1).problem().orElseThrow().contains("no name"));
        assertEquals(Optional.empty(), installed.get(2).problem());
        assertTrue(installed.get(3).problem().orElseThrow().contains("no symbol"));
        assertEquals("plain 1", Engines.auto().version());
    }

    @Test
    void providersThatBreakTheirContractHideNoOther() throws IOException {
        install("Anonymous", "Unversioned", "Plain");
        List<InstalledEngine> installed = Engines.installed();
        assertTrue(installed.get(0).problem().orElseThrow().contains("no name"));
        assertTrue(installed.get(2).problem().orElseThrow().contains("no version"));
        assertEquals("plain 1", Engines.auto().version());
    }

    @Test
    void providerOlderThanASubjectStillServes() throws IOException {
        install("Plain", "Older");
        assertEquals("plain 1, older 1", Engines.auto().version());
    }

    @Test
    void forwardingEngineOverridesOneOperationAndIsStillChecked() throws IOException {
        install("Plain", "Tuned");
        Engine tuned = Engines.named("tuned");
        assertArrayEquals(new long[] {2}, tuned.modular().gcd(FIELD, ONE, ONE));
        assertEquals(List.of("plain"), tuned.integers().toDecimal(List.of()));
        assertThrows(IllegalArgumentException.class, () -> tuned.modular().gcd(FIELD, ONE, new long[] {7}));
    }

    /** An engine whose answers only tell who gave them. */
    private static class Marked extends ForwardingEngine {
        private final String name;

        Marked(String name, Engine delegate) {
            super(delegate);
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String version() {
            return "1";
        }
    }

    /** A provider that is named for its class. */
    public abstract static class Named extends EngineProvider {
        @Override
        public String name() {
            return getClass().getSimpleName().toLowerCase(Locale.ROOT);
        }

        @Override
        public int rank(Subject subject) {
            return 100;
        }

        @Override
        protected Engine load() {
            throw new EngineUnavailableException("install it");
        }
    }

    /** Ranks first, but cannot run. */
    public static final class Absent extends Named {
        @Override
        public int rank(Subject subject) {
            return 1000;
        }
    }

    /** Signs its decimals. */
    public static final class Plain extends Named {
        @Override
        protected Engine load() {
            return new Marked(name(), null) {
                @Override
                public List<String> toDecimal(List<BigInteger> values) {
                    return List.of(name());
                }
            };
        }
    }

    /** Replaces one modular kernel of {@link Plain}. */
    public static final class Tuned extends Named {
        @Override
        public int rank(Subject subject) {
            return subject == Subject.MODULAR ? 200 : 0;
        }

        @Override
        protected Engine load() {
            return new Marked(name(), Engines.named("plain")) {
                @Override
                public long[] gcd(PrimeField field, long[] f, long[] g) {
                    return new long[] {2};
                }
            };
        }
    }

    /** Is the best at one operation, and the worst at the rest. */
    public static final class Specialist extends Named {
        @Override
        public int rank(Operation operation) {
            return operation == Operation.MODULAR_RESULTANT ? 300 : 0;
        }

        @Override
        protected Engine load() {
            return new Marked(name(), Engines.named("plain")) {
                @Override
                public long resultant(PrimeField field, long[] f, long[] g) {
                    return 5;
                }

                @Override
                public int primeBits() {
                    return 31;
                }
            };
        }
    }

    /** Knows one subject. */
    public static final class Older extends Named {
        @Override
        public int rank(Subject subject) {
            if (subject != Subject.MODULAR) {
                throw new IncompatibleClassChangeError();
            }
            return 200;
        }

        @Override
        protected Engine load() {
            return new Marked(name(), Engines.named("plain"));
        }
    }

    /** Has null for a name. */
    public static final class Anonymous extends Named {
        @Override
        public String name() {
            return null;
        }
    }

    /** Loads an engine that fails when asked its version. */
    public static final class Unversioned extends Named {
        @Override
        protected Engine load() {
            return new Marked(name(), null) {
                @Override
                public String version() {
                    throw new AssertionError("no version");
                }
            };
        }
    }

    /** Fails as it loads. */
    public static final class Unlinked extends Named {
        @Override
        protected Engine load() {
            throw new UnsatisfiedLinkError("no symbol");
        }
    }

    /** Fails as it is found. */
    public static final class Nameless extends Named {
        @Override
        public String name() {
            throw new IllegalStateException("no name");
        }
    }
}
