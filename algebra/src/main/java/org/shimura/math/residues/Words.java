package org.shimura.math.residues;

/** Moves elements of some width in words, whatever their field. */
public final class Words {
    private Words() {}

    public static boolean isZero(long[] f) {
        return Vectors.valuation(f) == f.length;
    }

    /** Copies so many elements; the places and the steps between them count words. */
    public static void copy(
            long[] source, int from, int step, long[] target, int to, int targetStep, int count, int width) {
        for (int j = 0; j < width; j++) {
            for (int i = 0; i < count; i++) {
                target[to + i * targetStep + j] = source[from + i * step + j];
            }
        }
    }

    public static long[] reverse(long[] f, int width) {
        long[] reversed = new long[f.length];
        copy(f, 0, width, reversed, f.length - width, -width, f.length / width, width);
        return reversed;
    }

    public static long[] select(long[] f, int[] indices, int width) {
        long[] selected = new long[indices.length * width];
        for (int j = 0; j < width; j++) {
            for (int i = 0; i < indices.length; i++) {
                selected[i * width + j] = f[indices[i] * width + j];
            }
        }
        return selected;
    }

    /** Returns the first columns; missing entries are 0. */
    public static long[][] transpose(long[][] rows, int count, int width) {
        if (width == 1) {
            return Vectors.transpose(rows, count);
        }
        long[][] columns = new long[count][rows.length * width];
        for (int i = 0; i < rows.length; i++) {
            for (int j = Math.min(count, rows[i].length / width) - 1; j >= 0; j--) {
                System.arraycopy(rows[i], j * width, columns[j], i * width, width);
            }
        }
        return columns;
    }
}
