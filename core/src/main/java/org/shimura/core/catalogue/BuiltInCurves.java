package org.shimura.core.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.Quotient;

/** The curve files that ship as resources. The build certifies each one, so that loading need not. */
public final class BuiltInCurves {
    private static final String NUMBER = "(?:0x[0-9a-f]{1,15}|[0-9]{1,18})";
    private static final Pattern NAME =
            Pattern.compile("(#)(?:, ?(#))?(?:/(w_?#(?:, ?w_?#){0,63}))?".replace("#", NUMBER));

    private BuiltInCurves() {}

    public static List<String> names() {
        return required("index.txt").lines().toList();
    }

    /**
     * Reads a name such as {@code 10}, {@code 6,5} or {@code 10/w2}.
     *
     * @throws IllegalArgumentException if it names no Shimura curve
     */
    public static Quotient quotient(String name) {
        Matcher matcher = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    "unknown curve '" + name + "'; a curve is named like 10, 6,5, 10/w2 or 1 (see 'shimura curves')");
        }
        Quotient full =
                Quotient.full(number(matcher.group(1)), matcher.group(2) == null ? 1 : number(matcher.group(2)));
        String involutions = matcher.group(3);
        if (involutions == null) {
            return full;
        }
        List<Long> generators = new ArrayList<>();
        for (String involution : involutions.split(",", -1)) {
            generators.add(number(involution.replace("w", "").replace("_", "").strip()));
        }
        return full.withGroup(generators);
    }

    private static long number(String digits) {
        return digits.startsWith("0x") ? Long.decode(digits) : Long.parseLong(digits);
    }

    /** Returns the text of the file of a curve that {@link #find} has. */
    public static String text(String name) {
        return find(quotient(name)).orElseThrow(() -> missing("of curve " + name));
    }

    /** Returns the text of a quotient's file, if it has one. Every full quotient of genus 0 does. */
    public static Optional<String> find(Quotient quotient) {
        return resource(fileName(quotient));
    }

    /** Returns the names of the full quotients of genus 1 and 2, by D and then by M. */
    public static List<String> hyperellipticNames() {
        return required("hyperelliptic/index.txt").lines().toList();
    }

    /** Returns the text of the file of one of those. */
    public static Optional<String> hyperelliptic(Quotient quotient) {
        return resource("hyperelliptic/" + fileName(quotient));
    }

    private static String fileName(Quotient quotient) {
        return quotient.name().replace('/', '-').replace(',', '_') + ".toml";
    }

    static String required(String name) {
        return resource(name).orElseThrow(() -> missing(name));
    }

    private static IllegalStateException missing(String resource) {
        return new IllegalStateException("the installation lacks the resource " + resource);
    }

    private static Optional<String> resource(String name) {
        try (InputStream in = BuiltInCurves.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the full quotient below a quotient of genus 0. */
    public static Curve full(Quotient quotient) {
        return CurveFile.parseBuiltIn(text(quotient.full().name()));
    }
}
