package org.shimura.math.lattice;

import java.util.Arrays;
import java.util.Collections;
import org.shimura.internal.Primes;

/** The integer solutions c of one congruence sum c_i a_i = 0, modulo a prime below 2^61. */
public final class LinearCongruence {
    /** The bits of the sums that one reduction takes in. More would leave its doubles too little precision. */
    private static final int STAGE_BITS = 16;

    private LinearCongruence() {}

    /** Returns a basis of short solutions, for residues that are not all 0. Only its shortness rests on rounding. */
    public static long[][] solutions(long[] residues, long prime) {
        // A row holds c, the multiple of the prime, and the leading bits of the whole sum.
        long[] terms = Arrays.copyOf(residues, residues.length + 1);
        terms[residues.length] = prime;
        int size = terms.length;
        long[][] rows = new long[size][size + 1];
        for (int i = 0; i < size; i++) {
            rows[i][i] = 1;
        }
        for (int shift = Primes.bitLength(prime) - STAGE_BITS; shift > -STAGE_BITS; shift -= STAGE_BITS) {
            for (long[] row : rows) {
                row[size] = shift >= 0 ? sum(row, terms) >> shift : sum(row, terms) << -shift;
            }
            new FloatingLll(rows).reduce();
        }
        // Euclid's algorithm gathers in the last row what the sums have left.
        for (int i = 0; i < size - 1; i++) {
            while (sum(rows[i], terms) != 0) {
                long quotient = sum(rows[size - 1], terms) / sum(rows[i], terms);
                for (int j = 0; j < size; j++) {
                    rows[size - 1][j] = Math.subtractExact(rows[size - 1][j], Math.multiplyExact(quotient, rows[i][j]));
                }
                Collections.swap(Arrays.asList(rows), i, size - 1);
            }
        }
        long[][] solutions = new long[residues.length][];
        Arrays.setAll(solutions, i -> Arrays.copyOf(rows[i], residues.length));
        return solutions;
    }

    /** The sum of a reduced row is no larger than the prime, so its terms may wrap. */
    private static long sum(long[] row, long[] terms) {
        long sum = 0;
        for (int j = 0; j < terms.length; j++) {
            sum += row[j] * terms[j];
        }
        return sum;
    }
}
