package org.shimura.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Integers;

/**
 * Reads a file that claims to hold Phi_N, in one pass and modulo a prime, so that no big integer is ever built. Its
 * start tells the form: a JSON object, lines {@code [i,j] c}, or an expression in x and y.
 */
public final class PolynomialFile {
    /** The version of every JSON document. */
    public static final int JSON_FORMAT = 1;

    private static final int LOOK_AHEAD = 4096;
    private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+[\"}]");
    private static final Pattern REDUCED =
            Pattern.compile("Mod\\(\\s*+\\d++,\\s*+(\\d++)|[^\\r\\n#/]*?\\b(?:GF|FiniteField)\\((\\d++)");
    private static final Pattern DECLARATION = Pattern.compile("\\w++\\.?<\\s*+[xX]\\s*+,\\s*+[yY]\\s*+>\\s*+:?=\\s*+"
            + "(?:PolynomialRing\\(\\s*+(?:ZZ|QQ|Integers|IntegerRing|Rationals|RationalField)\\b[^;\\r\\n]*+"
            + "|(?:ZZ|QQ)\\[\\]);?");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?:%|\\\\?[A-Za-z])[\\w{}]*+(?:\\(\\s*+[xX]\\s*+,\\s*+[yY]\\s*+\\))?\\s*+:?=");

    private PolynomialFile() {}

    /**
     * Returns the residues of the coefficients by rows, x^i in row i. A polynomial of more than the degree of Phi_N is
     * wrong whatever its terms, and comes back as the monomial of its two degrees. The stream is left open.
     *
     * @throws IllegalArgumentException with the line and column, if the text is malformed or is beyond a limit
     */
    public static long[][] read(InputStream in, PrimeField field, String curve, int level) throws IOException {
        int degree = Integers.dedekindPsi(level);
        SparseRing ring = new SparseRing(field, degree);
        CoefficientList list = new CoefficientList(ring, level);
        PushbackReader reader = new PushbackReader(TextFiles.decode(in), LOOK_AHEAD);
        String start = TextFiles.read(reader, LOOK_AHEAD);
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
        skipPreamble(source);
        Lexer.skipBlanks(source);
        if (source.take(SageTable.QUOTES)) {
            return SageTable.read(new Lexer(source), list);
        }
        Lexer lexer = new Lexer(source);
        if (lexer.kind() == Lexer.Kind.END) {
            throw lexer.unexpected("a polynomial");
        }
        return lexer.symbol() == '[' ? list.read(lexer, Source.END) : ExpressionParser.parse(lexer, "xy", ring);
    }

    /** Passes over the declaration of a ring in Magma or Sage, and the left side of an assignment. */
    private static void skipPreamble(Source source) {
        for (Pattern statement : new Pattern[] {DECLARATION, ASSIGNMENT}) {
            Lexer.skipBlanks(source);
            String ahead = source.ahead(LOOK_AHEAD);
            Matcher reduced = REDUCED.matcher(ahead);
            if (reduced.lookingAt()) {
                throw source.place().error(reduced(reduced.group(reduced.group(1) != null ? 1 : 2)));
            }
            Matcher matcher = statement.matcher(ahead);
            if (matcher.lookingAt()) {
                source.take(matcher.group());
            }
        }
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
