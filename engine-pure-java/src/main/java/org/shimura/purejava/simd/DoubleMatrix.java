package org.shimura.purejava.simd;

/** The right factor of a product: rows of integers up to 2^47 in size, each with the span outside which it is zero. */
final class DoubleMatrix {
    final double[][] rows;
    final int[] starts;
    final int[] ends;

    /** Makes a matrix of that many rows, which are set later. */
    DoubleMatrix(int height) {
        rows = new double[height][];
        starts = new int[height];
        ends = new int[height];
    }

    /** Works on the given rows themselves, which have one length. */
    static DoubleMatrix of(double[][] rows) {
        DoubleMatrix matrix = new DoubleMatrix(rows.length);
        for (int k = 0; k < rows.length; k++) {
            matrix.set(k, rows[k]);
        }
        return matrix;
    }

    void set(int k, double[] row) {
        int end = row.length;
        while (end > 0 && row[end - 1] == 0) {
            end--;
        }
        int start = 0;
        while (start < end && row[start] == 0) {
            start++;
        }
        set(k, row, start < end ? start : row.length, end);
    }

    void set(int k, double[] row, int start, int end) {
        rows[k] = row;
        starts[k] = start;
        ends[k] = end;
    }
}
