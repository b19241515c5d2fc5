package org.shimura.purejava.simd;

import org.shimura.internal.Interruption;

/**
 * Integer combinations of a fixed table of long numbers, many at once, one to a lane. Chinese remainders and decimal
 * conversion are both of this kind.
 */
final class LongCombination {
    /** Longer rows amortise the start of each loop, and a run of shorter ones fits the first cache. */
    private static final int MOST_LANES = 168;

    /** A run carries into two places beyond those of the table. */
    static final int SPARE_PLACES = 2;

    final int lanes;

    /** Row i holds the multiplier of the table's number i in each lane. Callers fill it with integers up to 2^47. */
    final double[][] multipliers;

    private final double[][] table;
    private final Accumulator accumulator;
    private final double[][] places;
    private final double[][] numbers;

    /**
     * Prepares for a total number of combinations.
     *
     * @param table numbers as digits of at most half the radix in size, least significant first
     * @param radix from 2^46 to 2^48
     */
    LongCombination(double[][] table, long radix, int total) {
        this.table = table;
        lanes = lanes(total);
        int length = longest(0, table.length) + SPARE_PLACES;
        accumulator = new Accumulator((double) radix, lanes);
        multipliers = Scratch.zeros(table.length, lanes);
        places = Scratch.zeros(length, lanes);
        numbers = Scratch.zeros(lanes, length);
    }

    /** Returns the number of lanes that cuts a positive total into batches of about equal size. */
    static int lanes(int total) {
        int batches = (total + MOST_LANES - 1) / MOST_LANES;
        return (total + batches - 1) / batches;
    }

    private int longest(int from, int to) {
        int longest = 0;
        for (int i = from; i < to; i++) {
            longest = Math.max(longest, table[i].length);
        }
        return longest;
    }

    /**
     * Returns the combination in each lane, of the first numbers of the table, as digits up to 2^48 in size. The next
     * call overwrites them.
     */
    double[][] combine(int count) {
        for (double[] place : places) {
            Loops.fill(place, 0);
        }
        DoubleMatrix matrix = DoubleMatrix.of(multipliers);
        double[] digits = new double[Loops.RUN];
        // Runs go through at least the places of earlier ones, so that no place is left with more than a digit.
        int length = 0;
        for (int first = 0; first < count; first += Loops.RUN) {
            Interruption.check();
            int run = Math.min(Loops.RUN, count - first);
            length = Math.max(length, longest(first, first + run));
            for (int k = 0; k <= length; k++) {
                gather(first, run, k, digits);
                accumulator.addRunAndCarry(places[k], places[k + 1], digits, matrix, first, run, lanes);
            }
        }
        Transposition.copy(places, numbers);
        return numbers;
    }

    private void gather(int first, int run, int place, double[] digits) {
        for (int i = 0; i < run; i++) {
            double[] number = table[first + i];
            digits[i] = place < number.length ? number[place] : 0;
        }
    }
}
