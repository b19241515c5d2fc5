package org.shimura.purejava.simd;

/** Transposes with scalar moves, eight rows at a time, so that the stores fill whole cache lines. */
public final class Transposition {
    private static final int GROUP = 8;

    private Transposition() {}

    /** Sets {@code to[i][j]} to {@code from[j][i]} for every row of each, and leaves other entries alone. */
    public static void copy(double[][] from, double[][] to) {
        if (from.length < GROUP) {
            for (int j = 0; j < from.length; j++) {
                copyOne(from[j], to, j);
            }
        } else {
            // The last group overlaps the one before it.
            for (int j = 0; j < from.length; j += GROUP) {
                copyGroup(from, to, Math.min(j, from.length - GROUP));
            }
        }
    }

    /** Returns the first columns, in {@link Scratch} arrays. */
    static double[][] of(double[][] rows, int width) {
        double[][] columns = Scratch.zeros(width, rows.length);
        copy(rows, columns);
        return columns;
    }

    private static void copyOne(double[] row, double[][] to, int j) {
        for (int i = 0; i < to.length; i++) {
            to[i][j] = row[i];
        }
    }

    private static void copyGroup(double[][] from, double[][] to, int j) {
        double[] a = from[j];
        double[] b = from[j + 1];
        double[] c = from[j + 2];
        double[] d = from[j + 3];
        double[] e = from[j + 4];
        double[] f = from[j + 5];
        double[] g = from[j + 6];
        double[] h = from[j + 7];
        for (int i = 0; i < to.length; i++) {
            double[] row = to[i];
            row[j] = a[i];
            row[j + 7] = h[i];
            row[j + 1] = b[i];
            row[j + 2] = c[i];
            row[j + 3] = d[i];
            row[j + 4] = e[i];
            row[j + 5] = f[i];
            row[j + 6] = g[i];
        }
    }
}
