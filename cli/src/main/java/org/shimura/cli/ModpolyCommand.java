package org.shimura.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shimura.Method;
import org.shimura.ModularPolynomial;
import org.shimura.Modulus;
import org.shimura.Neighbours;
import org.shimura.Point;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.Rational;
import org.shimura.format.Format;
import org.shimura.format.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Compute the modular polynomial Phi_N(x, y), certified.",
        footer = {
            "  shimura modpoly --curve 10 --level 7",
            "  shimura modpoly --curve 6 --level 101 --format coeffs -o phi.txt",
            "  shimura modpoly --curve 10 --level 101 --at -27/49 --mod 1009",
            "  shimura modpoly --curve 10 --level 503 --work-dir work --shard 3/8"
        })
final class ModpolyCommand extends CurveCommand {
    private static final Pattern SHARD = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

    @Option(names = "--level", paramLabel = "N", required = true, order = 10, description = "The level, prime to DM.")
    int level;

    @Option(
            names = "--method",
            paramLabel = "M",
            order = 11,
            description = "auto (default), moments, or resultant (Yang's, for small primes).")
    Method method = Method.AUTO;

    @Option(
            names = "--mod",
            paramLabel = "L",
            order = 12,
            description = "Reduce the result modulo a prime, such as 1009 or 2^61-1.")
    @Nullable
    String mod;

    @Option(
            names = "--at",
            paramLabel = "X",
            order = 13,
            description = "Compute only Phi_N(X, y), for a rational number or inf, in the chosen coordinate.")
    @Nullable
    String at;

    @Option(
            names = "--work-dir",
            paramLabel = "DIR",
            order = 14,
            description = "Save each finished prime in DIR, and resume from those that are there.")
    @Nullable
    Path workDirectory;

    @Option(
            names = "--shard",
            paramLabel = "I/K",
            order = 15,
            description = "Compute share I of K into --work-dir. A last run without --shard prints the result.")
    @Nullable
    String shard;

    @Override
    List<Format> formats() {
        return (at == null ? Report.MODULAR_POLYNOMIAL : Report.NEIGHBOURS).formats();
    }

    @Override
    int execute(Job job, ShimuraCurve curve) {
        require(
                method != Method.RESULTANT || (at == null && workDirectory == null),
                "--at and --work-dir need the method of moments; drop --method resultant");
        require(at == null || workDirectory == null, "--at saves no work; drop --work-dir");
        requireKept(workDirectory, "the work directory");
        Shimura shimura = job.shimura();
        Optional<Modulus> modulus = Optional.ofNullable(mod).map(ModpolyCommand::modulus);
        if (shard != null) {
            return computeShard(shimura, curve, shard);
        }
        if (at != null) {
            Neighbours neighbours = shimura.neighbours(curve, level, Point.parse(at));
            Neighbours result = modulus.map(neighbours::mod).orElse(neighbours);
            return job.print(printer -> printer.neighbours(result));
        }
        ModularPolynomial phi = workDirectory == null
                ? shimura.modularPolynomial(curve, level, method)
                : shimura.modularPolynomial(curve, level, workDirectory);
        ModularPolynomial result = modulus.map(phi::mod).orElse(phi);
        return job.print(printer -> printer.modularPolynomial(result));
    }

    private int computeShard(Shimura shimura, ShimuraCurve curve, String share) {
        Matcher parts = SHARD.matcher(share);
        require(parts.matches(), "--shard takes I/K, as in 3/8, not '" + share + "'");
        if (workDirectory == null) {
            throw new IllegalArgumentException("--shard needs a --work-dir that all the shards share");
        }
        require(output == null, "a shard prints no result; give -o to the last run, which has no --shard");
        shimura.computeShard(
                curve, level, workDirectory, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        return Cli.DONE;
    }

    private static Modulus modulus(String text) {
        String fault = "--mod takes a prime, such as 1009 or 2^61-1, not '" + text + "'";
        Optional<Rational> value;
        try {
            value = Point.parse(text).coordinate();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(fault, e);
        }
        return new Modulus(value.filter(Rational::isInteger)
                .orElseThrow(() -> new IllegalArgumentException(fault))
                .numerator());
    }
}
