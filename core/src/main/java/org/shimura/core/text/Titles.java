package org.shimura.core.text;

import java.util.List;
import java.util.regex.Pattern;

/** Tells a title from the data below it. What could be a damaged row or a part of the polynomial is never a title. */
final class Titles {
    /** No expression starts with two numbers that no operator joins. */
    private static final Pattern ROW = Pattern.compile("[\\h,;|\"']*+(?:[\\[({<]\\s*+)*+\"?[-+\u2212]?"
            + Numerals.PATTERN + "(?:[/.]\\d++)?(?:[eE][-+]\\d++)?(?:[\\h,;|&\"']++\\d|\\h*+,\\h*+-\\d)");

    private static final Pattern SEPARATORS = Pattern.compile("[\\h,;|&\"'\\[\\](){}<>]++");
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?\\d[\\d./]*+");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern WORDING = Pattern.compile("\\p{L}{3}|\\p{L}\\h*+[=_:]|[\u03a6\u03c6]");
    private static final Pattern NOT_TEXT = Pattern.compile("[\\p{Cc}&&[^\\t\\f]]|/\\*|\"\"\"|\\\\$");

    /** The caret of X_0^10 is no power. */
    private static final Pattern ARITHMETIC =
            Pattern.compile("[\\w)]\\h*+(?:\\+|\\*++\\h*+[\\w(])|(?<!X_0)\\^|[\u00b2\u00b3]");

    private static final Pattern PROSE = Pattern.compile("[-=*_~]{3,}+\\h*+$|(?:[-=*%]++\\h*+)?(?=\\p{L})"
            + "(?:.*?(?<![\\\\\\p{L}])(?![xyXY]++\\b)\\p{L}{3,}+(?:\\h++[\\p{L}\\d]|[:.]?\\h*+$|:)|.*:\\h*+$)");
    static final Pattern COEFFICIENT = Pattern.compile("(?i)c|c_?ij|coef.*+|value");

    private Titles() {}

    /** Tells whether a text starts with a row of a table. */
    static boolean startsWithRow(String text) {
        return ROW.matcher(text).lookingAt();
    }

    /** Tells whether a line may stand above a table: it has no digits, or has words and is not laid out as a row. */
    static boolean suitsTable(String line) {
        if (NOT_TEXT.matcher(line).find()) {
            return false;
        }
        List<String> fields = fields(line);
        int numbers = 0;
        int run = 0;
        for (int k = 0; k < fields.size(); k++) {
            run = NUMBER.matcher(fields.get(k)).matches() ? run + 1 : 0;
            numbers += Math.min(run, 1);
            if (run == 3 || (run == 2 && k == 1)) {
                return false;
            }
        }
        return !DIGIT.matcher(line).find() || (WORDING.matcher(line).find() && !(numbers == 2 && fields.size() <= 3));
    }

    /** Tells whether a line may stand above an expression: it has words, and no arithmetic. */
    static boolean suitsExpression(String line) {
        return suitsTable(line)
                && PROSE.matcher(line).lookingAt()
                && !ARITHMETIC.matcher(line).find();
    }

    /** Returns the column, from 0, that a header of three names gives to the coefficient, or -1. */
    static int coefficientColumn(String line) {
        List<Boolean> named = fields(line).stream()
                .map(field -> COEFFICIENT.matcher(field).matches())
                .toList();
        boolean header = named.size() == 3 && !line.matches(".*\\b(?:of|for|\\d++)\\b.*");
        return header && named.indexOf(true) == named.lastIndexOf(true) ? named.indexOf(true) : -1;
    }

    private static List<String> fields(String line) {
        return SEPARATORS.splitAsStream(line).filter(field -> !field.isEmpty()).toList();
    }
}
