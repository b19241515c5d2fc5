package org.shimura.core.text;

import java.util.Iterator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a file of points, without their remarks, and joined where they were wrapped. */
final class PointLines {
    private static final Pattern REMARK =
            Pattern.compile("#|\\\\\\\\|(?:^|(?<=\\s))//(?!\\s*+\\d++\\s*+$)|^\\s*+%(?!\\d)");
    private static final Pattern INLINE_REMARK = Pattern.compile("/\\*.*?\\*/");
    private static final Pattern ERROR_CELL =
            Pattern.compile("[\\s\"]*+#(?:N/A|NAME\\?|(?:DIV/0|NULL|NUM|REF|VALUE)!)\"?+\\s*+(?:[,;|\\d].*+)?");
    private static final Pattern RULE = Pattern.compile("[-=|:+\\s]{3,}+|[-\\s,;|\"]*+|sep=.");
    private static final Pattern JOINS_BACK = Pattern.compile("\\s*+(?:\\+\\s|[*/^])");
    private static final Pattern SPACED_MINUS = Pattern.compile("\\s*+[-\u2212]\\s");
    private static final Pattern ENDS_IN_NAME = Pattern.compile("\\p{L}\\w{0,40}\\s*+$");
    private static final Pattern TRAILING_MINUS = Pattern.compile("(?:.*[,;|\\t])?\\s*+\\d++-");
    private static final Pattern OPENS_CELL =
            Pattern.compile("(?:[^\"#]*+\"[^\"]*+\")*+[^\"#]*+(?<![^,;\\t\"])\"[^\"]*+");
    private static final Pattern CLOSES_CELL = Pattern.compile("(?:[^\"]++|\"\")*+\"(?:[,;\\t]|\\s*+$)");
    private static final String OPERATORS = "+-*/^=\u2212";

    private final Iterator<String> lines;
    private int number;
    private @Nullable Line ahead;

    /**
     * One line, or several that belong together.
     *
     * @param number that of the first, from 1
     * @param text with a line feed for each line that it spans after the first
     */
    record Line(int number, String text) {
        IllegalArgumentException error(String fault) {
            return new IllegalArgumentException("line " + number + ": " + fault);
        }
    }

    PointLines(String text) {
        lines = text.lines().iterator();
    }

    /** Returns the next line that holds anything, and leaves it there. */
    @Nullable
    Line peek() {
        while (ahead == null && lines.hasNext()) {
            Line line = new Line(++number, lines.next());
            ahead = isDigits(line.text) ? line : withoutRemark(wholeRow(line));
        }
        return ahead;
    }

    /** A quoted cell may have several lines. */
    private Line wholeRow(Line first) {
        if (!OPENS_CELL.matcher(first.text).matches()) {
            return first;
        }
        StringBuilder row = new StringBuilder(first.text);
        while (lines.hasNext()) {
            String next = lines.next();
            number++;
            row.append('\n').append(next);
            if (CLOSES_CELL.matcher(next).lookingAt()) {
                return new Line(first.number, row.toString());
            }
            if (next.replace("\"\"", "").contains("\"")) {
                break;
            }
        }
        throw first.error("a quote is never closed");
    }

    static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(Source::isDigit);
    }

    /** The error value of a spreadsheet starts like a remark, but stands for a point that is lost. */
    private static @Nullable Line withoutRemark(Line line) {
        String text = PastedText.plainQuotes(PastedText.plainSpaces(line.text));
        if (ERROR_CELL.matcher(text).matches()) {
            throw line.error("expected a point, found the error value of a spreadsheet");
        }
        String kept = REMARK.split(INLINE_REMARK.matcher(text).replaceAll(" "), 2)[0].stripTrailing();
        return RULE.matcher(kept).matches() ? null : new Line(line.number, kept);
    }

    void skip() {
        ahead = null;
    }

    /** Takes the line that {@link #peek} gave, with those that continue it. */
    Line take(Line first) {
        if (TRAILING_MINUS.matcher(first.text).matches()) {
            throw first.error("this could be a negative number or a wrapped difference;"
                    + " put the minus first, or a space before it");
        }
        StringBuilder text = new StringBuilder(first.text);
        int depth = first.text.chars().map(Cells::nesting).sum();
        skip();
        for (Line last = first; ; skip()) {
            char end = text.charAt(text.length() - 1);
            boolean open = depth > 0 || end == '\\' || OPERATORS.indexOf(end) >= 0;
            Line next = peek();
            if (next == null && open) {
                throw first.error(depth > 0 ? "a bracket is never closed" : "the point is cut short");
            }
            if (next == null || (!open && !continues(last, next))) {
                return new Line(first.number, text.toString());
            }
            if (end == '\\') {
                text.setLength(text.length() - 1);
            } else {
                text.append("\n".repeat(next.number - last.number));
            }
            text.append(next.text.strip());
            depth += next.text.chars().map(Cells::nesting).sum();
            last = next;
        }
    }

    private static boolean continues(Line last, Line next) {
        if (Source.isDigit(next.text.charAt(0))) {
            return false;
        }
        boolean joins = JOINS_BACK.matcher(next.text).lookingAt();
        boolean signed = next.text.stripLeading().startsWith("+") && !Expressions.isInfinity(next.text);
        if (SPACED_MINUS.matcher(next.text).lookingAt()
                || (joins
                        && signed
                        && last.text.stripLeading().startsWith("+")
                        && !ENDS_IN_NAME.matcher(last.text).find())
                || (!joins && signed && ENDS_IN_NAME.matcher(last.text).find())) {
            throw next.error("this could be a point, or the rest of line " + last.number + "; for a point put no plus,"
                    + " and no space after a minus; for the rest, end line " + last.number + " with a backslash");
        }
        return joins;
    }
}
