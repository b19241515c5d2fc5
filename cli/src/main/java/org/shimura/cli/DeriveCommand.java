package org.shimura.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.ShimuraCurve;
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
            description = "A curve of genus 0, such as 26 or 6,5, or a full quotient of genus 1 or 2, such as 142.")
    String name = "";

    @Option(
            names = "--work-dir",
            paramLabel = "DIR",
            order = 10,
            description = "In genus 1 and 2, save each numerical form here, and resume from those that are here.")
    @Nullable
    Path workDirectory;

    @Override
    List<Format> formats() {
        return List.of(Format.TEXT);
    }

    @Override
    int execute(Job job) {
        ShimuraCurve curve = workDirectory == null
                ? UpperHalfPlane.derive(job.shimura(), name)
                : UpperHalfPlane.derive(job.shimura(), name, workDirectory);
        return job.printText(curve.fileText());
    }
}
