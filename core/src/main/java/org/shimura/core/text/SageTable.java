package org.shimura.core.text;

import java.util.Map;

/**
 * A large polynomial for Sage: the lines {@code [i,j] c} in one string, and two statements that convert it. Sage's
 * preparser passes over a string at once, but takes minutes over a few megabytes of numbers.
 */
public final class SageTable {
    public static final String QUOTES = "\"\"\"";

    private static final String CONVERSION = """

            NAME = {tuple(map(int, e[1:-1].split(","))): ZZ(c) for e, c in map(str.split, NAME.strip().splitlines())}
            NAME = R({**NAME, **{e[::-1]: c for e, c in NAME.items()}})\
            """;

    private SageTable() {}

    /** Returns what follows the last line of the table that is assigned to a name. */
    public static String ending(String name) {
        return QUOTES + CONVERSION.replace("NAME", name);
    }

    /** Reads from the end of the opening quotes. Any other ending would give another polynomial, and is refused. */
    static Map<Integer, Long> read(Lexer lexer, CoefficientList list) {
        Map<Integer, Long> terms = list.read(lexer, '"');
        Lexer expected = new Lexer(new Source(ending("Phi")));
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
