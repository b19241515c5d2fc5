package org.shimura.core.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.curve.Quotient;
import org.shimura.core.curve.Seed;
import org.shimura.core.hyperelliptic.HyperellipticCurve;
import org.shimura.core.text.Expressions;
import org.shimura.internal.Primes;
import org.shimura.math.multimodular.Sizes;
import org.tomlj.Toml;

/** The curve file format, described in docs/curve-files.md. Reading checks the form; the mathematics comes later. */
public final class CurveFile {
    public static final int FORMAT = 1;
    public static final int MAX_LENGTH = 1 << 20;

    private static final int MAX_ELLIPTIC = 24;

    /** Bounds on the bits in a seed's equation, in one coefficient and in all: its exact checks grow fast with both. */
    private static final int MAX_SEED_HEIGHT = 10_000;

    private static final int MAX_SEED_BITS = 500_000;

    static final String INFINITY = "inf";
    private static final String CUSP = "cusp";

    private CurveFile() {}

    /**
     * Reads the text of a curve file.
     *
     * @throws IllegalArgumentException if it is not one
     */
    public static Curve parse(String text) {
        return curve(table(text));
    }

    /** Reads a file of either format, and passes its curve to the function for that kind. */
    public static <T> T parse(String text, Function<Curve, T> line, Function<HyperellipticCurve, T> positiveGenus) {
        TomlTable table = table(text);
        return table.values().containsKey("equation")
                ? positiveGenus.apply(HyperellipticFile.curve(table))
                : line.apply(curve(table));
    }

