package org.shimura.core.text;

import java.util.Optional;

/**
 * Gives an expression its meaning. Each value is used once, so an operation may recycle its arguments. An operation
 * that is undefined or too large throws {@link ArithmeticException}, whose message the parser places in the text.
 *
 * @param <T> the type of the values
 */
public interface Ring<T> {
    /** Returns the integer with these decimal digits; the sequence is valid only during the call. */
    T integer(CharSequence digits);

    T variable(int index);

    T add(T a, T b);

    T negate(T a);

    T multiply(T a, T b);

    T divide(T a, T b);

    T power(T base, int exponent);

    /** Returns a power whose exponent is above {@link ExpressionParser#MAX_EXPONENT}, as only a finite ring can. */
    default T largePower(T base, CharSequence exponent) {
        throw new ArithmeticException("the exponent is above the limit of " + ExpressionParser.MAX_EXPONENT);
    }

    /** Reads an operand that only this ring knows, such as a call, if one comes next. */
    default Optional<T> operand(Lexer lexer, ExpressionParser<T> parser) {
        return Optional.empty();
    }
}
