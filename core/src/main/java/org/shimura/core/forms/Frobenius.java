package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.internal.Interruption;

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
        List<Rational> series = new ArrayList<>(List.of(Rational.ONE));
        for (int n = 1; n < terms; n++) {
            Interruption.check();
            Rational sum = Rational.ZERO;
            for (int j = 1; j <= Math.min(n, Math.max(a.degree(), b.degree())); j++) {
                sum = sum.add(
                        series.get(n - j).multiply(indicial(a.coefficient(j), b.coefficient(j), exponent, n - j)));
            }
            Rational pivot = indicial(a.coefficient(0), b.coefficient(0), exponent, n);
            series.add(pivot.signum() == 0 ? Rational.ZERO : sum.negate().divide(pivot));
        }
        return series.subList(0, terms);
    }

    private static Rational indicial(BigInteger a, BigInteger b, Rational exponent, int n) {
        Rational power = exponent.add(Rational.of(n));
        return Rational.of(a)
                .multiply(power)
                .multiply(power.subtract(Rational.ONE))
                .add(Rational.of(b));
    }
}
