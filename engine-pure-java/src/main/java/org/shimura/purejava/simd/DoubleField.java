package org.shimura.purejava.simd;

import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.Fma;

/** A prime field whose elements are doubles. An element is <em>centred</em> if it is at most p/2 in size. */
public final class DoubleField {
    /** Primes of 48 bits leave a transform 4 bits to grow, and let a sum take 30 products between reductions. */
    public static final int BITS = 48;

    public final PrimeField field;
    public final double p;

    /** The double nearest to 1/p. */
    public final double inverse;

    private final long modulus;

    /** Takes a field that {@link #suits}. */
    public DoubleField(PrimeField field) {
        this.field = field;
        modulus = field.modulus();
        p = (double) modulus;
        inverse = 1 / p;
    }

    /** Tells whether the vector kernels can serve a field on this machine. */
    public static boolean suits(PrimeField field) {
        return field.modulus() < 1L << BITS && Fma.isFast();
    }

    public static boolean suits(List<PrimeField> fields) {
        boolean suits = true;
        for (PrimeField field : fields) {
            suits &= suits(field);
        }
        return suits;
    }

    /** Returns the centred element of a residue. */
    public double centre(long residue) {
        return (double) (residue - (((modulus - 1 - 2 * residue) >> 63) & modulus));
    }

    /** Returns the residue of a centred element. */
    long residue(double element) {
        long value = (long) element;
        return value + ((value >> 63) & modulus);
    }

    /** Fills a vector with the centred residues from an index on, and with zeros where they end. */
    public void load(long[] residues, int from, double[] vector) {
        int count = Math.max(0, Math.min(vector.length, residues.length - from));
        for (int i = 0; i < count; i++) {
            vector[i] = centre(residues[from + i]);
        }
        Arrays.fill(vector, count, vector.length, 0);
    }

    /** Writes the residues of the first elements, which are centred, from an index on. */
    public void store(double[] vector, int count, long[] residues, int at) {
        for (int i = 0; i < count; i++) {
            residues[at + i] = residue(vector[i]);
        }
    }

    /** Returns the centred elements, cut or padded to a length. */
    double[] vector(long[] residues, int length) {
        double[] vector = new double[length];
        load(residues, 0, vector);
        return vector;
    }

    /** Returns the centred rows, each of its own length. */
    double[][] rows(long[][] residues) {
        double[][] rows = new double[residues.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = vector(residues[i], residues[i].length);
        }
        return rows;
    }

    long[] residues(double[] vector) {
        long[] residues = new long[vector.length];
        store(vector, vector.length, residues, 0);
        return residues;
    }

    long[][] residues(double[][] rows) {
        long[][] residues = new long[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            residues[i] = residues(rows[i]);
        }
        return residues;
    }

    /** Multiplies elements of up to 16p by a centred one, and centres them. */
    public void scale(double[] vector, double scalar) {
        Loops.scale(vector, scalar, p, inverse);
        centre(vector);
    }

    /**
     * Returns x minus the sum of a[places[k]] b[k] over a range of at most one run, centred, for centred arguments. It
     * is scalar, by the formulas and bounds of {@link Loops#accumulate}.
     */
    double subtractDot(double x, double[] a, int[] places, double[] b, int from, int to) {
        double high = Loops.HIGH_ZERO;
        double low = x;
        for (int k = from; k < to; k++) {
            double next = Math.fma(-a[places[k]], b[k], high);
            low += Math.fma(-a[places[k]], b[k], high - next);
            high = next;
        }
        return Loops.remainder(high - Loops.HIGH_ZERO, low, p, inverse);
    }

    /** Centres elements of up to 16p. */
    public void centre(double[] vector) {
        Loops.reduce(vector, p, inverse);
    }
}
