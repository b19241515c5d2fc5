package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shimura.math.lattice.FloatingLll;
import org.shimura.math.lattice.ShortSpan;
import org.shimura.math.multimodular.Sizes;

/**
 * A shrinking lattice that always holds the indicator vector x of each true divisor among r modular factors. A divisor
 * and its cofactor say the same, so x is kept modulo the vector of ones, with its last entry 0.
 *
 * <p>A vector starts with the r integers WEIGHT (r x_i - sum x). For an indicator, their squares add up to at most
 * WEIGHT^2 r^3 / 4. One more coordinate follows for each constraint, where an indicator has at most 2r.
 *
 * <p>Constraints are fed a few bits at a time (van Hoeij and Novocin), so that every entry fits a word.
 */
final class Knapsack {
    private static final int WEIGHT = 4;

    /** A step brings the entries up to about 2^ROOM. Reduction needs the rest of the word in dimensions above 200. */
    private static final int ROOM = 34;

    /** The fewest bits that are fed at once. */
    private static final int LEAST_STEP = 6;

    private final int count;
    private long[][] basis;
    private int constraints;

    /** Takes the number of modular factors. */
    Knapsack(int count) {
        this.count = count;
        basis = new long[count - 1][count];
        for (int i = 0; i < basis.length; i++) {
            Arrays.fill(basis[i], -WEIGHT);
            basis[i][i] += (long) WEIGHT * count;
        }
    }

    /**
     * Uses that over a true divisor the residues, each from 0 to modulus - 1, add up to at most modulus / 2^bits in
     * absolute value. Tells whether that was news.
     *
     * <p>Let a_i(t) be the floor of 2^t residues[i] / modulus. Over a true divisor they add up to less than 2r modulo
     * 2^t, as long as 2^t is at most 2^bits r. A coordinate is sum x_i a_i(t) modulo 2^(t - s), for some s.
     */
    boolean constrain(BigInteger[] residues, BigInteger modulus, int bits) {
        int precision = bits + Sizes.log(count) - 1;
        BigInteger[] fractions = new BigInteger[count];
        Arrays.setAll(fractions, i -> residues[i].shiftLeft(precision).divide(modulus));
        int places = precision;
        boolean news = false;
        boolean open = false;
        while (places > 0 && basis.length > 0) {
            int height = heightBits();
            int step = Math.max(LEAST_STEP, ROOM - height);
            int taken = Math.min(places, open ? step : height + step);
            places -= taken;
            long[] digits = digits(fractions, places, taken);
            open = open ? refine(digits, taken, height) : begin(digits, taken, height);
            if (open) {
                news = true;
                basis = ShortSpan.of(basis, squaredBound());
            }
        }
        return news;
    }

    private long squaredBound() {
        return Math.multiplyExact((long) count * count, WEIGHT * WEIGHT / 4L * count + 4L * constraints);
    }

    /** Returns a b such that all entries, and the length of an indicator, are below 2^b. */
    private int heightBits() {
        int bits = (Sizes.log(squaredBound()) + 1) / 2;
        for (long[] vector : basis) {
            bits = Math.max(bits, Sizes.log(FloatingLll.height(vector)));
        }
        if (bits + LEAST_STEP + 1 >= Long.SIZE - 1) {
            throw new ArithmeticException("too many modular factors to recombine");
        }
        return bits;
    }

    private static long[] digits(BigInteger[] fractions, int from, int length) {
        long[] digits = new long[fractions.length];
        Arrays.setAll(digits, i -> fractions[i].shiftRight(from).longValue() & ((1L << length) - 1));
        return digits;
    }

    /** Adds a coordinate modulo 2^length, unless it would be small on the whole basis. Tells whether it did. */
    private boolean begin(long[] digits, int length, int height) {
        int width = basis[0].length;
        int spare = Long.SIZE - length;
        long[] entries = new long[basis.length];
        Arrays.setAll(entries, k -> combine(basis[k], digits) << spare >> spare);
        if (!isNews(entries, height)) {
            return false;
        }
        long[][] extended = new long[basis.length + 1][];
        extended[0] = new long[width + 1];
        extended[0][width] = 1L << length;
        for (int k = 0; k < basis.length; k++) {
            extended[k + 1] = Arrays.copyOf(basis[k], width + 1);
            extended[k + 1][width] = entries[k];
        }
        basis = extended;
        constraints++;
        return true;
    }

    /**
     * Appends digits to the last coordinate, unless it would stay small, and tells whether it did. An entry is below
     * 2^height, and so is sum |x_i|, so the new entry is below 2^(height + length + 1).
     */
    private boolean refine(long[] digits, int length, int height) {
        int last = basis[0].length - 1;
        long[] entries = new long[basis.length];
        Arrays.setAll(entries, k -> (basis[k][last] << length) + combine(basis[k], digits));
        if (!isNews(entries, height)) {
            return false;
        }
        for (int k = 0; k < basis.length; k++) {
            basis[k][last] = entries[k];
        }
        return true;
    }

    private static boolean isNews(long[] entries, int height) {
        return Arrays.stream(entries).anyMatch(entry -> Math.abs(entry) > 2L << height);
    }

    /** Returns sum x_i digits[i] modulo 2^64. */
    private long combine(long[] vector, long[] digits) {
        long scale = (long) WEIGHT * count;
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (vector[i] - vector[count - 1]) / scale * digits[i];
        }
        return sum;
    }

    /**
     * Groups the modular factors on which all lattice vectors agree, so that no group straddles two true factors.
     * Returns nothing while the lattice is too small for the groups all to be true.
     */
    Optional<List<List<Integer>>> groups() {
        Map<List<Long>, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < count && groups.size() <= basis.length + 1; i++) {
            List<Long> column = new ArrayList<>();
            for (long[] vector : basis) {
                column.add(vector[i]);
            }
            groups.computeIfAbsent(column, key -> new ArrayList<>()).add(i);
        }
        return groups.size() <= basis.length + 1 ? Optional.of(List.copyOf(groups.values())) : Optional.empty();
    }
}
