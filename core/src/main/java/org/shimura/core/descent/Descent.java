package org.shimura.core.descent;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;
import org.shimura.math.lifting.Lifter;
import org.shimura.math.lifting.Radix;
import org.shimura.math.multimodular.Sizes;

/**
 * Phi_N as the norm of the equation on a cover, which is taken modulo as many primes as its height needs.
 *
 * @param coefficients those of {@link CoverImages}, over Z
 */
record Descent(Cover cover, int level, List<BigInteger> coefficients) {
    /** The coefficients are reduced modulo so many primes at a time, and so many of them in a task. */
    private static final int ROUND = 128;

    private static final int SLICE = 1024;

    /** Returns the primitive {@link Triangle}, not yet certified. */
    <T> List<T> norm(Context context, Radix<T> radix) {
        int n = Integers.dedekindPsi(level);
        Cover.Norm norm = cover.norm(level);
        // A product of g summands has fewer than n^2g terms in a coefficient, and at most 3 small factors.
        long small = norm.factors().stream().mapToLong(Sizes::height).max().orElseThrow();
        long bound = cover.degree() * (Sizes.height(coefficients) + 2L * Sizes.log(n)) + 3 * small;
        Lifter lifter = new Lifter(context, Triangle.length(n), bound);
        int total = context.primes().countFor(bound) + 2;
        int rounds = (total - 1) / Math.max(ROUND, context.threads()) + 1;
        PrimitiveIterator.OfLong primes = context.primes().random();
        for (int round = 0; round < rounds && !lifter.hasSettled(); round++) {
            List<PrimeField> fields = new ArrayList<>();
            while (fields.size() * rounds < total) {
                fields.add(PrimeField.of(primes.nextLong()));
            }
            long[][][] slices = reduce(context, fields);
            context.forEach(fields.size(), i -> {
                if (!lifter.hasSettled()) {
                    FiniteField field = context.field(fields.get(i).modulus());
                    lifter.supply(norm(
                            FieldMatrix.ofRows(field, slices.length, s -> field.vector(slices[s][i]))
                                    .flatten(),
                            norm));
                }
            });
            context.progress().report("descending", lifter.hasSettled() ? rounds : round + 1, rounds);
        }
        FreshPrime.require(lifter.hasSettled(), "the norm from the cover exceeds its bound");
        return lifter.primitive(radix);
    }

    private long[][][] reduce(Context context, List<PrimeField> fields) {
        long[][][] slices = new long[(coefficients.size() - 1) / SLICE + 1][][];
        context.forEach(
                slices.length,
                s -> slices[s] = context.engine()
                        .integers()
                        .residues(
                                fields,
                                coefficients.subList(s * SLICE, Math.min(coefficients.size(), (s + 1) * SLICE))));
        return slices;
    }

    private FieldVector norm(FieldVector image, Cover.Norm norm) {
        List<FieldMatrix> polynomials = new ArrayList<>(cover.squares(level, image));
        for (BivariatePolynomial factor : norm.factors()) {
            int size = Math.max(factor.degreeX(), factor.degreeY()) + 1;
            polynomials.add(image.field()
                    .reduce(factor)
                    .resize(size)
                    .transpose()
                    .resize(size)
                    .transpose());
        }
        return Triangle.sumOfProducts(polynomials, norm.steps());
    }
}
