package org.shimura.purejava.multimodular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;

/** Integers cut into words once, so that each residue modulo a prime above 2^56 is one dot product. */
public final class Limbs {
    private static final int LIMB_BYTES = 7;

    private final long[][] magnitudes;
    private final boolean[] negative;
    private final int longest;

    public Limbs(List<BigInteger> values) {
        magnitudes = new long[values.size()][];
        negative = new boolean[values.size()];
        int length = 1;
        for (int i = 0; i < magnitudes.length; i++) {
            magnitudes[i] = cut(values.get(i).abs());
            negative[i] = values.get(i).signum() < 0;
            length = Math.max(length, magnitudes[i].length);
        }
        longest = length;
    }

    public Limbs(IntPolynomial f) {
        this(f.coefficients());
    }

    private static long[] cut(BigInteger magnitude) {
        byte[] bytes = magnitude.toByteArray();
        long[] limbs = new long[(bytes.length + LIMB_BYTES - 1) / LIMB_BYTES];
        for (int i = 0; i < bytes.length; i++) {
            limbs[i / LIMB_BYTES] |= (bytes[bytes.length - 1 - i] & 0xffL) << (Byte.SIZE * (i % LIMB_BYTES));
        }
        return limbs;
    }

    public long[] reduce(PrimeField field) {
        long[] powers = new long[longest];
        powers[0] = 1;
        for (int i = 1; i < longest; i++) {
            powers[i] = field.multiply(powers[i - 1], 1L << (Byte.SIZE * LIMB_BYTES));
        }
        long[] residues = new long[magnitudes.length];
        for (int i = 0; i < residues.length; i++) {
            long residue = magnitudes[i].length == 1 ? magnitudes[i][0] : field.dot(magnitudes[i], powers);
            residues[i] = negative[i] ? field.negate(residue) : residue;
        }
        return residues;
    }

    /** Returns the residues cut into that many rows of equal length. */
    public long[][] reduce(PrimeField field, int rows) {
        long[] residues = reduce(field);
        long[][] matrix = new long[rows][];
        int width = residues.length / Math.max(rows, 1);
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(residues, i * width, (i + 1) * width));
        return matrix;
    }
}
