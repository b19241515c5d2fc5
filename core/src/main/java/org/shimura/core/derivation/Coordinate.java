package org.shimura.core.derivation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.shimura.algebra.Rational;
import org.shimura.core.curve.Quotient;

/**
 * A Hauptmodul over Q, fixed by its values at three rational CM points.
 *
 * @param discriminants those of the three points
 * @param values those at the second and the third; the first is the pole
 * @param source who published it; empty if nobody has
 */
public record Coordinate(List<Long> discriminants, List<Rational> values, String source) {
    /** The rule of {@link #candidates} looks at this many points. Shipped coordinates depend on it. */
    private static final int CANDIDATE_POINTS = 6;

    public static Optional<Coordinate> published(Quotient quotient) {
        try (InputStream in = Objects.requireNonNull(Coordinate.class.getResourceAsStream("coordinates.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(quotient.name() + "\t"))
                    .findFirst()
                    .map(Coordinate::parse);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Coordinate parse(String line) {
        String[] fields = line.split("[\t :]", 8);
        return new Coordinate(
                List.of(Long.valueOf(fields[1]), Long.valueOf(fields[3]), Long.valueOf(fields[5])),
                List.of(fraction(fields[4]), fraction(fields[6])),
                fields[7]);
    }

    private static Rational fraction(String text) {
        String[] parts = text.split("/", 2);
        return Rational.of(Long.parseLong(parts[0]), parts.length == 1 ? 1 : Long.parseLong(parts[1]));
    }

    /** Returns the value at point 1 or 2. */
    public Rational value(int point) {
        return values.get(point - 1);
    }

    /**
     * Returns the ways to put infinity, 0 and 1 at three of the first six discriminants that have just one point, in
     * lexicographic order by |d|.
     */
    public static List<Coordinate> candidates(Quotient quotient) {
        List<Long> rational =
                quotient.rationalPoints().limit(CANDIDATE_POINTS).boxed().toList();
        List<Rational> values = List.of(Rational.ZERO, Rational.ONE);
        List<Coordinate> candidates = new ArrayList<>();
        for (long pole : rational) {
            for (long zero : rational) {
                for (long one : rational) {
                    if (pole != zero && zero != one && one != pole) {
                        candidates.add(new Coordinate(List.of(pole, zero, one), values, ""));
                    }
                }
            }
        }
        return candidates;
    }

    String description() {
        return "t is inf, " + value(1) + " and " + value(2) + " at the CM points of discriminants "
                + discriminants.get(0) + ", " + discriminants.get(1) + " and " + discriminants.get(2);
    }
}
