package org.shimura.core.descent;

import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.forms.FieldPoint;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/**
 * A coordinate V on a cover modulo a prime, near a point above x. It is a combination of the roots
 * f_i = (l_i / l)^(1/m), which are 1 at that point. Here l_i and l are the linear forms of branch points that are 1 at
 * x.
 */
abstract class Chart {
    final FieldElement x;

    /** The points of the l_i, and that of l. */
    final List<FieldPoint> zeros;

    final FieldPoint pole;

    /** The coefficient of each f_i in V. */
    final List<FieldElement> weights;

    Chart(FieldElement x, List<FieldPoint> zeros, FieldPoint pole, List<FieldElement> weights) {
        this.x = x;
        this.zeros = zeros;
        this.pole = pole;
        this.weights = weights;
    }

    /** Returns the point of a linear form over Z. */
    static FieldPoint root(FiniteField field, IntPolynomial form) {
        return form.degree() == 0
                ? FieldPoint.INFINITY
                : FieldPoint.of(field.element(form.coefficient(0).negate()).divide(field.element(form.coefficient(1))));
    }

    /** Returns the linear form of a point that is 1 at x, in the variable t. */
    static FieldPolynomial form(FieldPoint point, FieldElement x) {
        FieldPolynomial form = point.linearForm(x.field());
        return form.scale(form.evaluate(x).inverse());
    }

    /** Returns it in the variable e = t - x. */
    static FieldPolynomial local(FieldPoint point, FieldElement x) {
        return x.field().polynomial(1, form(point, x).coefficient(1));
    }

    /**
     * Takes a polynomial in V whose coefficients, the rows, are series. Returns its part in one summand of the
     * equation: the series that multiply the root of that summand times each power of e. All lack one common factor.
     */
    abstract FieldMatrix part(FieldMatrix polynomial, int summand, int degree);

    /**
     * Combines series i with the coefficients of B_i l^degree, where B is a sequence of polynomials in s = l_1 / l with
     * B_0 = 1 and B_(i+1) = step B_i + constant B_(i-1).
     *
     * @param first B_1 l, in e
     * @param step times l, in e
     */
    final FieldMatrix combine(
            List<FieldVector> series, FieldPolynomial first, FieldPolynomial step, FieldElement constant) {
        FiniteField field = x.field();
        FieldPolynomial l = local(pole, x);
        FieldPolynomial row = field.polynomial(1);
        for (int i = 1; i < series.size() && l.degree() > 0; i++) {
            row = row.multiply(l);
        }
        FieldPolynomial previous = field.polynomial();
        List<FieldVector> rows = new ArrayList<>(List.of(row.coefficients(series.size())));
        while (rows.size() < series.size()) {
            FieldPolynomial next = (l.degree() > 0 ? row.quotient(l) : row).multiply(rows.size() == 1 ? first : step);
            next = constant.isZero() ? next : next.addMultiple(constant, previous);
            previous = row;
            row = next;
            rows.add(row.coefficients(series.size()));
        }
        return FieldMatrix.ofColumns(field, rows).multiplyTransposed(FieldMatrix.ofColumns(field, series));
    }
}
