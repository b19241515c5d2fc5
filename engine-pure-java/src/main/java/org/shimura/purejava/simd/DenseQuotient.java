package org.shimura.purejava.simd;

import org.shimura.internal.Interruption;

/** F[x] / (f) by matrices of multiplication, for a monic f of degree n from 2 up. Elements have n terms. */
public final class DenseQuotient {

    private final DoubleField field;

    private final int n;

    /** The element x^n. */
    private final double[] overflow;

    private final Accumulator accumulator;
    private final VectorSchoolbook schoolbook;

    /** Row k is x^(n+k). */
    private final DoubleMatrix reduction;

    public DenseQuotient(DoubleField field, long[] f) {
        this.field = field;
        n = f.length - 1;
        overflow = field.vector(f, n);
        field.scale(overflow, -1);
        accumulator = new Accumulator(field.p, n);
        schoolbook = new VectorSchoolbook(field);
        reduction = DoubleMatrix.of(multiples(overflow));
    }

    /** Returns u, xu, ..., x^(n-1) u. */
    private double[][] multiples(double[] u) {
        double[][] rows = Scratch.zeros(n, n);
        rows[0] = u;
        for (int k = 1; k < n; k++) {
            System.arraycopy(rows[k - 1], 0, rows[k], 1, n - 1);
            Loops.addMultiple(rows[k], overflow, rows[k - 1][n - 1], field.p, field.inverse);
            field.centre(rows[k]);
        }
        return rows;
    }

    /** Returns x^exponent. */
    public long[] powerOfX(long exponent) {
        // The leading bits give a power that is reduced already.
        int rest = 0;
        while (exponent >> rest >= n) {
            rest++;
        }
        double[] power = new double[n];
        power[(int) (exponent >> rest)] = 1;
        double[] product = new double[2 * n];
        double[] top = new double[n];
        for (long bit = (1L << rest) >> 1; bit != 0; bit >>= 1) {
            Interruption.check();
            int shift = (exponent & bit) == 0 ? 0 : 1;
            Loops.fill(product, 0);
            System.arraycopy(schoolbook.multiply(power, power, 2 * n - 1), 0, product, shift, 2 * n - 1);
            System.arraycopy(product, 0, power, 0, n);
            System.arraycopy(product, n, top, 0, n);
            accumulator.add(power, top, n, reduction, 0, n);
        }
        return field.residues(power);
    }

    /** Returns 1, h, h^2, ..., so many of them. */
    public long[][] powers(long[] h, int count) {
        return orbit(new long[] {1}, multiples(field.vector(h, n)), count);
    }

    /** Returns the linear forms u -> form(h^k u), for k below the count, by their values on 1, x, ..., x^(n-1). */
    public long[][] transposedPowers(long[] form, long[] h, int count) {
        return orbit(form, Transposition.of(multiples(field.vector(h, n)), n), count);
    }

    private long[][] orbit(long[] start, double[][] rows, int count) {
        DoubleMatrix matrix = DoubleMatrix.of(rows);
        double[][] orbit = new double[count][];
        for (int k = 0; k < count; k++) {
            Interruption.check();
            orbit[k] = k == 0 ? field.vector(start, n) : accumulator.multiply(orbit[k - 1], matrix, n);
        }
        return field.residues(orbit);
    }
}
