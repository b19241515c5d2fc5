package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;

/**
 * Holds today's product to the record of each release. The slow commands need -Dshimura.thorough=true, as in CI.
 */
class CompatibilityTest {
    private static final boolean THOROUGH = Boolean.getBoolean("shimura.thorough");
    private static final Pattern POLYNOMIAL_FILE =
            Pattern.compile("modpoly (--curve \\S+ --level \\d+) --format (?:gp|coeffs|json|magma|sage|tsv)");

    static Stream<Path> releases() {
        return Stream.of(new File("src/test/resources/releases").listFiles(File::isDirectory))
                .map(File::toPath);
    }

    @Test
    void eachReleaseIsOnRecord() {
        assertEquals(
                List.of("91ac2c0", "b1f5bf3"),
                releases()
                        .map(release -> release.getFileName().toString())
                        .sorted()
                        .toList());
    }

    private static Map<String, String> transcript(Path release) throws IOException {
        return Transcript.parse(Files.readString(release.resolve("transcript.txt")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void exportedTypesCommandsAndFlagsRemain(Path release) throws Exception {
        Surface earlier = Surface.parse(Files.readString(release.resolve("surface.txt")));
        assertTrue(earlier.facts().containsKey("type org.shimura.Shimura"));
        assertEquals(List.of(), Surface.current().breaks(earlier));
    }

    @Test
    void lostOfferOrNewDemandIsABreakAndNothingElse() {
        Surface earlier = Surface.parse("type A\n  f()\n  g()\n  demands f\n");
        Surface later = Surface.parse("type A\n  f()\n  h()\n  demands h\ntype B\n  demands k\n");
        assertEquals(List.of("type A has lost: g()", "type A now demands h"), later.breaks(earlier));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void commandsGiveTheSameStatusAndBytes(Path release, @TempDir Path scratch) throws Exception {
        List<Executable> checks = new ArrayList<>();
        List<Change> changes = Change.of(release);
        Map<String, String> transcript = transcript(release);
        transcript.keySet().removeIf(line -> !THOROUGH && line.endsWith(Transcript.SLOW));
        transcript.forEach((line, entry) -> checks.add(() -> assertEquals(
                entry, Transcript.run(line, scratch, output -> Change.undo(changes, line, output)), line)));
        assertAll(checks);
    }

    /**
     * Q and the elliptic points do not depend on how a file is written, and they show a change of coordinate. A file
     * that is still the built-in one is certified by the tests of the curves, so only a few of those are loaded here.
     */
    @ParameterizedTest
    @MethodSource("releases")
    void curveFilesOpenAndKeepTheirCoordinates(Path release) throws IOException {
        Shimura shimura = Shimura.create().withThreads(1);
        Map<String, String> transcript = transcript(release);
        transcript.keySet().removeIf(line -> !line.matches("curves \\d\\S*"));
        transcript
                .entrySet()
                .removeIf(entry -> !entry.getKey().matches("curves (1|6|10/w2|26|6,5|22/w2)")
                        && Transcript.output(entry.getValue())
                                .equals(Outcome.of(entry.getKey()).result()));
        assertFalse(transcript.isEmpty());
        transcript.forEach((line, entry) -> {
            ShimuraCurve stored = shimura.parseCurve(Transcript.output(entry));
            ShimuraCurve builtIn = ShimuraCurve.named(line.substring("curves ".length()));
            assertEquals(stored.ellipticPoints(), builtIn.ellipticPoints(), line);
            assertEquals(shimura.schwarzian(stored), shimura.schwarzian(builtIn), line);
        });
    }

    @ParameterizedTest
    @MethodSource("releases")
    void polynomialFilesVerify(Path release) throws IOException {
        int files = 0;
        for (Map.Entry<String, String> entry : transcript(release).entrySet()) {
            Matcher line = POLYNOMIAL_FILE.matcher(entry.getKey());
            if (line.matches() && !entry.getValue().contains("(SHA-256 ")) {
                Outcome outcome =
                        Outcome.of("verify " + line.group(1) + " -", Transcript.output(entry.getValue()), List.of());
                assertEquals(0, outcome.status(), entry.getKey() + outcome);
                files++;
            }
        }
        assertTrue(files >= 6);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void workDirectoryResumesWithNothingComputedAgain(Path release, @TempDir Path scratch) throws IOException {
        File[] saved = release.resolve("work").toFile().listFiles();
        for (File file : saved) {
            assertTrue(Files.copy(file.toPath(), scratch.resolve(file.getName()))
                    .toFile()
                    .setLastModified(0));
        }
        assertEquals(
                Transcript.output(transcript(release).get(ReleaseRecorder.SAVED_JOB)),
                Outcome.of(ReleaseRecorder.SAVED_JOB + " --work-dir " + scratch).result());
        assertEquals(List.of(), List.of(scratch.toFile().listFiles(file -> file.lastModified() != 0)));
    }

    /**
     * An entry of a release's changes.txt, where output rightly differs.
     *
     * @param line the command
     * @param before what the release wrote
     * @param after what must stand in its place
     * @param added instead of those two, a pattern of keys that are new in every command that starts so
     */
    private record Change(String line, String before, String after, String added) {
        static List<Change> of(Path release) throws IOException {
            Path file = release.resolve("changes.txt");
            String text = Files.exists(file) ? Files.readString(file).replaceAll("(?m)^(#.*)?\n", "") : "";
            Map<String, String> entries = text.isEmpty() ? Map.of() : Transcript.parse(text);
            Set<String> lines = transcript(release).keySet();
            assertTrue(
                    entries.keySet().stream().allMatch(key -> lines.stream().anyMatch(line -> line.startsWith(key))));
            return entries.entrySet().stream()
                    .map(entry -> new Change(
                            entry.getKey(),
                            side(entry.getValue(), "- "),
                            side(entry.getValue(), "+ "),
                            side(entry.getValue(), "~ ")))
                    .toList();
        }

        private static String side(String entry, String mark) {
            return entry.lines()
                    .filter(text -> text.startsWith(mark))
                    .map(text -> text.substring(mark.length()))
                    .collect(Collectors.joining("\n"));
        }

        static String undo(List<Change> changes, String line, String output) {
            for (Change change : changes) {
                if (!change.added.isEmpty() && line.startsWith(change.line)) {
                    return output.replaceAll(change.added, "");
                }
                if (change.line.equals(line)) {
                    assertTrue(output.contains(change.after), line + " lacks the text of changes.txt");
                    return output.replace(change.after, change.before);
                }
            }
            return output;
        }
    }
}
