package org.shimura.core.text;

import java.util.Locale;

/** Splits text into the tokens of an expression, as computer algebra systems, LaTeX and word processors spell them. */
public final class Lexer {
    /** The most digits in one integer; those of Phi_N stay below it up to level 10,000. */
    public static final int MAX_DIGITS = 1_000_000;

    private static final String SUPERSCRIPTS = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
    private static final String[] IGNORED = {"\\left", "\\right", "\\,", "\\;", "\\!", "\ufeff", "\u200b"};

    /** The kinds of token. */
    public enum Kind {
        INTEGER,
        LETTER,
        SUPERSCRIPT,
        PLUS,
        MINUS,
        TIMES,
        SLASH,
        CARET,
        FRACTION,
        OPEN,
        CLOSE,
        SEMICOLON,
        OTHER,
        END
    }

    private final Source source;
    private final StringBuilder digits = new StringBuilder();
    private Kind kind = Kind.END;
    private int symbol;
    private Source.Place place;
    private boolean startsLine;

    public Lexer(Source source) {
        this.source = source;
        place = source.place();
        next();
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the first character of the token. */
    public int symbol() {
        return symbol;
    }

    /** Returns the digits of an integer or a superscript, valid until the next token. */
    public CharSequence digits() {
        return digits;
    }

    public Source.Place place() {
        return place;
    }

    /** Tells whether a line break separates this token from the last. */
    public boolean startsLine() {
        return startsLine;
    }

    /** Returns the error for finding this token in the place of what was expected. */
    public IllegalArgumentException unexpected(String expected) {
        String found;
        if (kind == Kind.END) {
            found = "the end of the text";
        } else if (kind == Kind.INTEGER) {
            found = "a number";
        } else if (symbol == '.') {
            found = "a decimal point; write exact integers or fractions";
        } else {
            found = symbol > ' ' && symbol < 127
                    ? "'" + (char) symbol + "'"
                    : String.format(Locale.ROOT, "the character U+%04X", symbol);
        }
        return place.error("expected " + expected + ", found " + found);
    }

    /** Moves to the next token. */
    public void next() {
        long lastLine = source.place().line();
        skipBlanks(source);
        place = source.place();
        startsLine = place.line() > lastLine;
        symbol = source.peek();
        digits.setLength(0);
        if (Source.isDigit(symbol)) {
            // Magma and PARI/GP continue a long number after a backslash.
            do {
                source.takeDigits(digits, MAX_DIGITS);
            } while (takeContinuation(source));
            kind = Kind.INTEGER;
        } else if (symbol > 127 && SUPERSCRIPTS.indexOf(symbol) >= 0) {
            for (; SUPERSCRIPTS.indexOf(source.peek()) >= 0 && digits.length() <= MAX_DIGITS; source.advance()) {
                digits.append(SUPERSCRIPTS.indexOf(source.peek()));
            }
            kind = Kind.SUPERSCRIPT;
        } else {
            kind = operator();
        }
        if (digits.length() > MAX_DIGITS) {
            throw place.error("a number has more than " + MAX_DIGITS + " digits");
        }
    }

    private Kind operator() {
        if (source.take("**")) {
            return Kind.CARET;
        }
        if (source.take("\\cdot") || source.take("\\times")) {
            return Kind.TIMES;
        }
        if (source.take("\\frac")) {
            return Kind.FRACTION;
        }
        source.advance();
        return switch (symbol) {
            case Source.END -> Kind.END;
            case '+' -> Kind.PLUS;
            case '-', '\u2212', '\u2010', '\u2011', '\u2012', '\u2013' -> Kind.MINUS;
            case '*', '\u00b7', '\u00d7', '\u22c5' -> Kind.TIMES;
            case '/' -> Kind.SLASH;
            case '^' -> Kind.CARET;
            case '(', '{' -> Kind.OPEN;
            case ')', '}' -> Kind.CLOSE;
            case ';' -> Kind.SEMICOLON;
            default -> symbol < 128 && Character.isLetter(symbol) ? Kind.LETTER : Kind.OTHER;
        };
    }

    private static boolean takeContinuation(Source source) {
        return source.take("\\\r\n") || source.take("\\\n") || source.take("\\\r");
    }

    /** Passes over white space, comments and LaTeX's spacing. Within a formula, Julia's // would be a fraction. */
    static void skipBlanks(Source source) {
        for (boolean afterBreak = false; ; ) {
            afterBreak |= source.atBreak();
            int c = source.peek();
            if (c == '/' && source.peek(1) == '/' && !afterBreak) {
                throw source.place().error("'//' is ambiguous here; write a fraction with '/', and a comment with '#'");
            }
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                source.advance();
            } else if (source.take("#") || source.take("\\\\") || source.take("//")) {
                while (source.peek() != '\n' && source.peek() != '\r' && source.peek() != Source.END) {
                    source.advance();
                }
            } else if (c == '/' && source.peek(1) == '*') {
                skipBlockComment(source);
            } else if (!takeContinuation(source) && !takeIgnored(source)) {
                return;
            }
        }
    }

    private static void skipBlockComment(Source source) {
        Source.Place start = source.place();
        source.take("/*");
        while (!source.take("*/")) {
            if (source.peek() == Source.END) {
                throw start.error("this comment is never closed");
            }
            source.advance();
        }
    }

    private static boolean takeIgnored(Source source) {
        for (String text : IGNORED) {
            if (source.take(text)) {
                return true;
            }
        }
        return false;
    }
}
