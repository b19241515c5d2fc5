package org.shimura.format;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;
import org.shimura.math.residues.DecimalPlaces;
import org.shimura.math.residues.IntegerTable;
import org.shimura.math.residues.Vectors;

/**
 * Converts natural numbers to decimal, and reads the digits back modulo a prime that each run draws afresh. Wrong
 * digits raise {@link IllegalStateException}.
 */
final class Digits {
    private static final PrimeField FIELD = FreshPrime.draw();

    /** Up to here BigInteger converts everything in less time than a native engine takes to load. */
    private static final long SMALL_BITS = 1 << 20;

    /** A batch is over a megabyte of text: the hand-over between threads costs nothing beside it. */
    private static final long BATCH_BITS = 1 << 22;

    /** A batch has at least so many numbers, since vector kernels convert one to a lane. */
    private static final int BATCH_NUMBERS = 160;

    /** So many numbers are written without a report of progress. */
    private static final int QUIET_NUMBERS = 640;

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

    /** Reads no further than it must. */
    static boolean isSmall(List<BigInteger> values) {
        long bits = 0;
        for (int i = 0; i < values.size() && bits <= SMALL_BITS; i++) {
            bits += weight(values.get(i));
        }
        return bits <= SMALL_BITS;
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
        inOrder(small ? context.quiet() : context, batchStarts(values), action, (from, to) -> {
            List<BigInteger> batch =
                    values.subList(from, to).stream().map(BigInteger::abs).toList();
            return small || batch.stream().allMatch(c -> c.bitLength() < Long.SIZE)
                    ? withoutEngine(batch)
                    : of(context.engine().integers(), batch);
        });
    }

    /** Does the same for so many numbers that give their own digits. */
    static void forEach(Context context, int count, IntFunction<String> digits, ObjIntConsumer<String> action) {
        List<Integer> starts = new ArrayList<>();
        for (int start = 0; start < count; start += BATCH_NUMBERS) {
            starts.add(start);
        }
        starts.add(count);
        inOrder(
                count <= QUIET_NUMBERS ? context.quiet() : context,
                starts,
                action,
                (from, to) -> IntStream.range(from, to).mapToObj(digits).toList());
    }

    private static void inOrder(
            Context context,
            List<Integer> starts,
            ObjIntConsumer<String> action,
            BiFunction<Integer, Integer, List<String>> batch) {
        Sequencer sequencer = new Sequencer();
        context.forEach("writing", starts.size() - 1, k -> {
            int start = starts.get(k);
            List<String> digits = batch.apply(start, starts.get(k + 1));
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
        int longest = digits.stream().mapToInt(String::length).max().orElse(0);
        long[] powers = Vectors.powers(FIELD, DecimalPlaces.LIMB, DecimalPlaces.limbs(longest));
        long[] residues = new long[digits.size()];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = DecimalPlaces.residue(FIELD, powers, digits.get(i).getBytes(StandardCharsets.ISO_8859_1));
        }
        FreshPrime.require(Arrays.equals(residues, new IntegerTable(values).reduce(FIELD)), DecimalPlaces.FAULT);
    }
}
