package org.shimura.algebra;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An element of Q(x), as a fraction in lowest terms over Z[x] whose denominator has a positive leading coefficient. A
 * polynomial over Q has a constant denominator. Meant for small degrees: reduction is by Euclid's algorithm.
 */
public final class RationalFunction {
    public static final RationalFunction ZERO = of(IntPolynomial.ZERO);
    public static final RationalFunction ONE = of(IntPolynomial.ONE);
    public static final RationalFunction X = of(IntPolynomial.X);

    private final IntPolynomial numerator;
    private final IntPolynomial denominator;

    private RationalFunction(IntPolynomial numerator, IntPolynomial denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static RationalFunction of(IntPolynomial polynomial) {
        return new RationalFunction(polynomial, IntPolynomial.ONE);
    }

    public static RationalFunction of(Rational constant) {
        return new RationalFunction(
                IntPolynomial.constant(constant.numerator()), IntPolynomial.constant(constant.denominator()));
    }

    /**
     * Reduces the fraction.
     *
     * @throws ArithmeticException if the denominator is zero
     */
    public static RationalFunction of(IntPolynomial numerator, IntPolynomial denominator) {
        if (denominator.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        IntPolynomial common = denominator.primitivePart();
        for (IntPolynomial next = numerator; common.degree() > 0 && !next.isZero(); ) {
            IntPolynomial remainder = common.pseudoRemainder(next).primitivePart();
            common = next.primitivePart();
            next = remainder;
        }
        IntPolynomial top = quotient(numerator, common);
        IntPolynomial bottom = quotient(denominator, common);
        BigInteger content = top.gcdWith(bottom.content());
        BigInteger divisor = bottom.leadingCoefficient().signum() < 0 ? content.negate() : content;
        return new RationalFunction(top.divideExactly(divisor), bottom.divideExactly(divisor));
    }

    /** Returns f / g for a primitive g that divides f. */
    private static IntPolynomial quotient(IntPolynomial f, IntPolynomial g) {
        if (g.degree() == 0) {
            return f;
        }
        int length = Math.max(f.degree() - g.degree() + 1, 0);
        BigInteger[] quotient = new BigInteger[length];
        for (int i = length - 1; i >= 0; i--) {
            BigInteger rest = f.coefficient(i + g.degree());
            for (int j = 1; j <= g.degree() && i + j < length; j++) {
                rest = rest.subtract(quotient[i + j].multiply(g.coefficient(g.degree() - j)));
            }
            quotient[i] = rest.divide(g.leadingCoefficient());
        }
        return IntPolynomial.generate(length, i -> quotient[i]);
    }

    public IntPolynomial numerator() {
        return numerator;
    }

    public IntPolynomial denominator() {
        return denominator;
    }

    /** Returns the degree as a map of the projective line, which is 0 for a constant. */
    public int degree() {
        return Math.max(numerator.degree(), denominator.degree());
    }

    public RationalFunction negate() {
        return new RationalFunction(numerator.negate(), denominator);
    }

    public RationalFunction add(RationalFunction other) {
        return of(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public RationalFunction multiply(RationalFunction other) {
        return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /**
     * Returns this function of the inner one.
     *
     * @throws ArithmeticException if the inner one is a constant at which this has a pole
     */
    public RationalFunction compose(RationalFunction inner) {
        return of(inner.substituteInto(numerator, degree()), inner.substituteInto(denominator, degree()));
    }

    /**
     * Returns {@code denominator^degree f(this)}: the binary form of f, at numerator and denominator.
     *
     * @throws IllegalArgumentException if the degree is below that of f
     */
    public IntPolynomial substituteInto(IntPolynomial f, int degree) {
        if (degree < f.degree()) {
            throw new IllegalArgumentException("degree " + degree + " is below the polynomial's, " + f.degree());
        }
        IntPolynomial value = IntPolynomial.ZERO;
        IntPolynomial power = IntPolynomial.ONE;
        for (int i = degree; i >= 0; i--) {
            value = value.multiply(numerator).add(power.multiply(f.coefficient(i)));
            power = power.multiply(denominator);
        }
        return value;
    }

    @Override
    @SuppressWarnings("exports") // Callers need not read JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Writes the fraction in the syntax of PARI/GP, in the given variable: {@code (t + 1)/(2*t)}. */
    public String toString(String variable) {
        String top = numerator.toString(variable);
        if (denominator.equals(IntPolynomial.ONE)) {
            return top;
        }
        String bottom = denominator.toString(variable);
        return (top.contains(" ") ? "(" + top + ")" : top) + "/"
                + (bottom.contains(" ") || bottom.contains("*") ? "(" + bottom + ")" : bottom);
    }

    @Override
    public String toString() {
        return toString("x");
    }
}
