package org.shimura.purejava.simd;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.Vectors;

/** Many integers modulo many primes, one integer to a lane: their digits combine the powers of the radix. */
public final class VectorResidues {
    /** With fewer integers or primes, cutting the integers into digits does not pay. */
    private static final int LEAST_VALUES = 16;

    private static final int LEAST_PRIMES = 4;

    private VectorResidues() {}

    /** Tells whether this method can serve, and is the faster. */
    public static boolean suits(List<PrimeField> fields, int values) {
        return values >= LEAST_VALUES && fields.size() >= LEAST_PRIMES && DoubleField.suits(fields);
    }

    public static long[][] reduce(List<PrimeField> fields, List<BigInteger> values) {
        Scratch.recycle();
        int length = BalancedDigits.longest(values);
        int lanes = LongCombination.lanes(values.size());
        DoubleField[] doubles = new DoubleField[fields.size()];
        Accumulator[] accumulators = new Accumulator[doubles.length];
        double[][] powers = new double[doubles.length][];
        for (int i = 0; i < doubles.length; i++) {
            PrimeField field = fields.get(i);
            doubles[i] = new DoubleField(field);
            accumulators[i] = new Accumulator(doubles[i].p, lanes);
            powers[i] = doubles[i].vector(Vectors.powers(field, field.reduce(BalancedDigits.RADIX), length), length);
        }
        double[][] numbers = Scratch.zeros(lanes, length);
        double[][] digits = Scratch.zeros(length, lanes);
        double[][] sums = Scratch.zeros(doubles.length, lanes);
        long[][] residues = new long[doubles.length][values.size()];
        for (int from = 0; from < values.size(); from += lanes) {
            Interruption.check();
            List<BigInteger> batch = values.subList(from, Math.min(values.size(), from + lanes));
            BalancedDigits.acrossLanes(batch, numbers, digits);
            DoubleMatrix matrix = DoubleMatrix.of(digits);
            for (int first = 0; first < length; first += Loops.RUN) {
                int run = Math.min(Loops.RUN, length - first);
                for (int i = 0; i < sums.length; i++) {
                    accumulators[i].addRun(sums[i], powers[i], first, matrix, first, run, 0, lanes);
                }
            }
            for (int i = 0; i < sums.length; i++) {
                doubles[i].store(sums[i], batch.size(), residues[i], from);
                Loops.fill(sums[i], 0);
            }
        }
        return residues;
    }
}
