package org.shimura.math.residues;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;

/** Operations in linear time on arrays of residues, for engines and the library alike. Results are new arrays. */
public final class Vectors {
    private Vectors() {}

    /** Returns the residues of any longs. */
    public static long[] reduce(PrimeField field, long[] integers) {
        long[] residues = new long[integers.length];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = field.reduce(integers[i]);
        }
        return residues;
    }

    public static long[] scale(PrimeField field, long[] vector, long scalar) {
        long[] scaled = new long[vector.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = field.multiply(vector[i], scalar);
        }
        return scaled;
    }

    /** Multiplies entry by entry; b is at least as long as a. */
    public static long[] pointwise(PrimeField field, long[] a, long[] b) {
        long[] product = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = field.multiply(a[i], b[i]);
        }
        return product;
    }

    /** Returns f + g, as long as the longer of them. */
    public static long[] add(PrimeField field, long[] f, long[] g) {
        long[] sum = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int i = 0; i < g.length; i++) {
            sum[i] = field.add(sum[i], g[i]);
        }
        return sum;
    }

    /** Returns f - g, as long as the longer of them. */
    public static long[] subtract(PrimeField field, long[] f, long[] g) {
        long[] difference = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int i = 0; i < g.length; i++) {
            difference[i] = field.subtract(difference[i], g[i]);
        }
        return difference;
    }

    /** Returns f + scalar g, as long as the longer of them. */
    public static long[] addMultiple(PrimeField field, long[] f, long scalar, long[] g) {
        long[] sum = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int i = 0; i < g.length; i++) {
            sum[i] = field.add(sum[i], field.multiply(scalar, g[i]));
        }
        return sum;
    }

    /**
     * Inverts every entry with one field inversion (Montgomery's trick).
     *
     * @throws ArithmeticException if one is 0
     */
    public static long[] inverses(PrimeField field, long[] values) {
        long[] result = new long[values.length];
        long product = 1;
        for (int i = 0; i < values.length; i++) {
            result[i] = product;
            product = field.multiply(product, values[i]);
        }
        long inverse = field.inverse(product);
        for (int i = values.length - 1; i >= 0; i--) {
            result[i] = field.multiply(result[i], inverse);
            inverse = field.multiply(inverse, values[i]);
        }
        return result;
    }

    /** Returns the vector with 1 in place of each 0. */
    public static long[] onesForZeros(long[] vector) {
        long[] units = new long[vector.length];
        for (int i = 0; i < units.length; i++) {
            units[i] = vector[i] == 0 ? 1 : vector[i];
        }
        return units;
    }

    /** Returns 1, a, ..., a^(count - 1). */
    public static long[] powers(PrimeField field, long a, int count) {
        long[] powers = new long[count];
        // Two interleaved chains hide the latency of a multiplication.
        long square = field.multiply(a, a);
        for (int i = 0; i < count; i++) {
            powers[i] = i == 0 ? 1 : i == 1 ? a : field.multiply(powers[i - 2], square);
        }
        return powers;
    }

    /** Returns the Vandermonde matrix, whose row i holds so many powers of point i. */
    public static long[][] vandermonde(PrimeField field, long[] points, int count) {
        long[][] rows = new long[points.length][];
        Arrays.setAll(rows, i -> powers(field, points[i], count));
        return rows;
    }

    /** Returns 0!, 1!, ..., (count - 1)!, for a count of at most p. */
    public static long[] factorials(PrimeField field, int count) {
        long[] factorials = new long[count];
        for (int i = 0; i < count; i++) {
            factorials[i] = i == 0 ? 1 : field.multiply(factorials[i - 1], i);
        }
        return factorials;
    }

    /** Returns the derivative of a polynomial of degree below p. */
    public static long[] derivative(PrimeField field, long[] f) {
        long[] derivative = new long[Math.max(f.length - 1, 0)];
        for (int i = 1; i < f.length; i++) {
            derivative[i - 1] = field.multiply(f[i], i);
        }
        return derivative;
    }

    /** Returns the value of a polynomial, by Horner's rule. */
    public static long evaluate(PrimeField field, long[] f, long x) {
        long value = 0;
        for (int i = f.length - 1; i >= 0; i--) {
            value = field.add(field.multiply(value, x), f[i]);
        }
        return value;
    }

    /** Returns the index of the last nonzero entry, or -1. */
    public static int degree(long[] f) {
        int degree = f.length - 1;
        while (degree >= 0 && f[degree] == 0) {
            degree--;
        }
        return degree;
    }

    /** Returns the index of the first nonzero entry, or the length. */
    public static int valuation(long[] f) {
        int valuation = 0;
        while (valuation < f.length && f[valuation] == 0) {
            valuation++;
        }
        return valuation;
    }

    public static long[] reverse(long[] f) {
        long[] reversed = new long[f.length];
        for (int i = 0; i < f.length; i++) {
            reversed[i] = f[f.length - 1 - i];
        }
        return reversed;
    }

    /** Returns the length of the longest row. */
    public static int width(long[][] rows) {
        int width = 0;
        for (long[] row : rows) {
            width = Math.max(width, row.length);
        }
        return width;
    }

    /** Returns the product of a matrix and a vector; missing entries are 0. */
    public static long[] apply(PrimeField field, long[][] rows, long[] vector) {
        long[] image = new long[rows.length];
        for (int i = 0; i < image.length; i++) {
            image[i] = field.dot(rows[i], vector);
        }
        return image;
    }

    /** Returns the first {@code width} columns; missing entries are 0. */
    public static long[][] transpose(long[][] rows, int width) {
        long[][] columns = new long[width][rows.length];
        for (int i = 0; i < rows.length; i++) {
            scatter(rows[i], columns, i);
        }
        return columns;
    }

    private static void scatter(long[] row, long[][] columns, int i) {
        for (int j = Math.min(columns.length, row.length) - 1; j >= 0; j--) {
            columns[j][i] = row[j];
        }
    }

    /** Joins the rows, which may differ in length. */
    public static long[] flatten(long[][] rows) {
        int length = 0;
        for (long[] row : rows) {
            length = Math.addExact(length, row.length);
        }
        long[] joined = new long[length];
        int at = 0;
        for (long[] row : rows) {
            System.arraycopy(row, 0, joined, at, row.length);
            at += row.length;
        }
        return joined;
    }
}
