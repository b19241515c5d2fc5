package org.shimura.purejava.multimodular;

import org.shimura.algebra.PrimeField;

/** Small operations on vectors of residues. */
public final class Vectors {
    private Vectors() {}

    public static long[] scale(PrimeField field, long[] vector, long scalar) {
        long[] scaled = new long[vector.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = field.multiply(vector[i], scalar);
        }
        return scaled;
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
            for (int j = 0; j < Math.min(width, rows[i].length); j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }

    /** Joins rows of one length. */
    public static long[] flatten(long[][] rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        long[] joined = new long[Math.multiplyExact(rows.length, width)];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, joined, i * width, width);
        }
        return joined;
    }
}
