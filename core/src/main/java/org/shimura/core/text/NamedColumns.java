package org.shimura.core.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table whose header names the columns of i, j and c among others, such as remarks, which are passed over.
 *
 * @param delimiter between cells
 * @param i the column of the first exponent, from 0
 * @param j that of the second
 * @param c that of the coefficient
 */
record NamedColumns(String delimiter, int i, int j, int c) {
    private static final Pattern FIRST =
            Pattern.compile("(?i)i|(?:(?:deg|exp|pow)\\p{L}*+[ _]?)?x(?:[ _]?(?:deg|exp|pow)\\p{L}*+)?");
    private static final Pattern SECOND =
            Pattern.compile(FIRST.pattern().replace(")i|", ")j|").replace(")?x", ")?y"));

    /** Two numbers of the greatest length, as a fraction. */
    private static final int LONGEST_LINE = 2 * Lexer.MAX_DIGITS + Preamble.LOOK_AHEAD;

    /** Reads a header of more than three names, or of three with the coefficient in the middle. */
    static Optional<NamedColumns> of(String header) {
        for (char symbol : Cells.DELIMITERS.toCharArray()) {
            String delimiter = String.valueOf(symbol);
            List<String> names = Cells.of(header, delimiter);
            NamedColumns columns = new NamedColumns(
                    delimiter, only(names, FIRST), only(names, SECOND), only(names, Titles.COEFFICIENT));
            boolean plain = names.stream().filter(name -> !name.isEmpty()).count() == 3
                    && columns.c != 1
                    && (delimiter.equals("|") || !names.get(0).isEmpty());
            if (columns.i >= 0 && columns.j >= 0 && columns.c >= 0 && !plain) {
                return Optional.of(columns);
            }
        }
        return Optional.empty();
    }

    private static int only(List<String> names, Pattern pattern) {
        int[] found = IntStream.range(0, names.size())
                .filter(k -> pattern.matcher(names.get(k)).matches())
                .toArray();
        return found.length == 1 ? found[0] : -1;
    }

    /** Reads the rows, from the end of the header's line. */
    Map<Integer, Long> read(Source source, CoefficientList list) {
        Source.Place start = source.place();
        while (source.peek() != Source.END) {
            source.advance();
            Source.Place place = source.place();
            String line = line(source);
            if (!line.matches("[-:\\h,;|\"]*+|\\h*+#(?![A-Z/0]++[!?,;\\t]).*+")) {
                row(place, Cells.of(PastedText.plainSpaces(line), delimiter), list);
            }
        }
        if (list.isEmpty()) {
            throw start.error(PolynomialFile.ONLY_HEADER);
        }
        list.requireHalfOrWhole(start);
        return list.polynomial(true);
    }

    /** A quoted remark may have several lines. A stray quote must not hide the rows after it. */
    private String line(Source source) {
        Source.Place place = source.place();
        StringBuilder line = new StringBuilder();
        boolean quoted = false;
        boolean spans = false;
        for (int last = ' '; source.peek() != Source.END && (quoted || !source.atLineEnd()); source.advance()) {
            int next = source.peek();
            spans |= source.atLineEnd();
            if (next == '"' && quoted) {
                int after = source.peek(1);
                if (spans && after != Source.END && ("\"\r\n" + delimiter).indexOf(after) < 0) {
                    break;
                }
                quoted = false;
            } else if (next == '"') {
                quoted = !Character.isLetterOrDigit(last);
            }
            last = next;
            if (line.append((char) next).length() > LONGEST_LINE) {
                throw place.error("this row is longer than the limit of " + LONGEST_LINE + " characters");
            }
        }
        if (quoted) {
            throw place.error("a quote is never closed");
        }
        return line.toString();
    }

    private void row(Source.Place place, List<String> cells, CoefficientList list) {
        if (cells.size() <= Math.max(c, Math.max(i, j))) {
            throw place.error("this row has fewer columns than the header");
        }
        list.putOrMirror(
                place,
                exponent(place, cells.get(i)),
                exponent(place, cells.get(j)),
                list.coefficient(place, cells.get(c)));
    }

    private static int exponent(Source.Place place, String cell) {
        return Expressions.integer(cell)
                .filter(n -> n.signum() >= 0 && n.bitLength() < Integer.SIZE)
                .orElseThrow(() -> place.error("expected an exponent, found '" + TextFiles.excerpt(cell) + "'"))
                .intValue();
    }
}
