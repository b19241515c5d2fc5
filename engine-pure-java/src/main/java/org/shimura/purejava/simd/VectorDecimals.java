package org.shimura.purejava.simd;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.DecimalPlaces;

/** Conversion to decimal: the digits of a number in the radix 2^48 combine the powers of 2^48 in the radix 10^14. */
public final class VectorDecimals {
    /** The table for numbers of this size takes 69 MB. */
    public static final int MAX_BITS = 4096 * BalancedDigits.BITS;

    private static final long PLACE = DecimalPlaces.RADIX;
    private static final long BIAS = 1 << 13;

    /** A place times 2^16, with a carry, stays below 2^63. */
    private static final int STEP_BITS = 16;

    /** The powers of 2^48 so far, in balanced places. They are kept while memory allows. */
    private static SoftReference<double[][]> known = new SoftReference<>(null);

    private VectorDecimals() {}

    /** Returns the digits of natural numbers, at least one, of up to {@link #MAX_BITS}. */
    public static List<String> convert(List<BigInteger> values) {
        Scratch.recycle();
        int length = BalancedDigits.longest(values);
        int lanes = LongCombination.lanes(values.size());
        double[][] powers = powers(length);
        LongCombination combination = new LongCombination(powers, PLACE, lanes);
        double[][] numbers = Scratch.zeros(lanes, LongCombination.places(powers));
        double[][] binary = Scratch.zeros(lanes, length);
        List<String> texts = new ArrayList<>(values.size());
        for (int from = 0; from < values.size(); from += lanes) {
            List<BigInteger> batch = values.subList(from, Math.min(values.size(), from + lanes));
            BalancedDigits.acrossLanes(batch, binary, combination.multipliers);
            Transposition.copy(combination.combine(BalancedDigits.longest(batch)), numbers);
            long[] places = new long[numbers[0].length];
            for (int j = 0; j < batch.size(); j++) {
                carry(numbers[j], 0, places, places);
                texts.add(new String(DecimalPlaces.digits(places), StandardCharsets.ISO_8859_1));
            }
        }
        return texts;
    }

    private static synchronized double[][] powers(int count) {
        double[][] powers = Objects.requireNonNullElse(known.get(), new double[][] {{1}});
        int have = powers.length;
        if (have < count) {
            powers = Arrays.copyOf(powers, count);
            for (int i = have; i < count; i++) {
                Interruption.check();
                powers[i] = timesRadix(powers[i - 1]);
            }
            known = new SoftReference<>(powers);
        }
        return Arrays.copyOf(powers, count);
    }

    private static double[] timesRadix(double[] power) {
        double[] next = Arrays.copyOf(power, power.length + 2);
        for (int bits = 0; bits < BalancedDigits.BITS; bits += STEP_BITS) {
            long carry = 0;
            for (int k = 0; k < next.length; k++) {
                long sum = ((long) next[k] << STEP_BITS) + carry;
                carry = Math.floorDiv(sum + PLACE / 2, PLACE);
                next[k] = (double) (sum - carry * PLACE);
            }
        }
        return next[next.length - 1] == 0 ? Arrays.copyOf(next, next.length - 1) : next;
    }

    /**
     * Writes u - tv in places from 0 to 10^14 - 1, and returns the last carry. The places of u are up to 2^48 in size,
     * those of v up to 10^14, and |t| is at most 2^12. So a bias of 2^13 places keeps each dividend positive.
     */
    public static long carry(double[] u, long t, long[] v, long[] places) {
        long carry = 0;
        for (int k = 0; k < places.length; k++) {
            long sum = (long) u[k] - t * v[k] + BIAS * PLACE + carry;
            carry = sum / PLACE;
            places[k] = sum - carry * PLACE;
            carry -= BIAS;
        }
        return carry;
    }
}
