package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.math.residues.Vectors;

/** Reshaping of coefficient arrays. */
final class Coefficients {
    private Coefficients() {}

    /** Returns f without its final zeros: the same array if it has none. */
    static long[] trim(long[] f) {
        return resize(f, Vectors.degree(f) + 1);
    }

    /** Returns f cut, or padded with zeros: the same array if it has that length. */
    static long[] resize(long[] f, int length) {
        return length == f.length ? f : Arrays.copyOf(f, length);
    }

    /** Returns the entries in a range, last first. */
    static long[] reverse(long[] f, int from, int to) {
        long[] reversed = new long[to - from];
        for (int i = 0; i < reversed.length; i++) {
            reversed[i] = f[to - 1 - i];
        }
        return reversed;
    }
}
