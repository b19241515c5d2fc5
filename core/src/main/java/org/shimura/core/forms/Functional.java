package org.shimura.core.forms;

import java.util.ArrayList;
import java.util.List;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldVector;

/**
 * A linear form on the automorphic forms of all weights up to some bound.
 *
 * @param values entry k/2 holds its values at f_(k,0), f_(k,1), ...
 */
public record Functional(List<FieldVector> values) {
    /** Returns the sum of x^r times part r, with entry k/2 of the scalars in weight k. */
    public static Functional evaluate(List<Functional> parts, FieldElement x, FieldVector scalars) {
        Functional sum = parts.get(0).scale(scalars);
        FieldVector multipliers = scalars;
        for (Functional part : parts.subList(1, parts.size())) {
            multipliers = multipliers.scale(x);
            sum = sum.addMultiple(multipliers, part);
        }
        return sum;
    }

    public FieldVector inWeight(int weight) {
        return values.get(weight / 2);
    }

    public int topWeight() {
        return 2 * (values.size() - 1);
    }

    /** Multiplies the values in each weight k by entry k/2 of the scalars. */
    public Functional scale(FieldVector scalars) {
        List<FieldVector> scaled = new ArrayList<>();
        for (int h = 0; h < values.size(); h++) {
            scaled.add(values.get(h).scale(scalars.at(h)));
        }
        return new Functional(scaled);
    }

    /** Adds another, which reaches at least as high, times entry k/2 of the scalars in weight k. */
    public Functional addMultiple(FieldVector scalars, Functional other) {
        List<FieldVector> sum = new ArrayList<>();
        for (int h = 0; h < values.size(); h++) {
            sum.add(values.get(h).addMultiple(scalars.at(h), other.values.get(h)));
        }
        return new Functional(sum);
    }
}
