package org.shimura.format;

import java.util.Locale;
import java.util.function.IntFunction;

/** Keeps the free text of a curve file from acting as markup, code or a terminal's command. */
final class Escapes {
    private Escapes() {}

    /** Returns one line, in which each character that controls the display is replaced by its name. */
    static String visible(String text) {
        return map(text, c -> c == '\n' ? "\\n" : c == '\t' ? "\\t" : shown(c));
    }

    /** Returns a string literal that GP, Magma and Python read alike; they share only these escapes. */
    static String literal(String text) {
        return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** Returns text that pdflatex sets in its default fonts, with a name for each character that they lack. */
    static String latex(String text) {
        return map(text, c -> switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            case '`' -> "{`}";
            case '\n', '\t' -> " ";
            default -> (c >= ' ' && c <= '~') || isAccented(c) ? Character.toString(c) : latex(name(c));
        });
    }

    /** The letters of Latin-1 but for eth and thorn. */
    private static boolean isAccented(int c) {
        return c >= 0xc0 && c <= 0xff && Character.isLetter(c) && (c | 0x20) != 0xf0 && (c | 0x20) != 0xfe;
    }

    private static String shown(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> name(c);
            default -> Character.toString(c);
        };
    }

    private static String name(int c) {
        return String.format(Locale.ROOT, "<U+%04X>", c);
    }

    private static String map(String text, IntFunction<String> replacement) {
        return String.join("", text.codePoints().mapToObj(replacement).toList());
    }
}
