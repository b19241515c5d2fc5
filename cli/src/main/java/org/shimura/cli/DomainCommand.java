package org.shimura.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.ShimuraCurve;
import org.shimura.UpperHalfPlane;
import org.shimura.format.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Draw a fundamental domain, with its side pairings and elliptic points, as SVG.",
        footer = {"  shimura domain --curve 26 -o 26.svg", "  shimura domain --curve 10 --disc -100003 -o points.svg"})
final class DomainCommand extends CurveCommand {
    @Option(names = "--disc", paramLabel = "d", order = 10, description = "Draw the CM points of a discriminant too.")
    @Nullable
    Long discriminant;

    @Override
    List<Format> formats() {
        return List.of(Format.TEXT);
    }

    @Override
    int execute(Job job, ShimuraCurve curve) {
        if (discriminant == null) {
            return job.printText(UpperHalfPlane.svg(curve));
        }
        String picture = UpperHalfPlane.svg(curve, discriminant);
        CmCommand.tellObstacle(job, curve, discriminant);
        return job.printText(picture);
    }
}
