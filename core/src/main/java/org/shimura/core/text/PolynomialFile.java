package org.shimura.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Integers;

/**
 * Reads a file that claims to hold Phi_N, in one pass and modulo a prime, so that no big integer is ever built. Its
 * start tells the form: a JSON object, a table of coefficients, or an expression in two variables, any of them gzipped.
 */
public final class PolynomialFile {
    /** The version of every JSON document. */
    public static final int JSON_FORMAT = 1;

    /** Longer than all that may close an expression. */
    private static final int MAX_ENDING = 100;

    private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+[\"}]");

    private PolynomialFile() {}

    /**
     * Returns the residues of the coefficients by rows, x^i in row i. A polynomial of more than the degree of Phi_N is
     * wrong whatever its terms, and comes back as the monomial of its two degrees. The stream is left open.
     *
     * @throws IllegalArgumentException with the line and column, if the text is malformed or is beyond a limit
     */
    public static long[][] read(InputStream in, PrimeField field, String curve, int level) throws IOException {
        return Gzip.parse(in, text -> readText(text, field, curve, level));
    }

    private static long[][] readText(InputStream in, PrimeField field, String curve, int level) throws IOException {
        int degree = Integers.dedekindPsi(level);
        SparseRing ring = new SparseRing(field, degree);
        CoefficientList list = new CoefficientList(ring, level);
        PushbackReader reader = new PushbackReader(TextFiles.decode(in), Preamble.LOOK_AHEAD);
        String start = TextFiles.read(reader, Preamble.LOOK_AHEAD);
        reader.unread(start.toCharArray());
        if (JSON.matcher(start).lookingAt()) {
            return rows(JsonPolynomial.read(reader, list, curve, level), degree);
        }
        try {
            return rows(terms(new Source(reader), ring, list), degree);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Map<Integer, Long> terms(Source source, SparseRing ring, CoefficientList list) {
        Preamble preamble = new Preamble(source);
        if (source.take(SageTable.QUOTES)) {
            return SageTable.read(new Lexer(source), list);
        }
        boolean table = source.peek() == '[' || Titles.startsWithRow(source.ahead(Preamble.LOOK_AHEAD));
        Lexer lexer = new Lexer(source);
        if (lexer.kind() == Lexer.Kind.END) {
            throw lexer.unexpected("a polynomial");
        }
        return table
                ? new TableRows(lexer, list, Source.END).read(preamble.coefficientFirst())
                : expression(lexer, preamble, ring);
    }

    private static Map<Integer, Long> expression(Lexer lexer, Preamble preamble, SparseRing ring) {
        Source.Place start = lexer.place();
        TwoNames names = new TwoNames(preamble.variables());
        Map<Integer, Long> terms = ExpressionParser.parseStart(lexer, names, ring);
        boolean ended = lexer.kind() == Lexer.Kind.SEMICOLON;
        if (ended) {
            lexer.next();
        }
        IllegalArgumentException unclosed = lexer.unexpected(expectedAfter(lexer, ended));
        StringBuilder ending = new StringBuilder();
        for (; lexer.kind() != Lexer.Kind.END && ending.length() < MAX_ENDING; lexer.next()) {
            ending.append(lexer.kind() == Lexer.Kind.INTEGER ? lexer.digits() : Character.toString(lexer.symbol()));
        }
        if (lexer.kind() != Lexer.Kind.END || !preamble.isClosedBy(ending.toString())) {
            throw unclosed;
        }
        names.requirePolynomial(start, terms.size());
        return terms;
    }

    private static String expectedAfter(Lexer lexer, boolean ended) {
        if (lexer.kind() == Lexer.Kind.END) {
            return "the close of the definition";
        }
        if (ended) {
            return "nothing after the semicolon";
        }
        return lexer.startsLine() ? "an operator, which a line break needs, or the end of the file" : "an operator";
    }

    static String reduced(String modulus) {
        return "the polynomial is reduced modulo " + TextFiles.excerpt(modulus) + "; only one over Q can be verified";
    }

    private static long[][] rows(Map<Integer, Long> terms, int degree) {
        int degreeX = 0;
        int degreeY = 0;
        for (int monomial : terms.keySet()) {
            degreeX = Math.max(degreeX, SparseRing.degreeX(monomial));
            degreeY = Math.max(degreeY, SparseRing.degreeY(monomial));
        }
        if (degreeX > degree || degreeY > degree) {
            long[][] monomial = new long[degreeX + 1][0];
            monomial[degreeX] = new long[degreeY + 1];
            monomial[degreeX][degreeY] = 1;
            return monomial;
        }
        long[][] rows = new long[degreeX + 1][degreeY + 1];
        terms.forEach((m, residue) -> rows[SparseRing.degreeX(m)][SparseRing.degreeY(m)] = residue);
        return rows;
    }
}
