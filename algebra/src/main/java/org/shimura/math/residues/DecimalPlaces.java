package org.shimura.math.residues;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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

    /**
     * Returns the ASCII digits, without leading zeros. They are gathered in words and copied at once, since access to
     * the words of a byte array is slow until it is fully compiled.
     */
    public static byte[] digits(long[] places) {
        int count = Math.max(1, Vectors.degree(places) + 1);
        long[] words = new long[count * DIGITS / Long.BYTES + 2];
        for (int k = 0; k < count && k < places.length; k++) {
            // The quotient errs by less than 2^-28, and is at least 10^-7 / 2 from an integer.
            long upper = (long) (((double) places[k] + 0.5) * (1.0 / HALF));
            int at = (count - 1 - k) * DIGITS;
            putSeven(words, at, sevenDigits(upper));
            putSeven(words, at + DIGITS / 2, sevenDigits(places[k] - upper * HALF));
        }
        byte[] text = new byte[words.length * Long.BYTES];
        ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(words);
        int start = 0;
        while (start < count * DIGITS - 1 && text[start] == '0') {
            start++;
        }
        return places.length == 0 ? new byte[] {'0'} : Arrays.copyOfRange(text, start, count * DIGITS);
    }

    private static void putSeven(long[] words, int at, long bytes) {
        int shift = (at & 7) * Byte.SIZE;
        words[at >> 3] |= bytes << shift;
        words[(at >> 3) + 1] |= bytes >>> 1 >>> (Long.SIZE - 1 - shift);
    }

    /**
     * Returns the ASCII digits of a number below 10^7, the first in the lowest byte. It halves all parts of a word at
     * once: x / 10^4 is x * 109951163 >> 40, x / 100 is x * 10486 >> 20 below 10^4, and x / 10 is x * 103 >> 10 below
     * 100.
     */
    private static long sevenDigits(long value) {
        long high = (value * 109_951_163) >>> 40;
        long fours = high | ((value - 10_000 * high) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007f_0000_007fL;
        long twos = hundreds | ((fours - 100 * hundreds) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000f_000f_000f_000fL;
        return ((tens | ((twos - 10 * tens) << 8)) + ZEROS) >>> Byte.SIZE;
    }

    /** Returns the number of {@link #LIMB}s that so many digits take. */
    public static int limbs(int digits) {
        return digits / LIMB_DIGITS + 1;
    }

    /**
     * Reads digits back modulo a prime above {@link #LIMB}, given enough powers of that. The result is -1 if they are
     * no numeral, or have a leading zero.
     */
    public static long residue(PrimeField field, long[] powers, byte[] digits) {
        long[] limbs = new long[limbs(digits.length)];
        long faults = digits.length == 0 || (digits.length > 1 && digits[0] == '0') ? HIGH_NIBBLES : 0;
        long[] words = new long[2 * (limbs.length - 1)];
        ByteBuffer.wrap(digits)
                .position(digits.length % LIMB_DIGITS)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer()
                .get(words);
        for (int i = 0; i < limbs.length - 1; i++) {
            long upper = words[words.length - 2 * i - 2] ^ ZEROS;
            long lower = words[words.length - 2 * i - 1] ^ ZEROS;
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
