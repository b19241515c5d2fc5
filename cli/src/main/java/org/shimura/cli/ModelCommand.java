package org.shimura.cli;

import java.util.List;
import java.util.Optional;
import org.shimura.Model;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.format.Format;
import org.shimura.format.ModelFiles;
import org.shimura.format.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find equations over Q of a Shimura curve or any of its quotients, of any genus.",
        footer = {
            "  shimura model --curve 26/w1",
            "  shimura model --curve 6,35 --all --format tsv",
            "  shimura model --curve 210 --lattice -o 210.svg"
        })
final class ModelCommand extends Subcommand {
    @Mixin
    CurveOptions curveOptions = new CurveOptions();

    @Option(names = "--all", order = 10, description = "Every quotient of X_0^D(M), for the D and M of the curve.")
    boolean all;

    @Option(names = "--lattice", order = 11, description = "Draw all those quotients, with their genera, as SVG.")
    boolean lattice;

    @Option(
            names = "--al-quotients",
            order = 12,
            description = "Write a Magma file in the layout of ShimuraCurveALQuotients.")
    boolean alQuotients;

    @Override
    List<Format> formats() {
        return alQuotients ? List.of(Format.MAGMA) : Report.MODELS.formats();
    }

    @Override
    int execute(Job job) {
        require(!lattice || format == null, "--lattice writes SVG, and takes no --format");
        require(!lattice || !alQuotients, "--lattice and --al-quotients exclude each other; give one");
        requireKept(curveOptions.file, "the curve file");
        List<Model> models = models(job);
        if (lattice || alQuotients) {
            return job.printText(lattice ? ModelFiles.lattice(models) : ModelFiles.alQuotients(models));
        }
        return job.print(printer -> printer.models(models));
    }

    /** A name gives the quotient. A coordinate, or the file of the full quotient, gives t. */
    private List<Model> models(Job job) {
        Shimura shimura = job.shimura();
        require(curveOptions.name != null || curveOptions.file != null, "name a curve, as in --curve 26/w1");
        Optional<ShimuraCurve> file = Optional.ofNullable(curveOptions.file).map(shimura::readCurve);
        Model named = shimura.model(
                curveOptions.name != null
                        ? curveOptions.name
                        : file.orElseThrow().name());
        Optional<ShimuraCurve> full =
                file.filter(curve -> curve.name().equals(named.base().name()));
        if (file.isPresent() && full.isEmpty()) {
            ShimuraCurve line = file.get();
            require(
                    line.name().equals(named.name()),
                    "the file is of curve " + line.name() + ", which is neither curve " + named.name()
                            + " nor its full quotient");
            job.streams()
                    .tell((shimura.on(line).isTwist() ? "the file is a twist of Shimura's model, which follows; " : "")
                            + "the built-in coordinate of curve " + named.base().name() + " is "
                            + shimura.on(line).mapToFullQuotient().toString("s")
                            + ", where s is the coordinate of the file");
        }
        boolean every = all || lattice;
        if (!every && full.isEmpty() && curveOptions.coordinate == null) {
            return List.of(named);
        }
        ShimuraCurve given = full.orElse(named.base());
        ShimuraCurve base = curveOptions.coordinate == null ? given : given.inCoordinate(curveOptions.coordinate);
        return shimura.models(base).stream()
                .filter(model -> every || model.name().equals(named.name()))
                .toList();
    }
}
