package org.shimura.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;

/** A Markdown table. */
final class Table {
    private static final MathContext DIGITS = new MathContext(3);

    private final StringBuilder text = new StringBuilder();

    Table(String... headings) {
        add((Object[]) headings);
        add(Collections.nCopies(headings.length, "---").toArray());
    }

    /** Rounds to three significant digits. */
    static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).toPlainString();
    }

    static String milliseconds(double seconds) {
        return number(1000 * seconds);
    }

    static String megabytes(long bytes) {
        return number(bytes / 1e6);
    }

    void add(Object... cells) {
        for (Object cell : cells) {
            text.append("| ").append(cell).append(' ');
        }
        text.append("|\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
