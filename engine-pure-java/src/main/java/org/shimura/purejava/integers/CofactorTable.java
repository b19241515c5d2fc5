package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.modular.LaneLinearForm;
import org.shimura.purejava.simd.BalancedDigits;
import org.shimura.purejava.simd.LongCombination;

/**
 * The numbers M / p, for the primes p of M, in some radix, prepared for their combinations. Many primes are taken in
 * groups: with m the product of a group, the short numbers m / p are combined first, and those sums with the M / m by
 * transforms. Threads may share an instance.
 */
final class CofactorTable {
    /**
     * Groups pay from so many primes on. Each size fills half of a transform, and the larger is faster from here on.
     */
    private static final int LEAST_FOR_GROUPS = 230;

    private static final int SMALL_GROUP = 60;
    private static final int LARGE_GROUP = 120;
    private static final int LEAST_FOR_LARGE_GROUPS = 640;

    final List<PrimeField> fields;
    final long radix;
    final BigInteger product;

    /** The places of M, none negative. */
    final long[] places;

    /** Entry i is the inverse of M / p_i modulo p_i. */
    final long[] inverses;

    private final double[][][] groups;
    private final @Nullable LaneLinearForm outer;

    /** The combinations of one thread within one operation of the engine. */
    interface Combinations {
        /**
         * Returns their places, as {@link LongCombination#combine} does, given what fills the multipliers of prime i.
         */
        double[][] of(ObjIntConsumer<double[]> multipliers);
    }

    CofactorTable(List<PrimeField> fields, long radix) {
        this.fields = List.copyOf(fields);
        this.radix = radix;
        int count = fields.size();
        product = product(fields);
        places = BalancedDigits.places(product, radix);
        inverses = new long[count];
        int most = count < LEAST_FOR_GROUPS ? count : count < LEAST_FOR_LARGE_GROUPS ? SMALL_GROUP : LARGE_GROUP;
        groups = new double[(count + most - 1) / most][][];
        double[][] outside = new double[groups.length][];
        int terms = 0;
        for (int g = 0; g < groups.length; g++) {
            int from = g * count / groups.length;
            List<PrimeField> group = fields.subList(from, (g + 1) * count / groups.length);
            long[] own = BalancedDigits.places(product(group), radix);
            long[] others = places;
            for (PrimeField field : group) {
                others = divide(others, field);
            }
            outside[g] = BalancedDigits.balance(others, radix);
            groups[g] = new double[group.size()][];
            for (int i = 0; i < group.size(); i++) {
                Interruption.check();
                PrimeField field = group.get(i);
                long[] cofactor = divide(own, field);
                groups[g][i] = BalancedDigits.balance(cofactor, radix);
                inverses[from + i] = field.inverse(field.multiply(residue(cofactor, field), residue(others, field)));
            }
            terms = Math.max(terms, LongCombination.places(groups[g]));
        }
        outer = groups.length == 1 ? null : new LaneLinearForm(outside, radix, terms);
    }

    private static BigInteger product(List<PrimeField> fields) {
        BigInteger product = BigInteger.ONE;
        for (PrimeField field : fields) {
            product = product.multiply(BigInteger.valueOf(field.modulus()));
        }
        return product;
    }

    private long residue(long[] number, PrimeField field) {
        return Vectors.evaluate(field, Vectors.reduce(field, number), field.reduce(radix));
    }

    /** Long division by a prime factor. The quotient of a step is below the radix, so its low word is all of it. */
    private long[] divide(long[] dividend, PrimeField field) {
        long p = field.modulus();
        long inverse = Integers.inverseModuloWord(p | 1);
        long shift = field.reduce(radix);
        long[] quotient = new long[Vectors.degree(dividend) + 1];
        long rest = 0;
        for (int k = quotient.length - 1; k >= 0; k--) {
            long next = field.reduce(field.multiply(rest, shift) + dividend[k]);
            long multiple = rest * radix + dividend[k] - next;
            quotient[k] = p == 2 ? multiple / 2 : multiple * inverse;
            rest = next;
        }
        return quotient;
    }

    /** Returns the number of places in a combination, which is at least that of M. */
    int length() {
        return outer == null ? LongCombination.places(groups[0]) : outer.places();
    }

    Combinations onLanes(int lanes) {
        List<LongCombination> inner = Arrays.stream(groups)
                .map(table -> new LongCombination(table, radix, lanes))
                .toList();
        Function<double[][][], double[][]> join = outer == null ? sums -> sums[0] : outer.onLanes(lanes);
        return multipliers -> {
            double[][][] sums = new double[groups.length][][];
            int prime = 0;
            for (int g = 0; g < sums.length; g++) {
                for (double[] row : inner.get(g).multipliers) {
                    multipliers.accept(row, prime++);
                }
                sums[g] = inner.get(g).combine(groups[g].length);
            }
            return join.apply(sums);
        };
    }
}
