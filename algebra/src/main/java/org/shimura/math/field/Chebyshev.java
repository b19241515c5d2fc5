package org.shimura.math.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.shimura.engine.ModularKernels;
import org.shimura.math.arithmetic.Integers;

/** Sums of Chebyshev's polynomials S_n at many points. */
public final class Chebyshev {
    private Chebyshev() {}

    /**
     * As {@link ModularKernels#chebyshevSums}, over any field. */
    public static FieldVector sums(FieldVector points, FieldVector weights, int first, int count) {
        FiniteField field = points.field;
        return field.isWord()
                ? field.vector(
                        field.modular().chebyshevSums(field.prime(), points.entries, weights.entries, first, count))
                : byProducts(points, weights, first, count);
    }

    /**
     * The index doubles up to the first, by S_2n = S_n^2 - S_(n-1)^2 and S_(2n-1) = S_(n-1) (2 S_n - x S_(n-1)). Then b
     * + 1 sums come by the recurrence. The others are dot products, by S_(n+l) + S_(n-l) = V_l S_n for l up to b, where
     * V_l = S_l - S_(l-2).
     */
    static FieldVector byProducts(FieldVector points, FieldVector weights, int first, int count) {
        FiniteField field = points.field;
        FieldVector upper = field.constant(1, points.length());
        FieldVector lower = field.constant(0, points.length());
        UnaryOperator<FieldVector> timesX = points.multiplier();
        for (int bit = Integer.highestOneBit(first); bit != 0; bit >>= 1) {
            FieldVector even = upper.add(lower).times(upper.subtract(lower));
            FieldVector odd = lower.times(upper.add(upper).subtract(timesX.apply(lower)));
            upper = (first & bit) == 0 ? even : timesX.apply(even).subtract(odd);
            lower = (first & bit) == 0 ? odd : even;
        }
        int b = count < 16 ? Math.max(1, count - 1) : (int) Integers.sqrt(count / 2);
        List<FieldVector> start = sequence(timesX, lower.times(weights), upper.times(weights), b + 2)
                .subList(1, b + 2);
        List<FieldElement> sums =
                new ArrayList<>(start.stream().map(FieldVector::sum).toList());
        if (sums.size() < count) {
            List<FieldVector> babies = sequence(timesX, field.constant(2, points.length()), points, b + 1)
                    .subList(1, b + 1);
            int blocks = (count - 2) / b;
            List<FieldVector> giants = sequence(babies.get(b - 1).multiplier(), start.get(0), start.get(b), blocks + 1);
            FieldVector dots = FieldMatrix.ofRows(field, giants.subList(1, blocks + 1))
                    .multiplyTransposed(FieldMatrix.ofRows(field, babies))
                    .flatten();
            for (int i = 0; sums.size() < count; i++) {
                sums.add(dots.at(i).subtract(sums.get(sums.size() - 2 * (i % b + 1))));
            }
        }
        return FieldVector.of(field, sums.subList(0, count));
    }

    /** Continues two terms by u_(n+1) = x u_n - u_(n-1). */
    private static List<FieldVector> sequence(
            UnaryOperator<FieldVector> timesX, FieldVector u0, FieldVector u1, int length) {
        List<FieldVector> terms = new ArrayList<>(List.of(u0, u1));
        for (int n = 1; terms.size() < length; n++) {
            terms.add(timesX.apply(terms.get(n)).subtract(terms.get(n - 1)));
        }
        return terms;
    }
}
