package org.shimura.format;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.math.lifting.Context;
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

    /** Up to here BigInteger converts everything in less time than a native engine takes to load. */
    private static final long SMALL_BITS = 1 << 20;

    /** A batch is over a megabyte of text: the hand-over between threads costs nothing beside it. */
    private static final long BATCH_BITS = 1 << 22;

    /** A batch has at least so many numbers, since vector kernels convert one to a lane. */
    private static final int BATCH_NUMBERS = 160;

    /** What a number weighs in a batch, besides its bits. */
    private static final int NUMBER_BITS = 256;

    private Digits() {}

    static String of(BigInteger value) {
        return withoutEngine(List.of(value)).get(0);
    }

    private static List<String> withoutEngine(List<BigInteger> values) {
        List<String> digits = values.stream().map(BigInteger::toString).toList();
        check(values, digits);
        return digits;
    }

    static List<String> of(BigIntegers engine, List<BigInteger> values) {
        List<String> digits = List.copyOf(engine.toDecimal(values));
        check(values, digits);
        return digits;
    }

    static boolean isSmall(List<BigInteger> values) {
        return values.stream().mapToLong(Digits::weight).sum() <= SMALL_BITS;
    }

    private static long weight(BigInteger value) {
        return (long) value.bitLength() + NUMBER_BITS;
    }

    /**
     * Passes on the digits of each absolute value with its index, in order and from one thread at a time, while the
     * others convert the batches that follow.
     */
    static void forEach(Context context, List<BigInteger> values, ObjIntConsumer<String> action) {
        boolean small = isSmall(values);
        List<Integer> starts = batchStarts(values);
        Sequencer sequencer = new Sequencer();
        (small ? context.quiet() : context).forEach("writing", starts.size() - 1, k -> {
            int start = starts.get(k);
            List<BigInteger> batch = values.subList(start, starts.get(k + 1)).stream()
                    .map(BigInteger::abs)
                    .toList();
            List<String> digits = small || batch.stream().allMatch(c -> c.bitLength() < Long.SIZE)
                    ? withoutEngine(batch)
                    : of(context.engine().integers(), batch);
            sequencer.take(k, () -> {
                for (int i = 0; i < digits.size(); i++) {
                    action.accept(digits.get(i), start + i);
                }
            });
        });
    }

    /** Returns the index at which each batch starts, and then the number of values. */
    private static List<Integer> batchStarts(List<BigInteger> values) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        long bits = 0;
        for (int end = 1; end <= values.size(); end++) {
            bits += weight(values.get(end - 1));
            if (end == values.size() || (bits > BATCH_BITS && end - starts.get(starts.size() - 1) >= BATCH_NUMBERS)) {
                starts.add(end);
                bits = 0;
            }
        }
        return starts;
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
