package org.shimura.core.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.shimura.core.text.Lexer.Kind;

/**
 * Reads rows of two exponents and a coefficient: {@code [i,j] c}, {@code i j c} with any separator, or the items of a
 * list or dictionary. A row that no bracket opens stays on its line, so a lost number cannot shift the rows after it.
 */
final class TableRows {
    private static final String OPENING = ExpressionParser.OPENING;
    private static final String CLOSING = ExpressionParser.CLOSING;
    private static final String SEPARATORS = ",;|&:=";
    private static final String QUOTES = "\"'";
    private static final String ORDER = "a row is i j c, or c i j under the header \"c i j\"";

    private final Lexer lexer;
    private final CoefficientList list;
    private final int end;
    private final Deque<Bracket> open = new ArrayDeque<>();

    /** Whether a bracket stands just before the current row. */
    private boolean bracketed;

    private Source.Place rowStart;
    private boolean semicolonInRow;

    private record Bracket(char closing, Source.Place place) {}

    /** The table runs up to a closing symbol, or to the end of the text. */
    TableRows(Lexer lexer, CoefficientList list, int end) {
        this.lexer = lexer;
        this.list = list;
        this.end = end;
        rowStart = lexer.place();
    }

    /** Returns the polynomial, with the mirror images that were left out. */
    Map<Integer, Long> read(boolean coefficientFirst) {
        Source.Place start = lexer.place();
        boolean classical = lexer.symbol() == '[';
        passGap();
        while (!atEnd()) {
            Source.Place place = rowStart;
            row(coefficientFirst);
            passRemark();
            if (!passGap() && !atEnd()) {
                throw lexer.unexpected("the end of the row that starts at line " + place.line() + ", column "
                        + place.column() + ", after its three numbers");
            }
        }
        if (!open.isEmpty()) {
            throw open.getFirst().place().error("this bracket is never closed");
        }
        if (list.isEmpty() && end == Source.END) {
            throw lexer.unexpected("a row i j c");
        }
        if (!classical) {
            list.requireHalfOrWhole(start);
            if (list.looksRotated()) {
                throw start.error("the last column is too small to hold the coefficients; " + ORDER);
            }
        }
        return list.polynomial(true);
    }

    private boolean atEnd() {
        return lexer.kind() == Kind.END || lexer.symbol() == end;
    }

    private void row(boolean coefficientFirst) {
        long residue = 0;
        if (coefficientFirst) {
            residue = list.coefficient(lexer);
            passSeparator("an exponent");
        }
        int i = exponent();
        if (lexer.symbol() == ']') {
            throw rowStart.error("this row has one exponent, but Phi_N has two variables");
        }
        passSeparator("an exponent");
        int j = exponent();
        if (!coefficientFirst) {
            if (bracketed && CLOSING.indexOf(lexer.symbol()) >= 0) {
                close();
            }
            passSeparator("a coefficient");
            residue = list.coefficient(lexer);
        }
        list.putOrMirror(rowStart, i, j, residue);
    }

    /** Passes over a last column of words. Only a separator or a blank tells it from the end of 1e9. */
    private void passRemark() {
        if (bracketed && !open.isEmpty()) {
            return;
        }
        boolean apart = !lexer.previousEnd().equals(lexer.place());
        while (!lexer.startsLine()
                && !atEnd()
                && (",|&\"'".indexOf(lexer.symbol()) >= 0 || (lexer.symbol() == ';' && semicolonInRow))) {
            apart = true;
            lexer.next();
        }
        if (apart
                && !lexer.startsLine()
                && open.isEmpty()
                && Character.isLetter(lexer.symbol())
                && !lexer.ahead(3).matches("(?s)[eE][-+]?\\d.*")) {
            lexer.passLine();
        }
    }

    private int exponent() {
        if (lexer.kind() == Kind.MINUS) {
            throw lexer.place().error("an exponent cannot be negative; " + ORDER);
        }
        if (lexer.kind() != Kind.INTEGER) {
            throw lexer.unexpected("an exponent");
        }
        int exponent = lexer.smallValue(SparseRing.MAX_DEGREE);
        if (exponent > SparseRing.MAX_DEGREE) {
            throw lexer.place().error("the exponent is above the limit of " + SparseRing.MAX_DEGREE + "; " + ORDER);
        }
        lexer.next();
        return exponent;
    }

    /** Passes from one number of a row to the next: over quotes, and at most one separator or arrow. */
    private void passSeparator(String expected) {
        for (boolean separated = false; ; lexer.next()) {
            if (!bracketed && (lexer.startsLine() || atEnd())) {
                throw lexer.previousEnd().error("expected " + expected + ", but the row ends; a row is i j c");
            }
            if (!separated && (lexer.symbol() == '-' || lexer.symbol() == '=') && lexer.peek(0) == '>') {
                lexer.next();
                separated = true;
            } else if (!separated && SEPARATORS.indexOf(lexer.symbol()) >= 0) {
                semicolonInRow |= lexer.kind() == Kind.SEMICOLON;
                separated = true;
            } else if (atEnd() || QUOTES.indexOf(lexer.symbol()) < 0) {
                return;
            }
        }
    }

    /** Passes over the punctuation between rows, and tells whether it sets them apart. */
    private boolean passGap() {
        bracketed = false;
        for (boolean apart = false; ; ) {
            int c = lexer.symbol();
            apart |= lexer.startsLine() || (c == ';' && !semicolonInRow);
            rowStart = bracketed ? open.getFirst().place() : lexer.place();
            if (atEnd()) {
                return apart;
            } else if (OPENING.indexOf(c) >= 0) {
                if (open.size() == ExpressionParser.MAX_NESTING) {
                    throw ExpressionParser.tooDeep(lexer);
                }
                open.push(new Bracket(CLOSING.charAt(OPENING.indexOf(c)), lexer.place()));
                apart = true;
                bracketed = true;
                lexer.next();
            } else if (CLOSING.indexOf(c) >= 0) {
                close();
                bracketed = false;
            } else if (SEPARATORS.indexOf(c) >= 0 || QUOTES.indexOf(c) >= 0) {
                lexer.next();
            } else {
                return apart;
            }
        }
    }

    private void close() {
        if (open.isEmpty() || open.getFirst().closing() != lexer.symbol()) {
            throw lexer.unexpected(
                    open.isEmpty() ? "a row" : "'" + open.getFirst().closing() + "'");
        }
        open.pop();
        lexer.next();
    }
}
