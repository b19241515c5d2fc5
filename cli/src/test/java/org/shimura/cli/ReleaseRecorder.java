package org.shimura.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shimura.ShimuraCurve;
import org.shimura.format.Format;

/** Records the release that is on the class path, for {@link CompatibilityTest}. .ci/record-release runs it. */
final class ReleaseRecorder {
    /** The job whose work directory is kept. */
    static final String SAVED_JOB = "modpoly --curve 26 --level 5";

    private ReleaseRecorder() {}

    /** Takes the list of commands, the directory of the record, and a scratch directory. */
    public static void main(String[] args) throws Exception {
        Path record = Files.createDirectories(Path.of(args[1]));
        Path scratch = Path.of(args[2]);
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(args[0])));
        lines.removeIf(line -> line.isEmpty() || line.startsWith("#"));
        ShimuraCurve.builtInNames().forEach(name -> lines.add("curves " + name));
        StringBuilder transcript = new StringBuilder();
        for (String pattern : lines) {
            for (String line : inEachFormat(pattern)) {
                String entry = Transcript.run(line, scratch, UnaryOperator.identity());
                // A format that is refused today may come later.
                if (line.equals(pattern) || !entry.startsWith("status " + Cli.REFUSED)) {
                    transcript.append("$ " + line + "\n" + entry);
                }
            }
        }
        Files.writeString(record.resolve("transcript.txt"), transcript);
        Files.writeString(record.resolve("surface.txt"), Surface.current().text());
        Outcome.of(SAVED_JOB + " --work-dir " + record.resolve("work")).result();
    }

    private static List<String> inEachFormat(String pattern) {
        return Stream.of(Format.values())
                .map(format -> pattern.replace(
                        "--format *", "--format " + format.name().toLowerCase(Locale.ROOT)))
                .distinct()
                .toList();
    }
}
