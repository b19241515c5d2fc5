package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.curve.Quotient;
import org.shimura.internal.Primes;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/**
 * The sums of {@link TraceFormula#traces} over any field, on all the terms at once. That method is faster, but takes
 * its integers to be residues already, as they are modulo the primes of a lift.
 */
final class FieldTraces {
    private FieldTraces() {}

    static FieldVector of(HeckeData data, FiniteField field, TraceFormula.Index index, int bottom, int top) {
        if (field.isWord() && Primes.bitLength(field.characteristic()) >= Primes.LEAST_BITS) {
            return data.traceFormula().traces(field, index, bottom, top);
        }
        TraceFormula.Terms terms = data.traceFormula().terms(index);
        FieldElement inverse = field.fraction(1, index.a());
        FieldVector c = field.integers(terms.squares).scale(inverse).subtract(field.constant(2, terms.squares.length));
        // Chebyshev's S_n and S_(n-1) at c, by doubling.
        FieldVector ones = field.constant(1, c.length());
        FieldVector upper = ones;
        FieldVector lower = field.constant(0, c.length());
        int n = bottom / 2 - 2;
        for (int bit = Integer.highestOneBit(n); bit != 0; bit >>= 1) {
            FieldVector even = upper.add(lower).times(upper.subtract(lower));
            FieldVector odd = lower.times(upper.add(upper).subtract(c.times(lower)));
            upper = (n & bit) == 0 ? even : c.times(even).subtract(odd);
            lower = (n & bit) == 0 ? odd : even;
        }
        FieldVector embeddings = field.integers(terms.embeddings);
        FieldVector current = upper.add(lower).times(embeddings);
        FieldVector previous = lower.add(c.times(lower)).subtract(upper).times(embeddings);
        List<FieldElement> elliptic = new ArrayList<>();
        for (int k = bottom; k <= top; k += 2) {
            FieldVector next = c.times(current).subtract(previous);
            elliptic.add(next.sum());
            previous = current;
            current = next;
        }
        FieldVector traces = otherTerms(data, index, inverse, bottom, elliptic.size());
        return field.constant(0, bottom / 2).append(traces.subtract(FieldVector.of(field, elliptic)));
    }

    /** Returns the term of the identity, and on the classical curve those of the divisors, in so many weights. */
    private static FieldVector otherTerms(
            HeckeData data, TraceFormula.Index index, FieldElement inverse, int bottom, int count) {
        FiniteField field = inverse.field();
        Quotient quotient = data.curve().quotient();
        long volume = data.traceFormula().volume(index);
        long[] identity = new long[count];
        for (int h = 0; h < count; h++) {
            identity[h] = (bottom + 2L * h - 1) * volume;
        }
        FieldVector sum = field.integers(identity);
        for (long d : quotient.discriminant() == 1 ? Integers.divisors(index.a()) : List.<Long>of()) {
            if (d * d >= index.a()) {
                FieldElement ratio = inverse.multiply(d * d);
                FieldElement first = ratio.pow(bottom / 2 - 1).multiply(d * d == index.a() ? 6 * d : 12 * d);
                sum = sum.addMultiple(first, FieldVector.powers(ratio, count));
            }
        }
        return sum;
    }
}
