package org.shimura;

import java.math.BigInteger;
import java.util.Optional;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.forms.ProjectivePoint;
import org.shimura.core.text.Expressions;

/**
 * A rational point of a curve, by its coordinate.
 *
 * @param coordinate empty for the point at infinity
 */
public record Point(Optional<Rational> coordinate) {
    public static final Point INFINITY = new Point(Optional.empty());

    public static Point of(Rational coordinate) {
        return new Point(Optional.of(coordinate));
    }

    /**
     * Reads {@code inf}, or an exact expression such as {@code -27/49} or {@code 2^6/7}.
     *
     * @throws IllegalArgumentException if the text is neither
     */
    public static Point parse(String text) {
        if (Expressions.isInfinity(text)) {
            return INFINITY;
        }
        try {
            RationalFunction value = Expressions.option(text, "");
            return of(Rational.of(
                    value.numerator().coefficient(0), value.denominator().coefficient(0)));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("a point is a rational number or inf: " + e.getMessage(), e);
        }
    }

    static Optional<Point> tryParse(String text) {
        try {
            return Optional.of(parse(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    ProjectivePoint projective() {
        return coordinate
                .map(x -> new ProjectivePoint(x.numerator(), x.denominator()))
                .orElse(new ProjectivePoint(BigInteger.ONE, BigInteger.ZERO));
    }

    @Override
    public String toString() {
        return coordinate.map(Rational::toString).orElse("inf");
    }
}
