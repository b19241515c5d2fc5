package org.shimura.core.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How a table without a header is laid out, as its first rows show. */
enum TableShape {
    /** Rows i j c. */
    EXPONENTS_FIRST,

    /** Rows c i j. */
    COEFFICIENT_FIRST,

    /** All the coefficients, in rows by the powers of x. */
    MATRIX;

    private static final Pattern NUMBER = Pattern.compile("[-\u2212]?" + Numerals.PATTERN);

    /** Numbers with only separators between them, and no semicolon unless it is the only kind. */
    private static final Pattern ROW = Pattern.compile("(?:[\\h,|&\"']*+\\+?" + NUMBER + ")++");

    private static final Pattern REMARK = Pattern.compile("(?m)(?:#|\\\\\\\\|(?<=[\\h,;|\"'])\\p{L})[^\\r\\n\\])}]*+");
    private static final Pattern NESTED = Pattern.compile("[\\[({]\\s*+[\\[({]");

    /** No exponent has more digits. */
    private static final int EXPONENT_DIGITS = 5;

    /** Takes the start of a table, which may be cut anywhere, and the degree of Phi_N. */
    static TableShape of(String start, int degree) {
        String text = REMARK.matcher(TwoNames.CONTINUATION.matcher(start).replaceAll(""))
                .replaceAll("");
        boolean bracketed = Cells.nesting(text.isEmpty() ? ' ' : text.charAt(0)) > 0;
        String plain = !bracketed ? text.replace(';', ',') : text.replaceAll(",\\s++", ",");
        List<List<String>> rows = ROW.matcher(plain)
                .results()
                .map(row -> NUMBER.matcher(row.group())
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .toList();
        if (rows.isEmpty()) {
            return EXPONENTS_FIRST;
        }
        if (isMatrix(rows, degree, bracketed, NESTED.matcher(text).lookingAt(), text)) {
            return MATRIX;
        }
        boolean first =
                rows.stream().anyMatch(row -> (row.size() == 3 || rows.size() == 1) && !isExponent(row.get(0), degree));
        boolean last = rows.stream().anyMatch(row -> row.size() == 3 && !isExponent(row.get(2), degree));
        return first
                        && !last
                        && (rows.get(0).size() == 3 || (rows.size() == 1 && start.length() == Preamble.LOOK_AHEAD))
                ? COEFFICIENT_FIRST
                : EXPONENTS_FIRST;
    }

    /** The first row of a matrix is Phi_N(0, y), or just its constant term in a triangle. */
    private static boolean isMatrix(
            List<List<String>> rows, int degree, boolean bracketed, boolean nested, String text) {
        List<String> top = rows.get(0);
        if (top.stream().filter(number -> number.length() > EXPONENT_DIGITS + 1).count() > 1 && top.size() != 3) {
            return true;
        }
        if (top.size() > 3) {
            // Rows i j c that semicolons part, on one line, count in threes.
            return bracketed
                    || (top.size() == degree + 1
                            && rows.size() > 1
                            && rows.get(1).size() == top.size());
        }
        boolean triangle = rows.size() > 2
                && IntStream.range(0, 3).allMatch(i -> rows.get(i).size() == i + 1);
        return (nested && triangle)
                || (degree == 1
                        && bracketed
                        && rows.size() == 2
                        && top.size() == 2
                        && rows.get(1).size() == 2
                        && !text.contains(":"));
    }

    private static boolean isExponent(String number, int degree) {
        return number.length() <= 2 * EXPONENT_DIGITS
                && Expressions.integer(number)
                        .filter(n -> n.signum() >= 0 && n.longValue() <= degree)
                        .isPresent();
    }
}
