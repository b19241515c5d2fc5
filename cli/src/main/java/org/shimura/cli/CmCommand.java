package org.shimura.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shimura.DiagonalFactor;
import org.shimura.ShimuraCurve;
import org.shimura.SingularModulus;
import org.shimura.format.Format;
import org.shimura.format.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find the minimal polynomials of CM points, with their norms.",
        footer = {
            "  shimura cm --curve 6 --disc -163",
            "  shimura cm --curve 10 --level 7",
            "  shimura cm --curve 10 --up-to 200 --format tsv"
        })
final class CmCommand extends CurveCommand {
    @Option(names = "--disc", paramLabel = "d", order = 10, description = "The points of one negative discriminant.")
    @Nullable
    Long discriminant;

    @Option(
            names = "--level",
            paramLabel = "N",
            order = 11,
            description = "The factors of Phi_N(x, x), with their discriminants and multiplicities.")
    @Nullable
    Integer level;

    @Option(names = "--up-to", paramLabel = "B", order = 12, description = "The points of every d with |d| <= B.")
    @Nullable
    Integer bound;

    @Override
    List<Format> formats() {
        return (level == null ? Report.SINGULAR_MODULI : Report.DIAGONAL).formats();
    }

    @Override
    int execute(Job job, ShimuraCurve curve) {
        require(
                Stream.of(discriminant, level, bound).filter(Objects::nonNull).count() == 1,
                "give exactly one of --disc, --level and --up-to");
        if (level != null) {
            int n = level;
            List<DiagonalFactor> factors = job.shimura().singularModuliOfLevel(curve, n);
            return job.print(printer -> printer.diagonal(curve, n, factors));
        }
        if (bound != null) {
            return print(job, curve, job.shimura().singularModuliUpTo(curve, bound));
        }
        long d = Objects.requireNonNull(discriminant);
        Optional<String> obstacle = curve.obstacle(d);
        if (obstacle.isPresent()) {
            job.streams().tell("curve " + curve + " has no CM point of discriminant " + d + ": " + obstacle.get());
            return print(job, curve, List.of());
        }
        return print(job, curve, job.shimura().singularModuli(curve, d));
    }

    private static int print(Job job, ShimuraCurve curve, List<SingularModulus> points) {
        return job.print(printer -> printer.singularModuli(curve, points));
    }
}
