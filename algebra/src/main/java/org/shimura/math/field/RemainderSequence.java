package org.shimura.math.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shimura.internal.Interruption;

/** Division and Euclid's algorithm over any field. */
final class RemainderSequence {
    /** From this length of both quotient and divisor on, products of series beat long division. */
    private static final int BY_SERIES = 12;

    private RemainderSequence() {}

    record Division(FieldPolynomial quotient, FieldPolynomial remainder) {}

    static Division divide(FieldPolynomial f, FieldPolynomial g) {
        FiniteField field = f.field;
        int n = g.degree();
        int terms = f.degree() - n + 1;
        if (terms <= 0) {
            return new Division(field.polynomial(), f);
        }
        FieldVector top = f.coefficients().slice(n, n + terms).reverse();
        FieldPolynomial reversed = g.reverse(n);
        FieldVector quotient = terms < BY_SERIES
                ? longDivision(top, reversed)
                : top.toSeries().divide(reversed).terms();
        FieldPolynomial q = quotient.reverse().toPolynomial();
        return new Division(q, f.subtract(q.multiply(g)).coefficients(n).toPolynomial());
    }

    /** Divides a short series by a polynomial, term by term. */
    private static FieldVector longDivision(FieldVector series, FieldPolynomial divisor) {
        FieldElement inverse = divisor.at(0).inverse();
        List<FieldElement> quotient = new ArrayList<>();
        for (FieldVector rest = series; rest.length() > 0; rest = rest.slice(1, rest.length())) {
            quotient.add(rest.at(0).multiply(inverse));
            rest = rest.subtract(divisor.coefficients(rest.length()).scale(quotient.get(quotient.size() - 1)));
        }
        return FieldVector.of(series.field, quotient);
    }

    static FieldPolynomial gcd(FieldPolynomial f, FieldPolynomial g) {
        FieldPolynomial previous = f;
        for (FieldPolynomial current = g; !current.isZero(); ) {
            Interruption.check();
            FieldPolynomial next = divide(previous, current).remainder();
            previous = current;
            current = next;
        }
        return previous.isZero() ? previous : previous.monic();
    }

    static FieldElement resultant(FieldPolynomial f, FieldPolynomial g) {
        if (f.degree() < 1 || g.isZero()) {
            return f.isZero() || g.isZero() ? f.field.element(0) : f.at(0).pow(g.degree());
        }
        FieldElement resultant = f.field.element(1);
        FieldPolynomial previous = f;
        FieldPolynomial current = g;
        while (current.degree() > 0) {
            Interruption.check();
            FieldPolynomial next = divide(previous, current).remainder();
            resultant = resultant.multiply(current.at(current.degree()).pow(previous.degree() - next.degree()));
            resultant = (previous.degree() & current.degree() & 1) == 0 ? resultant : resultant.negate();
            previous = current;
            current = next;
        }
        return resultant.multiply(current.at(0).pow(previous.degree()));
    }

    static Optional<FieldPolynomial> inverse(FieldPolynomial f, FieldPolynomial m) {
        FieldPolynomial previous = m;
        FieldPolynomial current = divide(f, m).remainder();
        FieldPolynomial previousCofactor = f.field.polynomial();
        FieldPolynomial cofactor = f.field.polynomial(1);
        while (current.degree() > 0) {
            Interruption.check();
            Division step = divide(previous, current);
            FieldPolynomial nextCofactor =
                    previousCofactor.subtract(step.quotient().multiply(cofactor));
            previous = current;
            current = step.remainder();
            previousCofactor = cofactor;
            cofactor = nextCofactor;
        }
        return current.isZero()
                ? Optional.empty()
                : Optional.of(cofactor.scale(current.at(0).inverse()));
    }
}
