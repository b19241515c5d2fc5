package org.shimura.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Command lines, each after {@code $ } and followed by its exit status and output. In a line, {@code @/} is a scratch
 * directory, and a final {@code < FILE} is standard input.
 */
final class Transcript {
    /** Ends a line that only a thorough run repeats. */
    static final String SLOW = " # slow";

    private static final int LONGEST_OUTPUT = 8000;
    private static final Pattern FILE = Pattern.compile(" (?:-o|--output) (\\S+)");

    /** The results that are promised byte for byte: those in a format for programs, curve files and pictures. */
    private static final Pattern STABLE = Pattern.compile("(?!.*(--help| -h|--format (text|latex)))"
            + "(modpoly .*|derive .*|domain .*|curves (\\d|--curve).*|.* --format .*)");

    private Transcript() {}

    static Map<String, String> parse(String text) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (String entry : text.substring(2).split("(?m)^\\$ ")) {
            entries.put(entry.substring(0, entry.indexOf('\n')), entry.substring(entry.indexOf('\n') + 1));
        }
        return entries;
    }

    /** Returns the output in an entry. */
    static String output(String entry) {
        return entry.substring(entry.indexOf('\n') + 1);
    }

    /** Runs a line and returns its entry, with the output amended first. A long one is given by its digest. */
    static String run(String line, Path scratch, UnaryOperator<String> amend)
            throws IOException, NoSuchAlgorithmException {
        String[] parts = line.replace(SLOW, "").replace("@/", scratch + "/").split(" < ");
        Outcome outcome = Outcome.of(parts[0], parts.length > 1 ? Files.readString(Path.of(parts[1])) : "", List.of());
        Matcher file = FILE.matcher(parts[0]);
        String output = amend.apply(outcome.out());
        if (outcome.status() == Cli.DONE && file.find()) {
            output += "(in the file)\n" + Files.readString(Path.of(file.group(1)));
        }
        if (!output.isEmpty() && !STABLE.matcher(line).matches()) {
            output = "(for people)\n";
        } else if (output.length() > LONGEST_OUTPUT && !line.matches("curves \\d\\S*")) {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(output.getBytes(StandardCharsets.UTF_8));
            output = "(SHA-256 " + HexFormat.of().formatHex(digest) + ")\n";
        }
        return "status " + outcome.status() + (outcome.err().isEmpty() ? "" : ", with a message") + "\n" + output;
    }
}
