package org.shimura.cli;

import java.util.List;
import org.shimura.UpperHalfPlane;
import org.shimura.format.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find the curve file of X_0^D(M)/W from its name alone, and certify it.",
        footer = "  shimura derive --curve 26 -o 26.toml")
final class DeriveCommand extends Subcommand {
    @Option(
            names = "--curve",
            paramLabel = "C",
            required = true,
            order = 1,
            description = "A curve of genus 0, such as 26 or 6,5.")
    String name = "";

    @Override
    List<Format> formats() {
        return List.of(Format.TEXT);
    }

    @Override
    int execute(Job job) {
        return job.printText(UpperHalfPlane.derive(job.shimura(), name).fileText());
    }
}
