package org.shimura.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shimura.CmMethod;
import org.shimura.DiagonalFactor;
import org.shimura.ShimuraCurve;
import org.shimura.SingularModuli;
import org.shimura.SingularModulus;
import org.shimura.format.Format;
import org.shimura.format.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find the minimal polynomials of CM points, with their norms.",
        footer = {
            "  shimura cm --curve 6 --disc -163",
            "  shimura cm --curve 10 --disc -1000003 --format gp -o h.gp",
            "  shimura cm --curve 10 --disc -203 --digits 20",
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

    @Option(
            names = "--digits",
            paramLabel = "n",
            order = 13,
            description = "Add each point as a complex number of n digits, with its place in the upper half plane.")
    @Nullable
    Integer digits;

    @Option(
            names = "--method",
            paramLabel = "M",
            order = 14,
            description = "auto (default), analytic or diagonal. All give the same result.")
    CmMethod method = CmMethod.AUTO;

    @Override
    List<Format> formats() {
        return (level == null ? Report.SINGULAR_MODULI : Report.DIAGONAL).formats();
    }

    @Override
    int execute(Job job, ShimuraCurve curve) {
        require(
                Stream.of(discriminant, level, bound).filter(Objects::nonNull).count() == 1,
                "give exactly one of --disc, --level and --up-to");
        SingularModuli finder = job.shimura().singularModuli(curve, method);
        if (level != null) {
            require(digits == null, "--digits goes with --disc or --up-to, not with --level");
            int n = level;
            List<DiagonalFactor> factors = finder.ofLevel(n);
            return job.print(printer -> printer.diagonal(curve, n, factors));
        }
        if (bound != null) {
            return print(job, curve, digits == null ? finder.upTo(bound) : finder.upTo(bound, digits));
        }
        long d = Objects.requireNonNull(discriminant);
        List<SingularModulus> points = digits == null ? finder.of(d) : finder.of(d, digits);
        if (points.isEmpty()) {
            tellObstacle(job, curve, d);
        }
        return print(job, curve, points);
    }

    /** Says why a curve has no CM point of a discriminant, if it has none. */
    static void tellObstacle(Job job, ShimuraCurve curve, long d) {
        curve.obstacle(d)
                .ifPresent(why ->
                        job.streams().tell("curve " + curve + " has no CM point of discriminant " + d + ": " + why));
    }

    private static int print(Job job, ShimuraCurve curve, List<SingularModulus> points) {
        return job.print(printer -> printer.singularModuli(curve, points));
    }
}
