package org.shimura.core.curve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The curve files that ship as resources. The build certifies each one, so that loading need not. */
public final class BuiltInCurves {
    private static final Pattern NAME = Pattern.compile("([0-9]{1,18})(?:/(w_?[0-9]{1,18}(?:,w_?[0-9]{1,18}){0,7}))?");

    private BuiltInCurves() {}

    public static List<String> names() {
        return resource("index.txt").lines().toList();
    }

    /**
     * Reads a name such as {@code 10} or {@code 10/w2}.
     *
     * @throws IllegalArgumentException if it names no Shimura curve
     */
    public static Quotient quotient(String name) {
        Matcher matcher = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    "unknown curve '" + name + "'; a curve is named like 10, 10/w2 or 1 (see 'shimura curves')");
        }
        long discriminant = Long.parseLong(matcher.group(1));
        String involutions = matcher.group(2);
        if (involutions == null) {
            return Quotient.full(discriminant);
        }
        List<Long> generators = new ArrayList<>();
        for (String involution : involutions.split(",", -1)) {
            generators.add(Long.parseLong(involution.replace("w", "").replace("_", "")));
        }
        return Quotient.generatedBy(discriminant, generators);
    }

    /**
     * Returns the text of a curve's file.
     *
     * @throws IllegalArgumentException with the reason, if there is no such file
     */
    public static String text(String name) {
        Quotient quotient = quotient(name);
        if (!names().contains(quotient.name())) {
            quotient.requireRational();
            throw new IllegalArgumentException("curve " + quotient.name()
                    + " has genus 0 but is not built in (see 'shimura curves'); describe it in a curve file");
        }
        return resource(quotient.name().replace('/', '-') + ".toml");
    }

    private static String resource(String name) {
        try (InputStream in = BuiltInCurves.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the installation lacks the resource " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
