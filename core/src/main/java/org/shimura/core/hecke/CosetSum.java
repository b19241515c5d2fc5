package org.shimura.core.hecke;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.IntegerTable;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.Lifter;

/** S_N, the sum over the cosets of level N, in all weights and modulo any prime. Safe to share between threads. */
public final class CosetSum {
    /** Lifting costs one pass for each prime that it takes, and a long job then saves a pass for each of its own. */
    private static final int REPAYING_RATIO = 2;

    private final HeckeData data;
    private final int level;

    /** The matrices N^(k/2 - 1) S_N from weight 4 up, row by row, then their denominator; if known over Q. */
    private final @Nullable IntegerTable exact;

    public CosetSum(HeckeData data, int level) {
        this(data, level, null);
    }

    private CosetSum(HeckeData data, int level, @Nullable IntegerTable exact) {
        this.data = data;
        this.level = level;
        this.exact = exact;
    }

    /** Returns the number of cosets. */
    public int degree() {
        return Integers.dedekindPsi(level);
    }

    /** Returns the same operator up to a weight. It is found over Q, once, if that many primes repay it. */
    public CosetSum forPrimes(Context context, int topWeight, int count) {
        long bits = HeckeMatrices.expectedBits(data, level, topWeight);
        if (count < REPAYING_RATIO * Lifter.primesFor(bits)) {
            return this;
        }
        Context stage = new Context(
                context.engine(),
                context.threads(),
                (name, done, total) -> context.progress().report("Hecke matrices", done, total));
        Lifter.Lifted lifted = new Lifter(stage, offsets(topWeight)[topWeight / 2 + 1], bits)
                .lift(Lifter.anyPrimes(), mod -> matrices(mod, topWeight));
        List<BigInteger> integers = new ArrayList<>(lifted.numerators());
        integers.add(lifted.denominator());
        return new CosetSum(data, level, new IntegerTable(integers));
    }

    /** Entry k/2 is the number of matrix entries in the weights from 4 to k - 2. */
    private int[] offsets(int topWeight) {
        int[] offsets = new int[topWeight / 2 + 2];
        for (int h = 2; h + 1 < offsets.length; h++) {
            int d = data.basis().dimension(2 * h);
            offsets[h + 1] = offsets[h] + d * d;
        }
        return offsets;
    }

    private long[] matrices(Modulo mod, int topWeight) {
        HeckeAlgebra algebra = data.modulo(mod, topWeight);
        long[] flat = new long[offsets(topWeight)[topWeight / 2 + 1]];
        int at = 0;
        for (int k = 4; k <= topWeight; k += 2) {
            for (long[] row : algebra.matrix(HeckeSum.cosets(level), k)) {
                System.arraycopy(mod.scale(row, algebra.normalisation(level, k)), 0, flat, at, row.length);
                at += row.length;
            }
        }
        return flat;
    }

    /**
     * Pulls functionals back: each result takes f to what the functional gave S_N f. For the value at a point, that is
     * the sum of f over the neighbours of the point. The first functional reaches the highest weight.
     */
    public long[][][] pullBack(Modulo mod, long[][]... functionals) {
        int topWeight = 2 * (functionals[0].length - 1);
        IntFunction<UnaryOperator<long[]>> actions;
        if (exact == null) {
            HeckeAlgebra algebra = data.modulo(mod, topWeight);
            actions = weight -> algebra.action(HeckeSum.cosets(level), weight);
        } else {
            long[] matrices = exact.reduce(mod);
            int[] offsets = offsets(topWeight);
            actions = weight -> reduced(mod, matrices, offsets[weight / 2], weight);
        }
        long[][][] sums = new long[functionals.length][][];
        Arrays.setAll(sums, f -> functionals[f].clone());
        for (int h = 0; h < sums[0].length; h++) {
            if (sums[0][h].length > 0) {
                UnaryOperator<long[]> action =
                        h == 0 ? constants -> mod.scale(constants, degree()) : actions.apply(2 * h);
                for (long[][] sum : sums) {
                    if (h < sum.length) {
                        sum[h] = action.apply(sum[h]);
                    }
                }
            }
        }
        return sums;
    }

    private UnaryOperator<long[]> reduced(Modulo mod, long[] matrices, int offset, int weight) {
        PrimeField field = mod.field();
        long scale = mod.inverse(field.multiply(matrices[matrices.length - 1], field.pow(level, weight / 2 - 1)));
        return vector -> {
            int d = vector.length;
            long[] image = new long[d];
            Arrays.setAll(image, i -> field.multiply(field.dot(matrices, offset + i * d, vector, 0, d), scale));
            return image;
        };
    }
}
