package org.shimura.core.text;

import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads natural numbers as printed: {@code 431}, {@code 0x1AF}, {@code 8_748}, {@code 4.0}, {@code 6.5E+01}. */
final class Numerals {
    /** A regular expression for one, or for a fraction. */
    static final String PATTERN =
            "(?:0[xX]\\p{XDigit}[\\p{XDigit}_]*+|\\d(?:\\.\\d++[eE]|E)\\+\\d\\d(?!\\d)|\\d[\\d_]*+(?:\\.0*+|/\\d++)?)";

    /** What follows the first digit in exponent notation. */
    private static final Pattern SCALED = Pattern.compile("(?:\\.(\\d{1,30}+)[eE]|E)\\+(0\\d|1[0-4])(?![\\d.])");

    /** The conversion takes quadratic time. */
    private static final int MAX_HEXADECIMAL_DIGITS = 100_000;

    private static final int MAX_ZEROS = 1000;

    private Numerals() {}

    /** Appends the decimal digits of the number that comes next, stopping once they are more than the limit. */
    static void read(Source source, StringBuilder digits, int limit) {
        if (source.peek() == '0' && (source.peek(1) | ' ') == 'x' && isHexadecimal(source.peek(2))) {
            digits.append(hexadecimal(source));
            return;
        }
        do {
            source.takeDigits(digits, limit);
        } while (digits.length() <= limit && continues(source));
        if ((source.peek() == '.' || source.peek() == 'E') && digits.length() == 1) {
            takeScaled(source, digits);
        }
        if (source.peek() == '.') {
            passZeroFraction(source, digits);
        }
    }

    private static boolean isHexadecimal(int c) {
        return c < 128 && Character.digit(c, 16) >= 0;
    }

    private static BigInteger hexadecimal(Source source) {
        Source.Place start = source.place();
        source.advance();
        source.advance();
        StringBuilder digits = new StringBuilder();
        do {
            for (; isHexadecimal(source.peek()); source.advance()) {
                if (digits.append((char) source.peek()).length() > MAX_HEXADECIMAL_DIGITS) {
                    throw start.error("a hexadecimal number has more than " + MAX_HEXADECIMAL_DIGITS + " digits");
                }
            }
        } while (continues(source) || (isHexadecimal(source.peek(1)) && source.take("_")));
        return new BigInteger(digits.toString(), 16);
    }

    /** Python groups digits by underscores. PARI/GP and Magma continue them after a backslash, and Magma indents. */
    private static boolean continues(Source source) {
        if (source.peek() == '_') {
            return Source.isDigit(source.peek(1)) && source.take("_");
        }
        boolean continued = source.takeContinuation();
        while (continued && source.peek() == ' ') {
            source.advance();
        }
        return continued;
    }

    /** Leaves any other fraction for the parser to refuse, and also that of 162.000, which may be 162000. */
    private static void passZeroFraction(Source source, CharSequence digits) {
        int zeros = 0;
        while (zeros < MAX_ZEROS && source.peek(zeros + 1) == '0') {
            zeros++;
        }
        int next = source.peek(zeros + 1);
        boolean thousands = zeros == 3 && digits.length() <= 3 && digits.charAt(0) != '0';
        boolean ends = zeros > 0
                ? !Source.isDigit(next) && next != '.' && (next | ' ') != 'e'
                : next == Source.END || Character.isWhitespace(next) || ",;)]}".indexOf(next) >= 0;
        if (ends && !thousands) {
            source.take("." + "0".repeat(zeros));
        }
    }

    /**
     * Takes exponent notation if it shows every digit of an integer below 10^15, which a double holds exactly. So
     * 1.6E+05 is left for the parser to refuse: it may be rounded.
     */
    private static void takeScaled(Source source, StringBuilder digits) {
        Matcher scaled = SCALED.matcher(source.ahead(40));
        if (scaled.lookingAt()) {
            String fraction = Objects.requireNonNullElse(scaled.group(1), "");
            int exponent = Integer.parseInt(scaled.group(2));
            if (exponent <= fraction.length() && fraction.substring(exponent).matches("0*+")) {
                digits.append(fraction, 0, exponent);
                source.take(scaled.group());
            }
        }
    }
}
