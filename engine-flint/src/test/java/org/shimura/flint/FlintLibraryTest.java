package org.shimura.flint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shimura.client.Client;
import org.shimura.contract.Tools;
import org.shimura.engine.Engine;
import org.shimura.engine.EngineUnavailableException;
import org.shimura.math.residues.Fma;

class FlintLibraryTest {
    private static final Path MAPS = Path.of("/proc/self/maps");

    @TempDir
    Path folder;

    private static void assertSays(String expected, Map<String, String> environment, String... options)
            throws IOException, InterruptedException {
        ChildJava child = ChildJava.run(Client.class, environment, options);
        assertEquals(0, child.status(), child.output());
        assertTrue(child.output().contains(expected), child.output());
    }

    private static String naming(Path library) {
        return "-D" + FlintLibrary.PROPERTY + "=" + library;
    }

    /** Returns the file of a library that this process has loaded. */
    private static Path loaded(String name) throws IOException {
        Assumptions.assumeTrue(Files.exists(MAPS), "only Linux lists the loaded libraries");
        String line = Files.readAllLines(MAPS).stream()
                .filter(l -> l.contains("/" + name))
                .findFirst()
                .orElseThrow();
        return Path.of(line.substring(line.indexOf('/')));
    }

    @Test
    void missingLibraryNamesTheInstallCommands() {
        String message = assertThrows(
                        EngineUnavailableException.class,
                        () -> FlintLibrary.search(
                                List.of(folder.resolve("libflint.so").toString())))
                .getMessage();
        for (String part : List.of("not found", "apt-get install libflint17", "brew install", "conda install")) {
            assertTrue(message.contains(part), message);
        }
    }

    @Test
    void namedFileThatIsMissingHasNoFallback() throws IOException, InterruptedException {
        Path absent = folder.resolve("absent.so");
        assertSays(
                "there is no file " + absent + " (named by SHIMURA_FLINT_LIBRARY)",
                Map.of(FlintLibrary.VARIABLE, absent.toString()));
    }

    @Test
    void fileThatIsNoLibraryIsRefused() throws IOException, InterruptedException {
        Path text = Files.writeString(folder.resolve("libflint.so"), "not a library");
        assertSays(text + " cannot be loaded as a library", Map.of(), naming(text));
    }

    @Test
    void otherLibraryIsRefused() throws IOException, InterruptedException {
        assertSays("is not FLINT", Map.of(), naming(loaded("libjava.so")));
    }

    @Test
    void propertyNamesALibraryAnywhereAndOverridesTheVariable() throws IOException, InterruptedException {
        Tools.engine("flint");
        Path copy = Files.copy(loaded("libflint"), folder.resolve("odd name.bin"));
        assertSays(
                "Res = 7",
                Map.of(FlintLibrary.VARIABLE, folder.resolve("absent.so").toString()),
                naming(copy));
    }

    @Test
    void unsupportedVersionIsRefused() throws IOException, InterruptedException {
        String version = Tools.engine("flint").version();
        String old = "1" + version.substring(1);
        String bytes = Files.readString(loaded("libflint"), StandardCharsets.ISO_8859_1);
        Path copy = Files.writeString(
                folder.resolve("old.so"), bytes.replace(version + "\0", old + "\0"), StandardCharsets.ISO_8859_1);
        assertSays("is FLINT " + old + ", but only 2.9 and 3.x are supported", Map.of(), naming(copy));
    }

    @Test
    void supportedVersionsAre29And3() {
        assertEquals(
                List.of("2.9.0", "3.0.1", "3.7.0-dev"),
                Stream.of("", "2.8.5", "2.9.0", "3.0.1", "3.7.0-dev", "4.0.0", "30.1")
                        .filter(FlintLibrary::isSupported)
                        .toList());
    }

    @Test
    void engineLoadsFromTheModulePath() throws IOException, InterruptedException {
        Tools.engine("flint");
        String modules = Stream.of(Engine.class, Fma.class, FlintProvider.class, Native.class)
                .map(type -> new File(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .getPath())
                .collect(Collectors.joining(File.pathSeparator));
        assertSays(
                "Res = 7",
                Map.of(),
                "--module-path",
                modules,
                "--add-modules",
                "org.shimura.api",
                "--enable-native-access=com.sun.jna");
    }
}
