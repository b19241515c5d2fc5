package org.shimura.purejava.simd;

import org.shimura.internal.Interruption;

/**
 * Integer combinations of a fixed table of long numbers, many at once, one to a lane. Chinese remainders and decimal
 * conversion are both of this kind.
 */
public final class LongCombination {
    /** Longer rows amortise the start of each loop, and a run of shorter ones fits the first cache. */
    private static final int MOST_LANES = 128;

    /** A run carries into two places beyond those of the table. */
    public static final int SPARE_PLACES = 2;

    /** Row i holds the multiplier of the table's number i in each lane. Callers fill it with integers up to 2^47. */
    public final double[][] multipliers;

    private final double[][] table;
    private final CarryingSum sum;
    private final double[][] places;

    /**
     * Prepares for so many combinations at a time.
     *
     * @param table numbers as digits of at most half the radix in size, least significant first
     * @param radix from 2^46 to 2^48
     */
    public LongCombination(double[][] table, long radix, int lanes) {
        this.table = table;
        sum = new CarryingSum(radix, lanes);
        multipliers = Scratch.zeros(table.length, lanes);
        places = Scratch.zeros(places(table), lanes);
    }

    /** Returns the number of lanes that cuts a positive total into batches of about equal size. */
    public static int lanes(int total) {
        int batches = (total + MOST_LANES - 1) / MOST_LANES;
        return (total + batches - 1) / batches;
    }

    /** Returns the number of places in a combination. */
    public static int places(double[][] table) {
        return longest(table, 0, table.length) + SPARE_PLACES;
    }

    private static int longest(double[][] table, int from, int to) {
        int longest = 0;
        for (int i = from; i < to; i++) {
            longest = Math.max(longest, table[i].length);
        }
        return longest;
    }

    /**
     * Combines the first numbers of the table. Row k of the result holds place k of each lane, up to 2^48 in size. The
     * next call overwrites it.
     */
    public double[][] combine(int count) {
        for (double[] place : places) {
            Loops.fill(place, 0);
        }
        // Runs go through at least the places of earlier ones, so that no place is left with more than a digit.
        int length = 0;
        for (int first = 0; first < count; first += Loops.RUN) {
            Interruption.check();
            int end = Math.min(first + Loops.RUN, count);
            length = Math.max(length, longest(table, first, end));
            for (int k = 0; k < length; k++) {
                addRun(first, end, k);
            }
            sum.carry(places[length], places[length + 1]);
        }
        return places;
    }

    /** A last group of one or two numbers repeats one, with the digit 0. */
    private void addRun(int first, int end, int k) {
        for (int i = first; i < end; i += 3) {
            sum.add(
                    places[k],
                    digit(i, end, k),
                    multipliers[i],
                    digit(i + 1, end, k),
                    multipliers[Math.min(i + 1, end - 1)],
                    digit(i + 2, end, k),
                    multipliers[Math.min(i + 2, end - 1)]);
        }
        sum.carry(places[k], places[k + 1]);
    }

    private double digit(int i, int end, int k) {
        return i < end && k < table[i].length ? table[i][k] : 0;
    }
}
