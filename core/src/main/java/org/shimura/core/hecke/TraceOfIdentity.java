package org.shimura.core.hecke;

import org.shimura.core.curve.Quotient;
import org.shimura.math.field.FiniteField;

/** The dimension of the forms of a weight by Eichler's trace formula, from D, M and W alone. */
public final class TraceOfIdentity {
    private TraceOfIdentity() {}

    /** Returns it modulo a large prime, for a weight of at least 4. */
    public static long of(Quotient quotient, FiniteField field, int weight) {
        long scaled = new TraceFormula(quotient)
                .traces(field, new TraceFormula.Index(1, 1, Part.ALL), weight, weight)
                .get(weight / 2);
        return field.divide(scaled, 12L * quotient.group().size());
    }
}
