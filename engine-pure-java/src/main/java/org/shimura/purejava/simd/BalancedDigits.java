package org.shimura.purejava.simd;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.shimura.internal.Limbs;
import org.shimura.math.residues.DecimalPlaces;
import org.shimura.math.residues.Vectors;

/** Integers as digits in the radix 2^48, least significant first. Balanced digits are at most 2^47 in size. */
public final class BalancedDigits {
    public static final int BITS = 48;
    public static final long RADIX = 1L << BITS;

    private static final int BYTES = BITS / Byte.SIZE;
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private BalancedDigits() {}

    /** Returns a number of balanced digits that is enough for the value. */
    static int count(BigInteger value) {
        return (value.bitLength() + 1) / BITS + 1;
    }

    /** Returns a natural number, given by places below any radix, in places of at most half the radix in size. */
    public static double[] balance(long[] places, long radix) {
        double[] balanced = new double[Vectors.degree(places) + 2];
        long carry = 0;
        for (int k = 0; k < balanced.length - 1; k++) {
            long sum = places[k] + carry;
            carry = (radix / 2 - sum) >>> (Long.SIZE - 1);
            balanced[k] = (double) (sum - carry * radix);
        }
        balanced[balanced.length - 1] = (double) carry;
        return carry == 0 ? Arrays.copyOf(balanced, balanced.length - 1) : balanced;
    }

    /** Returns the places of a natural number in this radix or in 10^14, none negative. */
    public static long[] places(BigInteger value, long radix) {
        return radix == RADIX ? Limbs.of(value, BITS) : DecimalPlaces.of(value);
    }

    /** Returns a number of digits that is enough for each value. */
    static int longest(List<BigInteger> values) {
        int longest = 1;
        for (BigInteger value : values) {
            longest = Math.max(longest, count(value));
        }
        return longest;
    }

    /** Fills row k with digit k of each value, and then with zeros, by way of a row for each lane. */
    static void acrossLanes(List<BigInteger> values, double[][] numbers, double[][] digits) {
        for (int j = 0; j < numbers.length; j++) {
            balance(j < values.size() ? values.get(j) : BigInteger.ZERO, numbers[j]);
        }
        Transposition.copy(numbers, digits);
    }

    /** Fills an array of at least {@link #count} entries with the balanced digits. */
    static void balance(BigInteger value, double[] digits) {
        byte[] bytes = value.toByteArray();
        int whole = Math.max(0, bytes.length - (Long.BYTES - BYTES)) / BYTES;
        long carry = 0;
        for (int k = 0; k < whole; k++) {
            long sum = ((long) WORD.get(bytes, bytes.length - Long.BYTES - k * BYTES) & (RADIX - 1)) + carry;
            carry = (sum + RADIX / 2) >> BITS;
            digits[k] = (double) (sum - (carry << BITS));
        }
        // At most 7 bytes are left, and they hold the sign.
        long rest = bytes[0];
        for (int b = 1; b < bytes.length - whole * BYTES; b++) {
            rest = (rest << Byte.SIZE) | Byte.toUnsignedLong(bytes[b]);
        }
        rest += carry;
        Arrays.fill(digits, whole, digits.length, 0);
        for (int k = whole; rest != 0; k++) {
            carry = (rest + RADIX / 2) >> BITS;
            digits[k] = (double) (rest - (carry << BITS));
            rest = carry;
        }
    }

    /**
     * Returns u - tv, for digits up to 2^48 in size and t below 2^13. The second is at least as long, and the result
     * fits in the first with its sign.
     */
    public static BigInteger subtractMultiple(double[] u, long t, long[] v) {
        byte[] bytes = new byte[u.length * BYTES + Long.BYTES - BYTES];
        long carry = 0;
        for (int k = 0; k < u.length; k++) {
            long sum = (long) u[k] - t * v[k] + carry;
            // The next digit overwrites the two upper bytes of this word.
            WORD.set(bytes, bytes.length - Long.BYTES - k * BYTES, sum);
            carry = sum >> BITS;
        }
        return new BigInteger(bytes);
    }
}
