package org.shimura.core.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shimura.algebra.IntPolynomial;

/** Finds the name that a text gives to the generator of a field, such as {@code i}, {@code z2} or {@code F.1}. */
public final class GeneratorNames {
    /** The name that {@link FieldExpressions} reads. */
    public static final String USUAL = "a";

    /** The start of a square root, of a residue, or of a conversion to a field. */
    static final Pattern CALL = Pattern.compile("(?<root>\u221a|(?:\\\\?sqrt|Sqrt|SquareRoot)(?=\\h*+[({]))"
            + "|(?<residue>[Mm]od(?=\\())|(?:GF|F[Ff]|[Ff][pq]?2?|[Kk])(?=\\h*+[(!])");

    private static final String NAME =
            "(?:\\$|\\p{L}\\w*+)\\.1(?!\\d)|\\\\?\\p{L}(?:_\\{\\w++}|[\\p{L}\\w\u2080-\u2089])*+";
    private static final Pattern WHOLE_NAME = Pattern.compile(NAME);

    /** A number, with any power of ten for the parser to refuse; a word that is no name; or a name. */
    private static final Pattern TOKEN = Pattern.compile("(?<number>" + Numerals.PATTERN + ")(?:[eE]\\d++)?|" + CALL
            + "|\\\\(?:cdot|times|frac|left|right|[pb]mod)|mod\\b|(?:ZZ|Integer)\\(|(?<name>" + NAME + ")");

    /** The names of an indeterminate. A system that prints a polynomial in one prints its root under another name. */
    private static final Pattern INDETERMINATE = Pattern.compile("[xXyYtT]|\\$\\.1");

    /** What such another name may be. The suffixes of numbers in programs, e, L and n, are none. */
    private static final Pattern CUSTOMARY =
            Pattern.compile("(?![eELn]$)(?:\\p{L}|\\\\?(?:alpha|beta|gamma|omega|theta|zeta))_?\\d*+|.*\\.1");

    private static final int LONGEST = 40;

    private GeneratorNames() {}

    public static boolean isName(String text) {
        return text.length() <= LONGEST && WHOLE_NAME.matcher(text).matches();
    }

    /** Returns the names in a text, each once. A word of the letters a and A is a power of the usual one. */
    public static List<String> in(String text) {
        Set<String> names = new LinkedHashSet<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String name = token.group("name");
            if (name != null) {
                names.add(isUsual(name) ? USUAL : name);
            }
        }
        return List.copyOf(names);
    }

    private static boolean isUsual(String name) {
        return name.chars().allMatch(c -> c == 'a' || c == 'A');
    }

    /** Tells whether a name can only mean the root of an extension that was written in another. */
    public static boolean isAlias(String name, String own, IntPolynomial extension) {
        return name.equalsIgnoreCase("i")
                ? extension.equals(IntPolynomial.of(1, 0, 1))
                : INDETERMINATE.matcher(own).matches()
                        && CUSTOMARY.matcher(name).matches();
    }

    /**
     * Puts the usual name for each name in a text. It takes the same room, so that columns stay right, but for a space
     * after a hexadecimal number, of which it would be a digit.
     */
    public static String withUsualName(String text) {
        StringBuilder renamed = new StringBuilder();
        Matcher token = TOKEN.matcher(text);
        for (int hexadecimalEnd = -1; token.find(); ) {
            if (token.group("name") != null && !isUsual(token.group())) {
                String gap = token.start() == hexadecimalEnd ? " " : "";
                token.appendReplacement(
                        renamed, gap + USUAL + " ".repeat(token.group().length() - 1));
            } else if (token.group().regionMatches(true, 0, "0x", 0, 2)) {
                hexadecimalEnd = token.end();
            }
        }
        return token.appendTail(renamed).toString();
    }

    /** Refuses a sum such as {@code 0x15ea + 0x41}, whose last hexadecimal digit may be the generator. */
    public static void requireClearDigits(String text, String name) {
        if (!in(text).isEmpty()) {
            return;
        }
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String number = Objects.requireNonNullElse(token.group("number"), "");
            if (number.endsWith(name)
                    && number.length() > name.length() + 2
                    && (number.matches(".*[A-F].*") || text.strip().matches("[^,]+[-+][^,]*"))) {
                throw new IllegalArgumentException("the last " + name + " of " + TextFiles.excerpt(number)
                        + " could be a digit or the generator; write *" + name
                        + " for that, or the digits in capitals");
            }
        }
    }
}
