package org.shimura.derive;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shimura.Point;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.Rational;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.CurveFile;
import org.shimura.core.curve.Quotient;
import org.shimura.core.hecke.CurveCertificate;
import org.shimura.core.lifting.Context;
import org.shimura.internal.Primes;

/** Derives the curve X_0^D(1)/W_D from D alone. */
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
        return derive(shimura, discriminant, ACCURACIES);
    }

    static ShimuraCurve derive(Shimura shimura, int discriminant, List<Integer> accuracies) {
        Quotient quotient = Quotient.full(discriminant);
        if (discriminant == 1) {
            throw new IllegalArgumentException("curve 1 has a cusp and cannot be derived; it is built in");
        }
        quotient.requireRational();
        Context context = new Context(shimura.engine(), shimura.threads(), shimura.progressListener()::progress);
        Atlas atlas = new Atlas(new FuchsianGroup(quotient));
        String failure = "";
        for (int accuracy : accuracies) {
            try {
                return certified(shimura, context, quotient, new Hauptmodul(context, quotient, atlas, accuracy));
            } catch (ArithmeticException | IllegalArgumentException e) {
                failure = "at " + accuracy + " bits, " + e.getMessage();
            }
        }
        throw new IllegalStateException("curve " + discriminant + " could not be derived: " + failure);
    }

    private static ShimuraCurve certified(Shimura shimura, Context context, Quotient quotient, Hauptmodul hauptmodul) {
        Proposal proposal = new Proposal(quotient, hauptmodul);
        List<Integer> levels = IntStream.rangeClosed(2, CurveFile.MAX_SEED_LEVEL)
                .filter(p -> Primes.isPrime(p) && quotient.discriminant() % p != 0)
                .limit(CurveFile.MAX_SEEDS)
                .boxed()
                .toList();
        Coordinate coordinate = Coordinate.published(quotient.discriminant())
                .orElseGet(() -> proposal.smallest(Coordinate.candidates(quotient), levels.get(0)));
        for (int seeds = 1; seeds <= levels.size(); seeds++) {
            Curve data = proposal.curve(coordinate, levels.subList(0, seeds));
            ShimuraCurve curve = shimura.parseCurve(header(quotient, coordinate) + CurveFile.write(data));
            if (CurveCertificate.seedsSeparateForms(context, data)) {
                requireValues(shimura.withProgress((stage, done, total) -> {}), curve, coordinate);
                return curve;
            }
        }
        throw new IllegalStateException(
                "no " + levels.size() + " seeds tell the forms of curve " + quotient.name() + " apart");
    }

    private static String header(Quotient quotient, Coordinate coordinate) {
        return "# Written by: shimura derive --curve " + quotient.discriminant() + "\n"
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
