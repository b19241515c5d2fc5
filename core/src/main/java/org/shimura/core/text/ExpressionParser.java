package org.shimura.core.text;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.text.Lexer.Kind;

/**
 * Reads one arithmetic expression by recursive descent. A product needs no sign ({@code 2x^2y}), except where two
 * readings exist: after a division, before a number, and across a line break. Errors give the line and column.
 *
 * @param <T> the type of its value
 */
public final class ExpressionParser<T> {
    public static final int MAX_NESTING = 200;
    public static final int MAX_EXPONENT = 100_000;

    static final String OPENING = "[({<";
    static final String CLOSING = "])}>";

    private final Lexer lexer;
    private final Variables variables;
    private final Ring<T> ring;
    private int depth;

    private ExpressionParser(Lexer lexer, Variables variables, Ring<T> ring) {
        this.lexer = lexer;
        this.variables = variables;
        this.ring = ring;
    }

    /**
     * Parses all that is left of the text, which may end in a semicolon.
     *
     * @param variables one lower-case letter each; the text may use either case
     * @throws IllegalArgumentException if the text is not such an expression, or is beyond a limit
     */
    public static <T> T parse(Lexer lexer, String variables, Ring<T> ring) {
        T value = parseStart(lexer, new Variables.Letters(variables), ring);
        boolean ended = lexer.kind() == Kind.SEMICOLON;
        if (ended) {
            lexer.next();
        }
        if (lexer.kind() != Kind.END) {
            throw lexer.unexpected(ended ? "nothing after the semicolon" : "an operator");
        }
        return value;
    }

    /** Parses the expression that the text starts with, and leaves the lexer after it. */
    static <T> T parseStart(Lexer lexer, Variables variables, Ring<T> ring) {
        return new ExpressionParser<>(lexer, variables, ring).sum();
    }

    private T sum() {
        T sum = product();
        while (lexer.kind() == Kind.PLUS || lexer.kind() == Kind.MINUS) {
            Source.Place place = lexer.place();
            T left = sum;
            T right = product();
            sum = place.blame(() -> ring.add(left, right));
        }
        return sum;
    }

    private T product() {
        T product = signedPower();
        for (boolean divided = false; ; ) {
            Kind kind = lexer.kind();
            Source.Place place = lexer.place();
            if (kind == Kind.TIMES || kind == Kind.SLASH) {
                lexer.next();
            } else if (lexer.startsLine() || (kind != Kind.OPEN && !variables.startsAt(lexer))) {
                return product;
            } else if (divided) {
                throw place.error("a/bc could mean (a/b)*c or a/(b*c); add * or parentheses");
            }
            divided = kind == Kind.SLASH;
            T left = product;
            T right = signedPower();
            product = place.blame(() -> kind == Kind.SLASH ? ring.divide(left, right) : ring.multiply(left, right));
        }
    }

    T signedPower() {
        boolean negative = false;
        for (; lexer.kind() == Kind.PLUS || lexer.kind() == Kind.MINUS; lexer.next()) {
            negative ^= lexer.kind() == Kind.MINUS;
        }
        T power = power();
        return negative ? ring.negate(power) : power;
    }

    private T power() {
        T base = atom();
        Source.Place place = lexer.place();
        if (lexer.kind() != Kind.CARET && lexer.kind() != Kind.SUPERSCRIPT) {
            return base;
        }
        if (lexer.kind() == Kind.SUPERSCRIPT) {
            return raise(base, place);
        }
        lexer.next();
        int opening = lexer.kind() == Kind.OPEN ? lexer.symbol() : 0;
        if (opening != 0) {
            lexer.next();
        }
        boolean negative = lexer.kind() == Kind.MINUS;
        if (negative) {
            lexer.next();
        }
        if (lexer.kind() != Kind.INTEGER) {
            throw lexer.unexpected("an integer exponent");
        }
        T power = raise(base, place);
        if (opening != 0) {
            close(opening);
        }
        return negative ? place.blame(() -> ring.divide(ring.integer("1"), power)) : power;
    }

    /** Takes the exponent from the current token. */
    private T raise(T base, Source.Place operator) {
        int exponent = lexer.smallValue(MAX_EXPONENT);
        T power = exponent > MAX_EXPONENT
                ? lexer.place().blame(() -> ring.largePower(base, lexer.digits()))
                : operator.blame(() -> ring.power(base, exponent));
        lexer.next();
        return power;
    }

    /** Reads a factor without its sign or exponent. */
    T atom() {
        Source.Place place = lexer.place();
        if (++depth > MAX_NESTING + 1) {
            throw tooDeep(lexer);
        }
        T value = place.blame(() -> ring.operand(lexer, this)).orElseGet(() -> commonAtom(place));
        depth--;
        return value;
    }

    /** Reads a list in brackets of any kind. Commas part its items, or spaces before a number. */
    List<T> list() {
        int opening = lexer.symbol();
        if (OPENING.indexOf(opening) < 0) {
            throw lexer.unexpected("'('");
        }
        List<T> items = new ArrayList<>();
        do {
            if (lexer.kind() != Kind.INTEGER) {
                lexer.next();
            }
            items.add(sum());
        } while (lexer.symbol() == ',' || lexer.kind() == Kind.INTEGER);
        close(opening);
        return items;
    }

    private T commonAtom(Source.Place place) {
        int variable = variables.startsAt(lexer) ? variables.read(lexer) : -1;
        if (variable >= 0) {
            return place.blame(() -> ring.variable(variable));
        }
        if (lexer.kind() == Kind.INTEGER) {
            T value = place.blame(() -> ring.integer(lexer.digits()));
            lexer.next();
            return value;
        }
        if (lexer.kind() == Kind.FRACTION) {
            lexer.next();
            T numerator = group("'{'");
            T denominator = group("'{'");
            return place.blame(() -> ring.divide(numerator, denominator));
        }
        return group(variables.expected());
    }

    private T group(String expected) {
        if (lexer.kind() != Kind.OPEN) {
            throw lexer.unexpected(expected);
        }
        if (depth > MAX_NESTING) {
            throw tooDeep(lexer);
        }
        int opening = lexer.symbol();
        lexer.next();
        T value = sum();
        close(opening);
        return value;
    }

    static IllegalArgumentException tooDeep(Lexer lexer) {
        return lexer.place().error("brackets are nested deeper than the limit of " + MAX_NESTING);
    }

    private void close(int opening) {
        char closing = CLOSING.charAt(OPENING.indexOf(opening));
        if (lexer.symbol() != closing) {
            throw lexer.unexpected("'" + closing + "'");
        }
        lexer.next();
    }
}
