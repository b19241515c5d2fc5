package org.shimura.derive;

import java.util.List;
import java.util.Optional;
import org.shimura.Point;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.Rational;
import org.shimura.core.cover.CoveringLine;
import org.shimura.core.curve.BuiltInCurves;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.CurveFile;
import org.shimura.core.curve.Quotient;
import org.shimura.core.curve.Seed;
import org.shimura.core.hecke.CurveCertificate;
import org.shimura.core.hecke.SeedChoice;
import org.shimura.core.lifting.Context;

/** Derives a curve X_0^D(M)/W from its name alone. */
public final class Derivation {
    /** The accuracies to try in turn, in bits. */
    private static final List<Integer> ACCURACIES = List.of(112, 176, 280, 448);

    private Derivation() {}

    /**
     * Returns the curve, certified, in its published coordinate or else in that of the rule in docs/curves.md. Its
     * {@link ShimuraCurve#fileText()} is the curve file.
     *
     * @throws IllegalArgumentException unless D is above 1, the product of an even number of distinct primes, and of
     *     genus 0
     * @throws IllegalStateException if no proposal passes the certificate, at any precision
     */
    public static ShimuraCurve derive(Shimura shimura, int discriminant) {
        return derive(shimura, Quotient.full(discriminant, 1), ACCURACIES);
    }

    /** As {@link #derive(Shimura, int)}, for a name such as {@code 26}, {@code 6,5} or {@code 22/w2}. */
    public static ShimuraCurve derive(Shimura shimura, String name) {
        Quotient quotient = BuiltInCurves.quotient(name);
        quotient.requireRational();
        ShimuraCurve full = derive(shimura, quotient.full(), ACCURACIES);
        if (quotient.isFull()) {
            return full;
        }
        Curve line = CoveringLine.of(context(shimura), CurveFile.parse(full.fileText()), quotient);
        return shimura.parseCurve(CurveFile.write(line));
    }

    private static Context context(Shimura shimura) {
        return new Context(shimura.engine(), shimura.threads(), shimura.progressListener()::progress);
    }

    static ShimuraCurve derive(Shimura shimura, Quotient quotient, List<Integer> accuracies) {
        if (quotient.discriminant() == 1) {
            throw new IllegalArgumentException("curve 1 has a cusp and cannot be derived; it is built in");
        }
        quotient.requireRational();
        Context context = context(shimura);
        Atlas atlas = new Atlas(new FuchsianGroup(quotient));
        String failure = "";
        for (int accuracy : accuracies) {
            try {
                return certified(shimura, context, quotient, new Hauptmodul(context, quotient, atlas, accuracy));
            } catch (ArithmeticException | IllegalArgumentException e) {
                failure = "at " + accuracy + " bits, " + e.getMessage();
            }
        }
        throw new IllegalStateException("curve " + quotient.name() + " could not be derived: " + failure);
    }

    private static ShimuraCurve certified(Shimura shimura, Context context, Quotient quotient, Hauptmodul hauptmodul) {
        Proposal proposal = new Proposal(quotient, hauptmodul);
        int least = quotient.goodPrimes().findFirst().orElseThrow();
        Coordinate coordinate = Coordinate.published(quotient)
                .orElseGet(() -> proposal.smallest(Coordinate.candidates(quotient), least));
        Curve bare = proposal.curve(coordinate);
        Curve data = SeedChoice.complete(context, bare, p -> {
            Seed seed = new Seed.Polynomial(p, proposal.equation(coordinate, p));
            // A seed that was recognised wrongly must raise the accuracy, and not the next level.
            if (!CurveCertificate.hasTraces(context, bare.withSeeds(List.of(seed)))) {
                throw new ArithmeticException("the seed of level " + p + " does not fit the trace formula");
            }
            return seed;
        });
        ShimuraCurve curve = shimura.parseCurve(header(quotient, coordinate) + CurveFile.write(data));
        requireValues(shimura.withProgress((stage, done, total) -> {}), curve, coordinate);
        return curve;
    }

    private static String header(Quotient quotient, Coordinate coordinate) {
        return "# Written by: shimura derive --curve " + quotient.name() + "\n"
                + (coordinate.source().isEmpty() ? "" : "# The coordinate is that of " + coordinate.source() + ".\n");
    }

    /** The certificate holds in any coordinate, so the three points that name this one are found again, exactly. */
    private static void requireValues(Shimura shimura, ShimuraCurve curve, Coordinate coordinate) {
        for (int i = 0; i < coordinate.values().size(); i++) {
            long d = coordinate.discriminants().get(i);
            Optional<Rational> found = shimura.singularModuli(curve, d).get(0).norm();
            if (!new Point(found).equals(coordinate.values().get(i))) {
                throw new ArithmeticException("the CM point of discriminant " + d + " is not where it was put");
            }
        }
    }
}
