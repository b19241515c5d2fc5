package org.shimura.purejava.simd;

import java.math.BigInteger;
import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.Vectors;

/**
 * Large matrix products modulo any word prime, one panel at a time, so that the work stays in the cache and its arrays
 * have one size. A prime of over 48 bits takes three products over Z: a centred residue is x0 + B x1, for B = 2^31 and
 * halves of at most 2^30 and 2^29 in size, and Karatsuba's third product is that of the sums x0 + x1.
 */
public final class PanelProduct {
    /**
     * So many products of sums of halves stay below 2^82, and what their rounding to multiples of B drops below 2^50.
     */
    public static final int MAX_DEPTH = 1 << 20;

    private static final int HALF = 31;

    /** A double from 2^83 to 2^84 is a multiple of B. This is the middle of that range. */
    private static final double HALVES_ZERO = 0x1.8p83;

    private static final int LANES = 256;

    /** A multiple of 3, and at most {@link Loops#RUN}. */
    private static final int DEPTH = 24;

    private final PrimeField field;
    private final DoubleField doubles;
    private final boolean halves;
    private final int planes;

    /** By plane: the panel of the right factor, the entries of a row of the left, and the sums of each row. */
    private final double[][][] panel;

    private final double[][] left;
    private final double[][][] high;
    private final double[][][] low;

    /** The residues of B, B^2 and B^3, and those times 2^64 / p, over 2. */
    private final long[] weights;

    private final long[] quotients;

    private PanelProduct(PrimeField field, int height) {
        this.field = field;
        doubles = new DoubleField(field);
        halves = !DoubleField.suits(field);
        planes = halves ? 3 : 1;
        panel = new double[planes][][];
        high = new double[planes][][];
        low = new double[planes][][];
        left = new double[planes][DEPTH];
        for (int p = 0; p < planes; p++) {
            panel[p] = Scratch.zeros(DEPTH, LANES);
            high[p] = Scratch.zeros(height, LANES);
            low[p] = Scratch.zeros(height, LANES);
        }
        weights = Arrays.copyOfRange(Vectors.powers(field, field.reduce(1L << HALF), 4), 1, 4);
        quotients = new long[weights.length];
        for (int i = 0; i < weights.length; i++) {
            BigInteger shifted = BigInteger.valueOf(weights[i]).shiftLeft(Long.SIZE - 1);
            quotients[i] = shifted.divide(BigInteger.valueOf(field.modulus())).longValueExact();
        }
    }

    /** The more numerous vectors lie across the lanes. It needs the FMA instruction. */
    public static long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns) {
        if (rows.length > columns.length) {
            return Vectors.transpose(dotProducts(field, columns, rows), rows.length);
        }
        PanelProduct product = new PanelProduct(field, rows.length);
        long[][] result = new long[rows.length][columns.length];
        int panels = (columns.length + LANES - 1) / LANES;
        for (long k = 0; k < panels; k++) {
            int from = (int) (columns.length * k / panels);
            int to = (int) (columns.length * (k + 1) / panels);
            product.multiply(rows, Arrays.copyOfRange(columns, from, to), result, from);
        }
        return result;
    }

    private void multiply(long[][] rows, long[][] columns, long[][] result, int at) {
        for (int p = 0; p < planes; p++) {
            for (int i = 0; i < rows.length; i++) {
                Loops.fill(high[p][i], halves ? HALVES_ZERO : Loops.HIGH_ZERO);
                Loops.fill(low[p][i], 0);
            }
        }
        int lanes = columns.length;
        int depth = Math.min(Vectors.width(rows), Vectors.width(columns));
        for (int first = 0; first < depth; first += DEPTH) {
            Interruption.check();
            while (columns[lanes - 1].length <= first) {
                lanes--;
            }
            int count = Math.min(DEPTH, depth - first);
            for (int k = 0; k < count; k++) {
                loadLanes(columns, lanes, first + k, k);
            }
            for (int i = 0; i < rows.length; i++) {
                if (loadRow(rows[i], first, count)) {
                    addRun(i, count, lanes);
                }
            }
        }
        for (int i = 0; i < rows.length; i++) {
            if (halves) {
                join(i, columns.length, result[i], at);
            } else {
                doubles.store(low[0][i], columns.length, result[i], at);
            }
        }
    }

    private long centre(long residue) {
        return residue - (((field.modulus() - 1 - 2 * residue) >> 63) & field.modulus());
    }

    private static long upperHalf(long x) {
        return (x + (1L << (HALF - 1))) >> HALF;
    }

    private void loadLanes(long[][] columns, int lanes, int index, int k) {
        double[] first = panel[0][k];
        double[] second = panel[planes / 2][k];
        double[] sum = panel[planes - 1][k];
        for (int j = 0; j < lanes; j++) {
            split(index < columns[j].length ? columns[j][index] : 0, first, second, sum, j);
        }
    }

    /** Returns false if the entries are all zero. */
    private boolean loadRow(long[] row, int first, int count) {
        long any = 0;
        for (int k = 0; k < DEPTH && first < row.length; k++) {
            long entry = k < count && first + k < row.length ? row[first + k] : 0;
            any |= entry;
            split(entry, left[0], left[planes / 2], left[planes - 1], k);
        }
        return any != 0;
    }

    /** With one plane, the three arrays are the same. */
    private void split(long residue, double[] first, double[] second, double[] sum, int at) {
        long x = centre(residue);
        if (halves) {
            int upper = (int) upperHalf(x);
            int lower = (int) (x - ((long) upper << HALF));
            first[at] = lower;
            second[at] = upper;
            sum[at] = lower + upper;
        } else {
            first[at] = (double) x;
        }
    }

    private void addRun(int i, int count, int lanes) {
        // Past the count, the left entries are zero.
        for (int p = 0; p < planes; p++) {
            double[] c = left[p];
            double[][] m = panel[p];
            for (int k = 0; k < count; k += 3) {
                Loops.accumulate(high[p][i], low[p][i], c[k], m[k], c[k + 1], m[k + 1], c[k + 2], m[k + 2], 0, lanes);
            }
        }
        if (!halves) {
            Loops.fold(high[0][i], low[0][i], doubles.p, doubles.inverse, 0, lanes);
        }
    }

    /** Each sum is B h + l with h and l below 2^51, so the four digits of the whole are exact, and below 2^53. */
    private void join(int i, int lanes, long[] result, int at) {
        for (int j = 0; j < lanes; j++) {
            double h0 = (high[0][i][j] - HALVES_ZERO) * 0x1p-31;
            double h1 = (high[1][i][j] - HALVES_ZERO) * 0x1p-31;
            double h2 = (high[2][i][j] - HALVES_ZERO) * 0x1p-31;
            double l0 = low[0][i][j];
            double l1 = low[1][i][j];
            long lower = times((long) (low[2][i][j] - l0 - l1 + h0), 0) + (long) l0;
            result[at + j] = field.reduce(lower + times((long) (h2 - h0 - h1 + l1), 1) + times((long) h1, 2));
        }
    }

    /** Shoup's product, which for a digit below 2^53 lies between -p/1000 and 1.001 p. */
    private long times(long digit, int power) {
        return digit * weights[power] - Math.multiplyHigh(2 * digit, quotients[power]) * field.modulus();
    }
}
