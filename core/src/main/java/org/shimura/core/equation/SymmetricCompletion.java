package org.shimura.core.equation;

import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.SeriesList;
import org.shimura.math.field.Triangle;

/**
 * Recovers a symmetric Phi from the series G(e, f) = Phi(x + e, x + f) / c(e), monic in f. Symmetry gives the leading
 * coefficient, c(e) = c(0) G(0, e) / G(e, 0), and makes half of G enough.
 */
public final class SymmetricCompletion {
    private SymmetricCompletion() {}

    /**
     * Returns the {@link Triangle} of Phi. Row j holds the coefficient of f^j to j + 1 terms, except that row 0 has n +
     * 1 terms past its leading zeros.
     */
    static FieldVector complete(SeriesList rows, FieldElement x, FieldElement leadingAtX) {
        FieldSeries lead = lead(
                rows.terms().column(0).scale(leadingAtX),
                rows.get(0).terms(),
                rows.terms().height());
        return rows.triangle(1).multiply(lead.terms().toPolynomial()).shiftSymmetric(x.negate());
    }

    /** Returns so many terms of G(0, e) / G(e, 0). Both start with a zero for each branch through (x, x). */
    public static FieldSeries lead(FieldVector fibre, FieldVector first, int terms) {
        int zeros = first.valuation();
        return fibre.slice(zeros, zeros + terms)
                .toSeries()
                .divide(first.slice(zeros, zeros + terms).toSeries());
    }
}
