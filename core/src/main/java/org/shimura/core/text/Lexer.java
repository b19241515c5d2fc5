package org.shimura.core.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Splits text into the tokens of an expression, as computer algebra systems, LaTeX and word processors spell them. */
public final class Lexer {
    /** The most digits in one integer; those of Phi_N stay below it up to level 10,000. */
    public static final int MAX_DIGITS = 1_000_000;

    private static final String SUPERSCRIPTS = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
    private static final String[] IGNORED = {"\\left", "\\right", "\\,", "\\;", "\\!", "\ufeff", "\u200b"};

    /** Taken for a comment, it would hide its row. */
    private static final Pattern ERROR_CELL =
            Pattern.compile("#(?:N/A|NAME\\?|(?:DIV/0|NULL|NUM|REF|VALUE)!)[,;\\t]\\d");

    private static final int ERROR_CELL_LENGTH = 9;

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
    private Source.Place previousEnd;
    private boolean startsLine;

    public Lexer(Source source) {
        this.source = source;
        place = source.place();
        previousEnd = place;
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

    /** Returns the value of those digits, or some value above the limit, which is below 2^27, if it is. */
    int smallValue(int limit) {
        int value = 0;
        for (int i = 0; i < digits.length() && value <= limit; i++) {
            value = 10 * value + digits.charAt(i) - '0';
        }
        return value;
    }

    public Source.Place place() {
        return place;
    }

    /** Returns the place just after the last token. */
    Source.Place previousEnd() {
        return previousEnd;
    }

    /** Returns a character that follows this token, counting from 0. */
    int peek(int ahead) {
        return source.peek(ahead);
    }

    /** Returns this token, which must be one character, and up to that many after it. */
    String ahead(int length) {
        return (char) symbol + source.ahead(length);
    }

    /** Moves to the token after a name that starts at this one. The text may have blanks and continuations in it. */
    void passOver(String name) {
        for (int matched = 1; matched < name.length() && source.peek() != Source.END; source.advance()) {
            matched += source.peek() == name.charAt(matched) ? 1 : 0;
        }
        next();
    }

    /** Moves to the next line, whatever the rest of this one holds. */
    void passLine() {
        source.passLine();
        next();
    }

    /** Tells whether a line break with no backslash before it separates this token from the last. */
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
            found = "a decimal point; write exact integers or fractions, with no separator of thousands";
        } else {
            found = symbol > ' ' && symbol < 127
                    ? "'" + (char) symbol + "'"
                    : String.format(Locale.ROOT, "the character U+%04X", symbol);
        }
        return place.error("expected " + expected + ", found " + found);
    }

    /** Moves to the next token. */
    public void next() {
        previousEnd = source.place();
        startsLine = skipBlanks(source);
        // A session starts each further line of a statement with a prompt.
        while (startsLine && source.place().column() == 1 && (source.take("> ") || source.take("....:"))) {
            skipBlanks(source);
        }
        place = source.place();
        symbol = source.peek();
        digits.setLength(0);
        if (Source.isDigit(symbol)) {
            Numerals.read(source, digits, MAX_DIGITS);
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
        if ((symbol == 'Z' && source.take("ZZ(")) || (symbol == 'I' && source.take("Integer("))) {
            symbol = '(';
            return Kind.OPEN;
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

    /**
     * Passes over white space, comments and LaTeX's spacing, and tells whether a line ended there without a backslash.
     * Within a formula, Julia's // would be a fraction.
     */
    static boolean skipBlanks(Source source) {
        long line = source.place().line();
        for (boolean afterBreak = false; ; ) {
            afterBreak |= source.atBreak();
            int c = source.peek();
            if (c == '/' && source.peek(1) == '/' && !afterBreak) {
                throw source.place().error("'//' is ambiguous here; write a fraction with '/', and a comment with '#'");
            }
            if (c == '#' && ERROR_CELL.matcher(source.ahead(ERROR_CELL_LENGTH)).lookingAt()) {
                throw source.place().error("expected a number, found the error value of a spreadsheet");
            }
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                source.advance();
            } else if (source.take("#") || source.take("\\\\") || source.take("//")) {
                source.passLine();
            } else if ((c == '/' || c == '(') && source.peek(1) == '*') {
                skipBlockComment(source, c == '(');
            } else if (source.takeContinuation()) {
                line++;
            } else if (!takeIgnored(source)) {
                return source.place().line() > line;
            }
        }
    }

    /** Mathematica's comments nest. */
    private static void skipBlockComment(Source source, boolean mathematica) {
        Source.Place start = source.place();
        source.take(mathematica ? "(*" : "/*");
        for (long depth = 1; depth > 0; ) {
            if (source.peek() == Source.END) {
                throw start.error("this comment is never closed");
            } else if (source.take(mathematica ? "*)" : "*/")) {
                depth--;
            } else if (mathematica && source.take("(*")) {
                depth++;
            } else {
                source.advance();
            }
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
