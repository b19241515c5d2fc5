package org.shimura.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints and saves each section as it comes, so that a later failure loses nothing. */
final class Report {
    private final Path directory;
    private final StringBuilder text = new StringBuilder();

    Report(Path directory) throws IOException {
        this.directory = Files.createDirectories(directory);
    }

    void publish(String section) throws IOException {
        System.out.println(section);
        draft(section);
        text.append(section).append('\n');
    }

    /** Saves an unfinished section, which the next one replaces. */
    void draft(String section) throws IOException {
        attach("report.md", text + section + "\n");
    }

    void attach(String name, String content) throws IOException {
        Files.writeString(directory.resolve(name), content);
    }
}
