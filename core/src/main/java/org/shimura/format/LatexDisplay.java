package org.shimura.format;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One displayed equation of any length, in amsmath's align*. It takes the source in pieces. Lines break between terms,
 * and in an integer that is longer than a line, after a backslash.
 */
final class LatexDisplay implements Consumer<String> {
    /** TeX holds a whole display in memory, so a long one is several. */
    private static final int MOST_LINES = 200;

    private static final int INDENT = 2;

    /** Where {@link Notation} and {@link Sum} let a formula break, outside an integer. */
    private static final Pattern BETWEEN_TERMS =
            Pattern.compile("\\n(?=[-+])|(?<=[,/])\\\\allowbreak\\s| (?=\\\\cdot )|[{}]");

    private static final Pattern IN_INTEGER = Pattern.compile("\\\\allowbreak\\s");

    private final Output out;
    private final StringBuilder pending = new StringBuilder();
    private int lines;
    private int used;
    private boolean started;

    /** Starts with the left side and its equals sign. */
    LatexDisplay(Output out, String left) {
        this.out = out;
        out.write("\\begin{align*}\n& " + left);
        used = LatexWidth.of(left);
    }

    /** Returns a formula on one line of source, without its marks for breaks. */
    static String unbroken(String formula) {
        return IN_INTEGER
                .matcher(formula.replace(",\\allowbreak\n", ", "))
                .replaceAll("")
                .replace('\n', ' ');
    }

    /** A piece that starts with a line feed starts a term of the outermost sum. */
    @Override
    public void accept(String piece) {
        if (piece.startsWith("\n")) {
            flush();
        }
        pending.append(piece);
    }

    void finish() {
        flush();
        out.line("\n\\end{align*}");
    }

    private void flush() {
        int start = 0;
        int depth = 0;
        for (Matcher mark = BETWEEN_TERMS.matcher(pending); mark.find(); ) {
            char c = pending.charAt(mark.start());
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0 && c != '}') {
                term(pending.substring(start, mark.start()));
                start = mark.end();
            }
        }
        term(pending.substring(start));
        pending.setLength(0);
    }

    private void term(String term) {
        if (term.isEmpty()) {
            return;
        }
        if (LatexWidth.of(term) <= LatexWidth.LINE - INDENT || term.contains("\\frac")) {
            put(" ", unbroken(term), "");
            return;
        }
        String[] groups = IN_INTEGER.split(term, -1);
        // An integer that must be broken starts its own line, unless it is the first term.
        used = started ? LatexWidth.LINE : used;
        for (int i = 0; i < groups.length; i++) {
            put(i == 0 ? " " : "", unbroken(groups[i]), i == 0 ? "" : "\\backslash");
        }
    }

    private void put(String gap, String source, String beforeBreak) {
        int width = LatexWidth.of(source);
        if (used + width > LatexWidth.LINE) {
            out.write(beforeBreak);
            out.write(++lines % MOST_LINES == 0 ? "\n\\end{align*}\n\\begin{align*}\n" : " \\displaybreak[0] \\\\\n");
            out.write("& \\quad {}");
            used = INDENT;
        }
        out.write(gap + source);
        used += width;
        started = true;
    }
}
