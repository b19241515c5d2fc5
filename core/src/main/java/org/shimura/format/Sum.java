package org.shimura.format;

import java.util.function.Consumer;

/**
 * Writes a sum term by term. For a parser, a long one is bracketed as a balanced tree: GP gives up on a flat sum of
 * 20,000 terms and Python far sooner, and each would copy the partial sum at every term.
 */
final class Sum {
    private static final int LONGEST_FLAT = 100;
    private static final int BRANCHING = 16;

    private final Notation notation;
    private final Consumer<String> out;
    private final String gap;
    private final long count;
    private final boolean nested;
    private long written;

    /** Starts a sum of exactly that many terms, with the gap before each sign between them. */
    Sum(Notation notation, Consumer<String> out, String gap, long count) {
        this.notation = notation;
        this.out = out;
        this.gap = gap;
        this.count = count;
        nested = notation.isCode() && count > LONGEST_FLAT;
        if (count == 0) {
            out.accept("0");
        }
    }

    /** Adds a signed coefficient times a monomial. Neither is a bare sum, and an empty monomial is 1. */
    void add(boolean negative, String size, String monomial) {
        int opened = brackets(written);
        if (written > 0) {
            out.accept(gap + (negative && opened == 0 ? "-" : "+") + notation.space());
        }
        out.accept("(".repeat(opened) + (negative && (written == 0 || opened > 0) ? "-" : ""));
        if (size.equals("1") && !monomial.isEmpty()) {
            out.accept(monomial);
        } else {
            out.accept(size);
            out.accept(monomial.isEmpty() ? "" : notation.timesBefore(monomial) + monomial);
        }
        written++;
        out.accept(")".repeat(brackets(written % count)));
    }

    /** Counts the groups that start at a term, which are as many as end before it. */
    private int brackets(long index) {
        int groups = 0;
        for (long size = BRANCHING; nested && size < count && index % size == 0; size *= BRANCHING) {
            groups++;
        }
        return groups;
    }
}
