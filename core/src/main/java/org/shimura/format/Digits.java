package org.shimura.format;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.math.lifting.FreshPrime;
import org.shimura.math.residues.IntegerTable;
import org.shimura.math.residues.Vectors;

/**
 * Converts natural numbers to decimal, and reads the digits back modulo a prime that each run draws afresh. Wrong
 * digits raise {@link IllegalStateException}.
 */
final class Digits {
    private static final PrimeField FIELD = FreshPrime.draw();

    /** The digits in a limb: 10^16 is below the prime. */
    private static final int LIMB = 16;

    private static final long BASE = 10_000_000_000_000_000L;
    private static final long ZEROS = 0x3030_3030_3030_3030L;
    private static final long HIGH_NIBBLES = 0xF0F0_F0F0_F0F0_F0F0L;

    private Digits() {}

    static String of(BigInteger value) {
        String digits = value.toString();
        check(List.of(value), List.of(digits));
        return digits;
    }

    static List<String> of(BigIntegers engine, List<BigInteger> values) {
        List<String> digits = List.copyOf(engine.toDecimal(values));
        check(values, digits);
        return digits;
    }

    private static void check(List<BigInteger> values, List<String> digits) {
        long[][] limbs = new long[digits.size()][];
        for (int i = 0; i < limbs.length; i++) {
            limbs[i] = limbs(digits.get(i).getBytes(StandardCharsets.ISO_8859_1));
        }
        long[] powers = Vectors.powers(FIELD, BASE, Vectors.width(limbs));
        long[] residues = new long[limbs.length];
        for (int i = 0; i < limbs.length; i++) {
            residues[i] = FIELD.dot(limbs[i], powers);
        }
        require(Arrays.equals(residues, new IntegerTable(values).reduce(FIELD)));
    }

    /** Returns the value in base 10^16, lowest first, of digits that have no leading zero. */
    private static long[] limbs(byte[] digits) {
        require(digits.length == 1 || (digits.length > 1 && digits[0] != '0'));
        ByteBuffer words = ByteBuffer.wrap(digits).order(ByteOrder.LITTLE_ENDIAN);
        long[] limbs = new long[digits.length / LIMB + 1];
        for (int i = 0; i < limbs.length - 1; i++) {
            int at = digits.length - LIMB * (i + 1);
            limbs[i] = eightDigits(words.getLong(at)) * 100_000_000 + eightDigits(words.getLong(at + Long.BYTES));
        }
        for (int i = 0; i < digits.length % LIMB; i++) {
            require(digits[i] >= '0' && digits[i] <= '9');
            limbs[limbs.length - 1] = 10 * limbs[limbs.length - 1] + digits[i] - '0';
        }
        return limbs;
    }

    /** Joins neighbouring bytes, then pairs, then fours; the first digit is in the low byte. No field overflows. */
    private static long eightDigits(long word) {
        long ones = word ^ ZEROS;
        // A byte is at most 9 if it stays below 16 when 6 is added.
        require(((ones | (ones + 0x0606_0606_0606_0606L)) & HIGH_NIBBLES) == 0);
        long pairs = (10 * ones + (ones >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (10_000 * fours + (fours >>> 32)) & 0xFFFF_FFFFL;
    }

    private static void require(boolean holds) {
        FreshPrime.require(holds, "digits: a number was converted to decimal wrongly");
    }
}