    static TomlTable table(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a curve file may have at most " + MAX_LENGTH + " characters");
        }
        return UserToml.parse(text);
    }

    /** Returns the text, without what pasting from a page has added if that keeps it from being TOML. */
    public static String tidy(String text) {
        return text.length() > MAX_LENGTH ? text : UserToml.tidy(text);
    }

    /** Reads a text that {@link BuiltInCurves#text} returned. */
    public static Curve parseBuiltIn(String text) {
        return curve(ShippedToml.parse(text));
    }

    private static Curve curve(TomlTable table) {
        TomlFields file = new TomlFields(table, "the file");
        requireKnownFormat(file);
        if (file.integer("format", 1, HyperellipticFile.FORMAT) != FORMAT) {
            throw file.error("format", "is that of a curve of genus 1 or 2, but the file has no 'equation'");
        }
        file.allowOnly("format", "name", "discriminant", "level", "involutions", "coordinate", "elliptic", "seed");
        Quotient quotient = quotient(file);
        List<EllipticLocus> finite = new ArrayList<>();
        int orderAtInfinity = 1;
        List<TomlFields> points = file.tables("elliptic");
        if (points.size() > MAX_ELLIPTIC) {
            throw file.error("elliptic", "may occur at most " + MAX_ELLIPTIC + " times");
        }
        for (TomlFields entry : points) {
            entry.allowOnly("polynomial", "order");
            int order = entry.get("order").equals(CUSP) ? EllipticLocus.CUSP : entry.integer("order", 2, 6);
            if (!entry.isInfinity("polynomial")) {
                finite.add(new EllipticLocus(
                        entry.parsed("polynomial", text -> locus(Expressions.function(text, "t"), "t")), order));
            } else if (orderAtInfinity == 1) {
                orderAtInfinity = order;
            } else {
                throw entry.error("polynomial", "gives the point at infinity a second time");
            }
        }
        List<TomlFields> entries = file.tables("seed");
        if (entries.isEmpty() || entries.size() > Seed.MAX_COUNT) {
            throw file.error("seed", "must occur from 1 to " + Seed.MAX_COUNT + " times");
        }
        List<Seed> seeds = new ArrayList<>();
        for (TomlFields entry : entries) {
            seeds.add(seed(entry, quotient, seeds));
        }
        String name = file.has("name") ? file.text("name") : quotient.name();
        String coordinate = file.has("coordinate") ? file.text("coordinate") : "";
        return new Curve(quotient, name, coordinate, finite, orderAtInfinity, seeds);
    }

    static void requireKnownFormat(TomlFields file) {
        if (file.get("format") instanceof Long version && version > HyperellipticFile.FORMAT) {
            throw file.error(
                    "format",
                    "is " + version + ", but this release reads up to format " + HyperellipticFile.FORMAT
                            + "; upgrade it");
        }
    }

    static Quotient quotient(TomlFields file) {
        int discriminant = file.integer("discriminant", 1, Quotient.MAX_DISCRIMINANT);
        file.checked("discriminant", () -> Quotient.full(discriminant, 1));
        int level = file.has("level") ? file.integer("level", 1, Quotient.MAX_DISCRIMINANT) : 1;
        Quotient full = file.checked("level", () -> Quotient.full(discriminant, level));
        if (!file.has("involutions")) {
            return full;
        }
        List<Long> involutions = file.integers("involutions");
        return file.checked("involutions", () -> full.withGroup(involutions));
    }

    static IntPolynomial locus(RationalFunction value, String variable) {
        if (value.denominator().degree() > 0 || value.numerator().degree() < 1) {
            throw new IllegalArgumentException(
                    "expected a polynomial in " + variable + " that is not constant, or inf");
        }
        return value.numerator().primitivePart();
    }

    static int seedLevel(TomlFields entry, Quotient quotient) {
        int level = entry.integer("level", 2, Seed.MAX_LEVEL);
        if (!Primes.isPrime(level) || !quotient.admits(level)) {
            throw entry.error("level", "must be a prime that does not divide " + quotient.conductor());
        }
        return level;
    }

    private static Seed seed(TomlFields entry, Quotient quotient, List<Seed> earlier) {
        int level = seedLevel(entry, quotient);
        if (earlier.stream().anyMatch(seed -> seed.level() == level)) {
            throw entry.error("level", "is that of an earlier seed");
        }
        String needed = ", but level " + level + " needs degree " + (level + 1);
        if (entry.has("polynomial")) {
            entry.allowOnly("level", "polynomial");
            BivariatePolynomial phi = entry.parsed("polynomial", Expressions::primitivePolynomial);
            if (phi.degreeX() != level + 1 || phi.degreeY() != level + 1) {
                throw entry.error(
                        "polynomial", "has degree " + phi.degreeX() + " in x and " + phi.degreeY() + " in y" + needed);
            }
            requireHeight(entry, "polynomial", level, Sizes.height(phi));
            return new Seed.Polynomial(level, phi);
        }
        entry.allowOnly("level", "cover", "involution", "polynomial");
        RationalFunction cover = entry.parsed("cover", text -> Expressions.function(text, "s"));
        RationalFunction involution = entry.parsed("involution", text -> Expressions.function(text, "s"));
        if (cover.degree() != level + 1) {
            throw entry.error("cover", "has degree " + cover.degree() + needed);
        }
        if (involution.degree() != 1
                || involution.equals(RationalFunction.X)
                || !involution.compose(involution).equals(RationalFunction.X)) {
            throw entry.error("involution", "is not an involution: w(w(s)) must be s, and w(s) must not");
        }
        // The equation is a determinant with level + 1 rows from t(s), and as many from t(w(s)).
        requireHeight(entry, "cover", level, (level + 1) * (2 * bits(cover) + (level + 1) * bits(involution)));
        return new Seed.Cover(level, cover, involution);
    }

    private static void requireHeight(TomlFields entry, String key, int level, long height) {
        int limit = Math.min(MAX_SEED_HEIGHT, MAX_SEED_BITS / ((level + 1) * (level + 1)));
        if (height > limit) {
            throw entry.error(
                    key,
                    "is too large to certify: its equation has coefficients of up to " + height
                            + " bits, and the limit at this level is " + limit);
        }
    }

    private static long bits(RationalFunction f) {
        return Sizes.height(BivariatePolynomial.of(List.of(f.numerator(), f.denominator())));
    }

    /** Returns text that {@link #parse} reads back as the same curve. */
    public static String write(Curve curve) {
        StringBuilder out = new StringBuilder("format = " + FORMAT + "\n");
        string(out, "name", curve.name());
        Quotient quotient = curve.quotient();
        out.append("discriminant = ").append(quotient.discriminant()).append('\n');
        if (quotient.eichlerLevel() > 1) {
            out.append("level = ").append(quotient.eichlerLevel()).append('\n');
        }
        out.append("involutions = ").append(quotient.generators()).append('\n');
        string(out, "coordinate", curve.coordinate());
        for (EllipticLocus locus : curve.elliptic()) {
            elliptic(out, locus.polynomial().toString("t"), locus.order());
        }
        if (curve.orderAtInfinity() != 1) {
            elliptic(out, INFINITY, curve.orderAtInfinity());
        }
        for (Seed seed : curve.seeds()) {
            out.append("\n[[seed]]\nlevel = ").append(seed.level()).append('\n');
            if (seed instanceof Seed.Cover cover) {
                string(out, "cover", cover.cover().toString("s"));
                string(out, "involution", cover.involution().toString("s"));
            } else if (seed instanceof Seed.Polynomial equation) {
                out.append("polynomial = \"\"\"\n");
                for (int i = seed.level() + 1; i >= 0; i--) {
                    out.append(i > seed.level() ? "  (" : "+ (")
                            .append(equation.polynomial().row(i).toString("y"));
                    out.append(i == 0 ? ")" : i == 1 ? ")*x" : ")*x^" + i).append('\n');
                }
                out.append("\"\"\"\n");
            }
        }
        return out.toString();
    }

    private static void elliptic(StringBuilder out, String polynomial, int order) {
        string(out.append("\n[[elliptic]]\n"), "polynomial", polynomial);
        out.append("order = ")
                .append(order == EllipticLocus.CUSP ? '"' + CUSP + '"' : order)
                .append('\n');
    }

    static void string(StringBuilder out, String key, String value) {
        out.append(key).append(" = \"").append(Toml.tomlEscape(value)).append("\"\n");
    }
}
