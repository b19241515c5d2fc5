package org.shimura.format;

/** Estimates how wide TeX sets a formula, in digits. An article's line holds 69. */
final class LatexWidth {
    /** What a displayed line is filled to. */
    static final int LINE = 64;

    /** The widths of Computer Modern, in tenths of a digit. Operators include their spaces. */
    private static final int DIGIT = 10;

    private static final int LETTER = 12;
    private static final int CAPITAL = 16;
    private static final int OPERATOR = 25;
    private static final int BRACKET = 8;
    private static final int COMMAND = 18;

    private final String source;
    private int at;

    private LatexWidth(String source) {
        this.source = source;
    }

    static int of(String source) {
        return (new LatexWidth(source).group() + DIGIT - 1) / DIGIT;
    }

    /** Measures up to the closing brace, or the end. */
    private int group() {
        int width = 0;
        while (at < source.length() && source.charAt(at) != '}') {
            width += item();
        }
        at++;
        return width;
    }

    private int item() {
        char c = at < source.length() ? source.charAt(at++) : ' ';
        return switch (c) {
            case '{' -> group();
            case '^', '_' -> item() * 4 / 5 + 1;
            case '\\' -> command();
            case ' ', '\n', '$' -> 0;
            case '+', '-', '=' -> OPERATOR;
            case '(', ')', '[', ']', '.' -> BRACKET;
            default -> Character.isUpperCase(c) ? CAPITAL : Character.isLetter(c) ? LETTER : DIGIT;
        };
    }

    private int command() {
        int start = at;
        while (at < source.length() && Character.isLetter(source.charAt(at))) {
            at++;
        }
        at = Math.max(at, start + 1);
        return switch (source.substring(start, at)) {
            case "frac" -> Math.max(item(), item()) + BRACKET;
            case "allowbreak", "displaystyle", "text", "mathrm", "operatorname" -> 0;
            default -> COMMAND;
        };
    }
}
