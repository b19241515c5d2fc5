package org.shimura.core.hecke;

import java.util.stream.LongStream;
import org.shimura.core.curve.Quotient;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FiniteField;

/** The traces of Hecke operators by Eichler's formula, from D, M and W alone. */
public final class HeckeTraces {
    private final Quotient quotient;
    private final TraceFormula formula;

    public HeckeTraces(Quotient quotient) {
        this.quotient = quotient;
        formula = new TraceFormula(quotient);
    }

    /** Returns that of T_a / a^(k/2 - 1) modulo a large prime, for an index prime to DM. Weight 2 needs D above 1. */
    public long normalised(FiniteField field, long index, int weight) {
        if (weight == 2) {
            return field.reduce(ofDifferentials(index, 1, Part.ALL));
        }
        long scaled = formula.traces(field, new TraceFormula.Index(index, 1, Part.ALL), weight, weight)
                .get(weight / 2);
        return field.divide(scaled, 12L * quotient.group().size());
    }

    /**
     * Returns that of T_a w_twist in weight 2, on the forms that are new at some primes. Each U of the formula is 1.
     */
    long ofDifferentials(long index, int twist, Part part) {
        TraceFormula.Index operator = new TraceFormula.Index(index, twist, part);
        long terms = formula.volume(operator)
                - LongStream.of(formula.terms(operator).embeddings).sum();
        // The constant functions add the degree. Taking two old copies from one leaves -1, unless w exchanges them.
        long degree = Integers.divisors(index).stream().mapToLong(d -> d).sum();
        return terms / (12L * quotient.group().size())
                + degree * Integers.moebius(part.newAt() / Integers.gcd(part.newAt(), twist));
    }

    Quotient quotient() {
        return quotient;
    }
}
