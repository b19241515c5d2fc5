package org.shimura.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;

/**
 * An earlier commit, unpacked under benchmarks/target and kept. Its launcher builds it on first use.
 *
 * @param commit the full hash
 */
record Release(String commit, Path launcher) {
    static final String COMMIT = "b1f5bf3";

    /** Returns a spread of commands that the release has. The quick ones come first, up to an empty line. */
    static List<String> commands(boolean quick) throws IOException {
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("commands.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .takeWhile(line -> !(quick && line.isEmpty()))
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    /** @throws IllegalArgumentException if the history lacks the revision, or that has no launcher */
    static Release unpack(Path root, String revision) throws IOException, InterruptedException {
        String commit = Machine.firstLine(
                        "git", "-C", root.toString(), "rev-parse", "-q", "--verify", revision + "^{commit}")
                .filter(line -> line.matches("\\p{XDigit}{40,}"))
                .orElseThrow(() -> new IllegalArgumentException("git finds no commit " + revision + " in " + root
                        + "; in a shallow clone run `git fetch --unshallow`, or name another with --release-commit"));
        Path releases = Files.createDirectories(root.toAbsolutePath().resolve("benchmarks/target/releases"));
        Path tree = releases.resolve(commit);
        if (!Files.isDirectory(tree)) {
            // The tree gets its name last, so an interrupted run leaves nothing that looks whole.
            Path partial = Files.createTempDirectory(releases, "partial");
            Path archive = partial.resolve("release.tar");
            execute("git", "-C", root.toString(), "archive", "-o", archive.toString(), commit);
            execute("tar", "-C", partial.toString(), "-xf", archive.toString());
            Files.delete(archive);
            Files.move(partial, tree, StandardCopyOption.ATOMIC_MOVE);
        }
        Path launcher = tree.resolve("shimura");
        if (!Files.isRegularFile(launcher)) {
            throw new IllegalArgumentException("commit " + revision + " has no ./shimura launcher");
        }
        return new Release(commit, launcher);
    }

    private static void execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + text.strip());
        }
    }
}
