package org.shimura.core.arithmetic;

import java.util.Arrays;

/** Substituting one series w(e), with no constant term, into many others: a triangular linear map. */
public final class Substitution {
    private Substitution() {}

    /** Entry [i][m], for {@code m <= i}, is the coefficient of e^i in w^m. The powers of w / e double in number. */
    public static long[][] matrix(Modulo mod, long[] w) {
        int length = w.length;
        long[][] powers = new long[length][];
        powers[0] = Arrays.copyOf(new long[] {1}, length);
        long[] factor = Arrays.copyOfRange(w, 1, length);
        for (int known = 1; known < length; known *= 2) {
            long[][] batch = new long[Math.min(known, length - known)][];
            for (int m = 0; m < batch.length; m++) {
                batch[m] = Arrays.copyOf(powers[m], length - known - m);
            }
            System.arraycopy(mod.kernels().multiplySeries(mod.field(), batch, factor), 0, powers, known, batch.length);
            factor = mod.multiplySeries(factor, factor, Math.max(1, length - 2 * known));
        }
        long[][] columns = new long[length][];
        for (int i = 0; i < length; i++) {
            columns[i] = new long[i + 1];
            for (int m = 0; m <= i; m++) {
                columns[i][m] = powers[m][i - m];
            }
        }
        return columns;
    }
}
