package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.internal.Interruption;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FiniteField;

/** Series solutions t^rho (1 + c_1 t + ...) of F'' + Q F = 0 at t = 0, by the method of Frobenius. */
public final class Frobenius {
    private Frobenius() {}

    /** Returns 1, c_1, ... for a local exponent rho. Where a coefficient is free, at an ordinary point, it is 0. */
    public static List<Rational> series(Schwarzian equation, Rational exponent, int terms) {
        // As a(t) t^2 F'' + b(t) F = 0 with a(0) nonzero.
        IntPolynomial squared = equation.poles().pow(2).multiply(equation.scale());
        int shift = squared.coefficient(0).signum() == 0 ? 2 : 0;
        IntPolynomial a = IntPolynomial.generate(squared.degree() + 1, i -> squared.coefficient(i + shift));
        IntPolynomial b = equation.numerator().multiply(IntPolynomial.X.pow(2 - shift));
        int order = Math.max(a.degree(), b.degree());
        List<Rational> series = new ArrayList<>(List.of(Rational.ONE));
        // The last terms, latest first, over one denominator. Sums of fractions would each take a long gcd.
        List<BigInteger> recent = new ArrayList<>(List.of(BigInteger.ONE));
        BigInteger denominator = BigInteger.ONE;
        for (int n = 1; n < terms; n++) {
            Interruption.check();
            BigInteger sum = BigInteger.ZERO;
            for (int j = 1; j <= Math.min(n, order); j++) {
                sum = sum.add(
                        recent.get(j - 1).multiply(indicial(a.coefficient(j), b.coefficient(j), exponent, n - j)));
            }
            BigInteger pivot = indicial(a.coefficient(0), b.coefficient(0), exponent, n);
            Rational next = pivot.signum() == 0 ? Rational.ZERO : Rational.of(sum.negate(), pivot);
            recent.subList(Math.min(n, order), recent.size()).clear();
            recent.replaceAll(next.denominator()::multiply);
            recent.add(0, next.numerator());
            denominator = denominator.multiply(next.denominator());
            series.add(Rational.of(next.numerator(), denominator));
        }
        return series.subList(0, terms);
    }

    /** Returns a r (r - 1) + b at r = exponent + n, times the square of the exponent's denominator. */
    private static BigInteger indicial(BigInteger a, BigInteger b, Rational exponent, int n) {
        BigInteger scale = exponent.denominator();
        BigInteger r = exponent.numerator().add(scale.multiply(BigInteger.valueOf(n)));
        return a.multiply(r).multiply(r.subtract(scale)).add(b.multiply(scale.pow(2)));
    }

    /**
     * Tells whether a series solves the equation as far as it goes, modulo a prime. With F = t^rho S, that is
     * P^2 (t^2 S'' + 2 rho t S' + rho (rho - 1) S) + t^2 N S = 0.
     */
    public static boolean solves(FiniteField field, Schwarzian equation, Rational exponent, List<Rational> series) {
        long rho = field.reduce(exponent);
        FieldPolynomial s =
                field.polynomial(series.stream().mapToLong(field::reduce).toArray());
        FieldPolynomial square = field.polynomial(0, 0, 1);
        FieldPolynomial derivatives = square.multiply(s.derivative().derivative())
                .add(field.polynomial(0, field.add(rho, rho)).multiply(s.derivative()))
                .addMultiple(field.multiply(rho, field.subtract(rho, 1)), s);
        FieldPolynomial poles = field.reduce(equation.poles().pow(2).multiply(equation.scale()));
        FieldPolynomial defect = poles.multiply(derivatives)
                .add(square.multiply(field.reduce(equation.numerator())).multiply(s));
        return s.coefficient(0) == 1
                && defect.coefficients(series.size() + poles.coefficients().valuation())
                        .isZero();
    }
}
