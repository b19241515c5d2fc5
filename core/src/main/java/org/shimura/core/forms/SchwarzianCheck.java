package org.shimura.core.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * Tests {y, x} + 2 Q(y) y'^2 = 2 Q(x) on all branches of a curve F(x, y) = 0 at once, above a random x and modulo a
 * prime. It uses neither Hecke operators nor forms nor series: the derivatives of y come from those of F, in the ring
 * of polynomials in y modulo F(x, y).
 */
public final class SchwarzianCheck {
    private final FiniteField field;
    private final FieldElement x;

    /** Entry a is the a-th derivative of F in x, at that x. */
    private final List<FieldPolynomial> partials = new ArrayList<>();

    private SchwarzianCheck(FiniteField field, List<FieldPolynomial> rows) {
        this.field = field;
        x = field.randomElement();
        FieldVector weights = FieldVector.powers(x, rows.size());
        for (int order = 0; order <= 3; order++) {
            partials.add(FieldPolynomial.combine(weights, rows));
            weights = weights.onDerivatives();
        }
    }

    /** Takes F as the coefficient of each x^i. An F with a repeated factor, or without y, fails. */
    public static boolean holds(Schwarzian equation, FiniteField field, List<FieldPolynomial> rows) {
        return holds(equation, equation, field, rows);
    }

    /** Tells whether a map y(x) takes the equation of one curve to that of another. */
    public static boolean holds(Schwarzian ofX, Schwarzian ofY, FiniteField field, RationalFunction map) {
        FieldPolynomial numerator = field.reduce(map.numerator().negate());
        FieldPolynomial denominator = field.reduce(map.denominator());
        return holds(
                ofX,
                ofY,
                field,
                IntStream.rangeClosed(0, map.degree())
                        .mapToObj(i -> field.polynomial(numerator.coefficient(i), denominator.coefficient(i)))
                        .toList());
    }

    private static boolean holds(Schwarzian ofX, Schwarzian ofY, FiniteField field, List<FieldPolynomial> rows) {
        try {
            return new SchwarzianCheck(field, rows).defect(ofX, ofY).isZero();
        } catch (UnluckyPrimeException ramified) {
            return false;
        }
    }

    public static boolean holds(Schwarzian equation, FiniteField field, BivariatePolynomial f) {
        return holds(equation, field, field.reduceRows(f));
    }

    /** With Q = N / P^2, returns (2 y' y''' - 3 y''^2 - 4 Q(x) y'^2) P(y)^2 + 4 N(y) y'^4. */
    private FieldPolynomial defect(Schwarzian ofX, Schwarzian ofY) {
        FieldPolynomial inverse = field.polynomial(1).negate().divideModulo(partial(0, 1), partial(0, 0));
        FieldPolynomial first = times(inverse, partial(1, 0));
        FieldPolynomial second = times(inverse, alongTangent(2, 0, first));
        FieldPolynomial third =
                times(inverse, alongTangent(3, 0, first).addMultiple(3, times(second, alongTangent(1, 1, first))));

        FieldPolynomial square = times(first, first);
        FieldPolynomial left = times(first, third)
                .scale(2)
                .subtract(times(second, second).scale(3))
                .subtract(square.scale(
                        numerator(ofX).evaluate(x).divide(denominator(ofX).evaluate(x))));
        return times(left, denominator(ofY)).add(times(numerator(ofY), times(square, square)));
    }

    /** Returns 4N. */
    private FieldPolynomial numerator(Schwarzian equation) {
        return field.reduce(equation.numerator()).scale(field.element(4).divide(field.element(equation.scale())));
    }

    private FieldPolynomial denominator(Schwarzian equation) {
        FieldPolynomial poles = field.reduce(equation.poles());
        return poles.multiply(poles);
    }

    /** Returns (d/dx + slope d/dy)^order (d/dy)^inY F, with the slope held constant. */
    private FieldPolynomial alongTangent(int order, int inY, FieldPolynomial slope) {
        FieldPolynomial sum = partial(0, order + inY);
        long binomial = 1;
        for (int a = 1; a <= order; a++) {
            binomial = binomial * (order + 1 - a) / a;
            sum = times(sum, slope).addMultiple(binomial, partial(a, order - a + inY));
        }
        return sum;
    }

    private FieldPolynomial partial(int inX, int inY) {
        return inY == 0 ? partials.get(inX) : partial(inX, inY - 1).derivative();
    }

    private FieldPolynomial times(FieldPolynomial f, FieldPolynomial g) {
        return f.multiply(g).remainder(partials.get(0));
    }
}
