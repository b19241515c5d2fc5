package org.shimura.core.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldVector;

/**
 * A linear form on the automorphic forms of all weights up to some bound.
 *
 * @param values entry k/2 holds its values at f_(k,0), f_(k,1), ...
 */
public record Functional(List<FieldVector> values) {
    /** Takes its values in each weight. */
    public static Functional upTo(int topWeight, IntFunction<FieldVector> inWeight) {
        List<FieldVector> values = new ArrayList<>();
        for (int k = 0; k <= topWeight; k += 2) {
            values.add(inWeight.apply(k));
        }
        return new Functional(values);
    }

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
        return upTo(topWeight(), k -> inWeight(k).scale(scalars.at(k / 2)));
    }

    /** Adds another, which reaches at least as high, times entry k/2 of the scalars in weight k. */
    public Functional addMultiple(FieldVector scalars, Functional other) {
        return upTo(topWeight(), k -> inWeight(k).addMultiple(scalars.at(k / 2), other.inWeight(k)));
    }
}
