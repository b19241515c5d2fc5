package org.shimura.core.text;

import java.util.Map;

/**
 * A large polynomial for Sage: the lines {@code [i,j] c} in one string, and two statements that convert it. Sage's
 * preparser passes over a string at once, but takes minutes over a few megabytes of numbers.
 */
public final class SageTable {
    public static final String QUOTES = "\"\"\"";

    private static final String TUPLE_KEYS = """

            NAME = {tuple(map(int, e[1:-1].split(","))): ZZ(c) for e, c in map(str.split, NAME.strip().splitlines())}
            NAME = R({**NAME, **{e[::-1]: c for e, c in NAME.items()}})\
            """;

    private static final String INTEGER_KEYS = """

            NAME = {int(e[1:-1]): ZZ(c) for e, c in map(str.split, NAME.strip().splitlines())}
            NAME = R(NAME)\
            """;

    private SageTable() {}

    /**
     * Returns what follows the last line of the table that is assigned to a name.
     *
     * @param integerKeys for one variable over a finite field, where Sage takes no tuple as an exponent
     */
    public static String ending(String name, boolean integerKeys) {
        return QUOTES + (integerKeys ? INTEGER_KEYS : TUPLE_KEYS).replace("NAME", name);
    }

    /** Reads from the end of the opening quotes. Any other ending would give another polynomial, and is refused. */
    static Map<Integer, Long> read(Lexer lexer, CoefficientList list) {
        Map<Integer, Long> terms = new TableRows(lexer, list, '"').read(false);
        Lexer expected = new Lexer(new Source(ending("Phi", false)));
        while (lexer.symbol() == expected.symbol() && CharSequence.compare(lexer.digits(), expected.digits()) == 0) {
            if (lexer.kind() == Lexer.Kind.END) {
                return terms;
            }
            lexer.next();
            expected.next();
        }
        throw lexer.unexpected("the conversion of the table, as it was written");
    }
}
