package org.shimura.core.seed;

import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;

/** The symmetric monomials in x and y along one branch, among which linear algebra finds the relations. */
public final class SymmetricMonomials {
    private SymmetricMonomials() {}

    /** Returns a row for each place of a {@link Triangle} of degree n: a factor times that monomial at (e, u(e)). */
    public static FieldMatrix along(FieldSeries u, FieldSeries factor, int n) {
        FiniteField field = u.terms().field();
        FieldMatrix.Builder rows = new FieldMatrix.Builder(field, Triangle.length(n), u.precision());
        FieldSeries power = factor;
        for (int j = 0; j <= n; j++) {
            for (int i = 0; i <= n; i++) {
                rows.addToRow(
                        Triangle.index(i, j),
                        field.constant(0, i).append(power.terms().slice(0, u.precision() - i)));
            }
            power = power.multiply(u);
        }
        return rows.build();
    }
}
