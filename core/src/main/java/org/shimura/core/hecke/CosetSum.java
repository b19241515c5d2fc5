package org.shimura.core.hecke;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.forms.Functional;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.Lifter;
import org.shimura.math.multimodular.Sizes;

/** S_N, the sum over the cosets of level N, in all weights and over any field. Safe to share between threads. */
public record CosetSum(HeckeData data, int level) {

    /** Returns the number of cosets. */
    public int degree() {
        return Integers.dedekindPsi(level);
    }

    /**
     * Pulls a functional back: the result takes f to what the functional gave S_N f. For the value at a point, that is
     * the sum of f over the neighbours of the point.
     */
    public Functional pullBack(FiniteField field, Functional functional) {
        return pullBack(field, List.of(functional)).get(0);
    }

    /** Pulls several functionals back at little more cost. The first reaches the highest weight. */
    public List<Functional> pullBack(FiniteField field, List<Functional> functionals) {
        int topWeight = functionals.get(0).topWeight();
        HeckeAlgebra algebra = data.modulo(field, topWeight);
        List<List<FieldVector>> sums = new ArrayList<>();
        for (Functional functional : functionals) {
            sums.add(new ArrayList<>(functional.values()));
            sums.get(sums.size() - 1).set(0, functional.inWeight(0).scale(degree()));
        }
        HeckeSum cosets = HeckeSum.cosets(level);
        for (int h = 1; 2 * h <= topWeight; h++) {
            if (data.basis().dimension(2 * h) > 0) {
                UnaryOperator<FieldVector> action = algebra.action(cosets, 2 * h);
                for (List<FieldVector> sum : sums) {
                    if (h < sum.size()) {
                        sum.set(h, action.apply(sum.get(h)));
                    }
                }
            }
        }
        return sums.stream().map(Functional::new).toList();
    }

    /**
     * Returns the pull-backs of some functionals over Q modulo any prime, if lifting them takes fewer primes than a
     * job has. Each of those primes costs what one of the job's would have spent on the Hecke operators.
     *
     * @param tops the top weight of each functional, the highest first
     * @param pointBits the height of the point whose powers are their values, beyond that of a small CM point
     * @param primes at which the functionals can be reduced, from an unpredictable place on
     */
    public Optional<Function<FiniteField, List<Functional>>> lift(
            Context context,
            int jobPrimes,
            List<Integer> tops,
            long pointBits,
            PrimitiveIterator.OfLong primes,
            Function<FiniteField, List<Functional>> functionals) {

        long bits = expectedBits(tops.get(0), pointBits);
        if (jobPrimes <= context.primes().countFor(bits)) {
            return Optional.empty();
        }
        int length = 0;
        for (int weight : tops) {
            for (int k = 0; k <= weight; k += 2) {
                length += data.basis().dimension(k);
            }
        }
        Function<FiniteField, FieldVector> images = new Lifter(context.named("Hecke operators"), length, bits)
                .lift(primes, field -> flatten(field, pullBack(field, functionals.apply(field))))
                .images();
        return Optional.of(field -> unflatten(images.apply(field), tops));
    }

    /**
     * Eigenvalues have (k/2) log N bits, and each power of t adds the height of the point and that of the coordinate,
     * which the seed shows. On ten curves at level 101 this was from 0.67 to 1.5 of the truth.
     */
    private long expectedBits(int topWeight, long pointBits) {
        BivariatePolynomial seed = data.seeds().get(0);
        long perPower = pointBits + Sizes.height(seed) / seed.degreeX() + 2;
        return topWeight / 2L * BigInteger.valueOf(level).bitLength()
                + perPower * data.basis().largestDimension(topWeight);
    }

    /** The factor N^(k/2) in weight k clears the denominators that the level brings. */
    private FieldVector flatten(FiniteField field, List<Functional> sums) {
        FieldVector scalars = field.powers(level, sums.get(0).values().size());
        List<FieldVector> parts = new ArrayList<>();
        for (Functional sum : sums) {
            parts.addAll(sum.scale(scalars).values());
        }
        return FieldVector.concatenate(field, parts);
    }

    /** Undoes {@link #flatten}. */
    private List<Functional> unflatten(FieldVector flat, List<Integer> tops) {
        FiniteField field = flat.field();
        FieldVector scalars = field.powers(field.inverse(level), tops.get(0) / 2 + 1);
        List<Functional> sums = new ArrayList<>();
        int at = 0;
        for (int top : tops) {
            List<FieldVector> values = new ArrayList<>();
            for (int k = 0; k <= top; k += 2) {
                values.add(flat.slice(at, at + data.basis().dimension(k)));
                at += data.basis().dimension(k);
            }
            sums.add(new Functional(values).scale(scalars));
        }
        return sums;
    }
}
