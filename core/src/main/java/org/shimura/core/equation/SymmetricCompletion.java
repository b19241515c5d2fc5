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
final class SymmetricCompletion {
    private SymmetricCompletion() {}

    /**
     * Returns the {@link Triangle} of Phi. Row j holds the coefficient of f^j to j + 1 terms, except that row 0 has
     * n + 1 terms past its leading zeros.
     */
    static FieldVector complete(SeriesList rows, FieldElement x, FieldElement leadingAtX) {
        int n = rows.terms().height() - 1;
        FieldVector first = rows.get(0).terms();
        int zeros = first.valuation();
        FieldSeries fibre = rows.terms().column(0).slice(zeros, zeros + n + 1).toSeries();
        FieldSeries lead = fibre.terms()
                .scale(leadingAtX)
                .toSeries()
                .divide(first.slice(zeros, zeros + n + 1).toSeries());
        return rows.triangle(1).multiply(lead.terms().toPolynomial()).shiftSymmetric(x.negate());
    }
}
