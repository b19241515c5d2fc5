package org.shimura.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.ShimuraCurve;
import org.shimura.format.Format;
import org.shimura.format.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the built-in curves, or print the file of one curve.",
        footer = {"  shimura curves", "  shimura curves 10/w2 -o mine.toml", "  shimura curves --curve-file mine.toml"})
final class CurvesCommand extends Subcommand {
    @Parameters(paramLabel = "C", arity = "0..1", description = "The same as --curve C.")
    @Nullable
    String name;

    @Mixin
    CurveOptions curveOptions = new CurveOptions();

    @Override
    List<Format> formats() {
        return Report.CURVES.formats();
    }

    @Override
    int execute(Job job) {
        if (name != null) {
            require(curveOptions.name == null && curveOptions.file == null, "name one curve, not two");
            curveOptions.name = name;
        }
        if (curveOptions.name == null && curveOptions.file == null && curveOptions.coordinate == null) {
            List<ShimuraCurve> all = ShimuraCurve.builtInNames().stream()
                    .map(ShimuraCurve::named)
                    .toList();
            return job.print(printer -> printer.curves(all));
        }
        requireKept(curveOptions.file, "the curve file");
        ShimuraCurve curve = curveOptions.load(job.shimura());
        if (job.format() != Format.TEXT) {
            return job.print(printer -> printer.curves(List.of(curve)));
        }
        if (curveOptions.coordinate != null) {
            requireLoadable(job, curve);
        }
        return job.printText(curve.fileText());
    }

    private static void requireLoadable(Job job, ShimuraCurve curve) {
        try {
            job.shimura().parseCurve(curve.fileText());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("in this coordinate the file could not be loaded: " + e.getMessage(), e);
        }
    }
}
