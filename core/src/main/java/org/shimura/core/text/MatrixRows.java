package org.shimura.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads a dense matrix, whose row i holds the coefficients of x^i, from the constant term up. Rows end with their
 * bracket, or else at a semicolon in GP's one bracket, or else with their line. A triangle implies its mirror image.
 */
final class MatrixRows {
    private static final String SEPARATORS = ",;|&\"'";

    private final Lexer lexer;
    private final CoefficientList list;

    private final List<Integer> lengths = new ArrayList<>();
    private int length;

    MatrixRows(Lexer lexer, CoefficientList list) {
        this.lexer = lexer;
        this.list = list;
    }

    /** Returns the polynomial, and leaves the lexer after the matrix. */
    Map<Integer, Long> read() {
        Source.Place start = lexer.place();
        int depth = 0;
        while (lexer.kind() != Lexer.Kind.END && depth + Cells.nesting(lexer.symbol()) >= 0) {
            int c = lexer.symbol();
            if (Cells.nesting(c) < 0 || (depth == 0 && lexer.startsLine()) || (depth > 0 && c == ';')) {
                endRow();
            }
            if (Cells.nesting(c) != 0 || SEPARATORS.indexOf(c) >= 0) {
                depth += Cells.nesting(c);
                lexer.next();
            } else if (depth == 0 && length == 0 && !lengths.isEmpty() && lexer.kind() == Lexer.Kind.LETTER) {
                break;
            } else {
                entry();
            }
        }
        if (depth > 0) {
            throw start.error("this bracket is never closed");
        }
        endRow();
        boolean triangle = IntStream.range(0, lengths.size()).allMatch(i -> lengths.get(i) == i + 1);
        if (!triangle && lengths.size() < 2) {
            throw start.error("expected the rows of a matrix, or rows i j c, but found one row of " + lengths.get(0)
                    + " numbers");
        }
        if (!triangle && lengths.stream().allMatch(n -> n.equals(lengths.get(0))) && lengths.get(0) != lengths.size()) {
            throw start.error("this table has " + lengths.size() + " rows of " + lengths.get(0)
                    + " numbers; a matrix is square, and any other row is i j c");
        }
        return list.polynomial(triangle);
    }

    private void entry() {
        list.put(lexer.place(), lengths.size(), length++, list.coefficient(lexer));
    }

    private void endRow() {
        if (length > 0) {
            lengths.add(length);
            length = 0;
        }
    }
}
