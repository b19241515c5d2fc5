package org.shimura.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets free text in LaTeX, with the names of curves and the formulas in it as mathematics. All else is escaped. */
final class LatexWords {
    private static final String LABEL = "X(?:_0\\^\\d++)?\\(\\d++\\)(?:/(?:[Ww]_\\d++|<(?:w_\\d++(?:, )?)*+>))?";

    /** Integers, single letters and operators, with no power that TeX would refuse. */
    private static final String WORD =
            "(?:inf|(?:[-+*/=()]|(?:\\d++|(?![aAI](?![-+*/^]))[a-zA-Z](?![\\w]))(?:\\^\\d++)?|(?<=\\))\\^\\d++)++)";

    private static final String END = "(?=[,;:.]?(?: |$))";
    private static final Pattern MATHEMATICS = Pattern.compile("(?<![^ ])(?:(?<label>" + LABEL + ")" + END
            + "|(?<name>curve \\S++)|j(?=-invariant)|" + WORD + END + "(?: " + WORD + END + ")*+)");

    private LatexWords() {}

    static String of(String text) {
        StringBuilder source = new StringBuilder();
        int start = 0;
        for (Matcher found = MATHEMATICS.matcher(text); found.find(); ) {
            if (found.group("name") == null && found.group().matches(".*\\w.*")) {
                source.append(Escapes.latex(text.substring(start, found.start())))
                        .append('$')
                        .append(found.group("label") != null ? label(found.group()) : formula(found.group()))
                        .append('$');
                start = found.end();
            }
        }
        return source + Escapes.latex(text.substring(start));
    }

    /** Spells a name such as X_0^6(5)/W_30, for math mode. */
    static String label(String label) {
        return label.replaceAll("([_^])([0-9]+)", "$1{$2}")
                .replace("<", "\\langle ")
                .replace(">", "\\rangle ");
    }

    private static String formula(String text) {
        String source = text.replaceAll("\\^(\\d+)", "^{$1}")
                .replaceAll("\\*(?=[-+\\d])", " \\\\cdot ")
                .replace("*", "")
                .replace("inf", "\\infty");
        return Pattern.compile("\\d++")
                .matcher(source)
                .replaceAll(digits -> Matcher.quoteReplacement(Notation.LATEX.natural(digits.group())));
    }
}
