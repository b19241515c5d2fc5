package org.shimura.core.hecke;

import org.shimura.core.curve.Quotient;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/** Traces on the forms of a double cover that change sign with its sheets. Safe to share between threads. */
public final class CharacterTraces {
    private final HeckeData data;
    private final TraceFormula above;

    /** Takes the quotient by a subgroup of index 2 in the curve's W. */
    public CharacterTraces(HeckeData data, Quotient cover) {
        this.data = data;
        above = new TraceFormula(cover);
    }

    /** Returns the trace of S_N in a weight of at least 4: that on the cover, less that on the curve. */
    public FieldElement ofCosets(FiniteField field, int level, int weight) {
        FieldElement sum = field.element(0);
        for (HeckeSum.Term term : HeckeSum.cosets(level).terms()) {
            TraceFormula.Index index = new TraceFormula.Index(term.index(), 1, Part.ALL);
            FieldVector difference = above.traces(field, index, weight, weight)
                    .scale(2)
                    .subtract(data.traceFormula().traces(field, index, weight, weight));
            sum = sum.add(difference.at(weight / 2).multiply(term.multiplier()));
        }
        return sum.divide(field.element(12L * data.curve().quotient().group().size()));
    }
}
