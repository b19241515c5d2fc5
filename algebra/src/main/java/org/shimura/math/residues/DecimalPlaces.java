package org.shimura.math.residues;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;

/** Between the decimal digits of a natural number and its places in the radix 10^14, lowest first. */
public final class DecimalPlaces {
    public static final long RADIX = 100_000_000_000_000L;

    /** What a result is withheld for, if its digits do not read back. */
    public static final String FAULT = "digits: a number was converted to decimal wrongly";

    private static final int DIGITS = BigIntegers.PLACE_DIGITS;
    private static final long HALF = 10_000_000;
    private static final long ZEROS = 0x3030_3030_3030_3030L;
    private static final long HIGH_NIBBLES = 0xF0F0_F0F0_F0F0_F0F0L;

    /** Digits are read back in limbs of this radix, and so many at a time. */
    public static final long LIMB = 10_000_000_000_000_000L;

    private static final int LIMB_DIGITS = 16;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private DecimalPlaces() {}

    /** Returns the places of one number, in quadratic time. */
    public static long[] of(BigInteger value) {
        long[] places = new long[value.bitLength() / 46 + 1];
        BigInteger[] division = {value, BigInteger.ZERO};
        int count = 0;
        while (division[0].signum() != 0) {
            division = division[0].divideAndRemainder(BigInteger.valueOf(RADIX));
            places[count++] = division[1].longValue();
        }
        return Arrays.copyOf(places, count);
    }

    /** Returns the ASCII digits, without leading zeros. */
    public static byte[] digits(long[] places) {
        int top = Vectors.degree(places);
        byte[] head = Long.toString(top < 0 ? 0 : places[top]).getBytes(StandardCharsets.ISO_8859_1);
        byte[] text = new byte[head.length + Math.max(0, top) * DIGITS];
        for (int k = 0; k < top; k++) {
            // Each half is written as 8 digits, and the next one overwrites its leading zero.
            int end = text.length - k * DIGITS;
            long upper = places[k] / HALF;
            WORD.set(text, end - Long.BYTES, eightDigits(places[k] - upper * HALF));
            WORD.set(text, end - DIGITS - 1, eightDigits(upper));
        }
        System.arraycopy(head, 0, text, 0, head.length);
        return text;
    }

    /**
     * Returns the ASCII digits of a number below 10^8, the first in the lowest byte. It halves all parts of a word at
     * once: x / 10^4 is x * 109951163 >> 40, x / 100 is x * 10486 >> 20 below 10^4, and x / 10 is x * 103 >> 10 below 100.
     */
    private static long eightDigits(long value) {
        long high = value * 109_951_163 >>> 40;
        long fours = high | ((value - 10_000 * high) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007f_0000_007fL;
        long twos = hundreds | ((fours - 100 * hundreds) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000f_000f_000f_000fL;
        return (tens | ((twos - 10 * tens) << 8)) + ZEROS;
    }

    /** Returns the number of {@link #LIMB}s that so many digits take. */
    public static int limbs(int digits) {
        return digits / LIMB_DIGITS + 1;
    }

    /**
     * Reads digits back modulo a prime above {@link #LIMB}, given enough powers of that. The result is -1 if they are no
     * numeral, or have a leading zero.
     */
    public static long residue(PrimeField field, long[] powers, byte[] digits) {
        long[] limbs = new long[limbs(digits.length)];
        long faults = digits.length == 0 || (digits.length > 1 && digits[0] == '0') ? HIGH_NIBBLES : 0;
        for (int i = 0; i < limbs.length - 1; i++) {
            int at = digits.length - LIMB_DIGITS * (i + 1);
            long upper = (long) WORD.get(digits, at) ^ ZEROS;
            long lower = (long) WORD.get(digits, at + Long.BYTES) ^ ZEROS;
            faults |= faults(upper) | faults(lower);
            limbs[i] = join(upper) * 100_000_000 + join(lower);
        }
        for (int i = 0; i < digits.length % LIMB_DIGITS; i++) {
            faults |= faults((digits[i] & 0xFF) ^ '0');
            limbs[limbs.length - 1] = 10 * limbs[limbs.length - 1] + digits[i] - '0';
        }
        return (faults & HIGH_NIBBLES) == 0 ? field.dot(limbs, powers) : -1;
    }

    /** A byte is at most 9 if it stays below 16 when 6 is added. */
    private static long faults(long ones) {
        return ones | (ones + 0x0606_0606_0606_0606L);
    }

    /** Joins neighbouring bytes, then pairs, then fours; the first digit is in the low byte. No field overflows. */
    private static long join(long ones) {
        long pairs = (10 * ones + (ones >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (10_000 * fours + (fours >>> 32)) & 0xFFFF_FFFFL;
    }
}
