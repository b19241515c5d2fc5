package org.shimura.math.residues;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Primes;
import org.shimura.internal.Vectors;

/** Integers cut into limbs once, so that each residue is one dot product. */
public final class IntegerTable {
    /** The limbs are residues already modulo any prime of {@link Primes#FAST_BITS} bits. */
    private static final int LIMB_BYTES = 7;

    private static final long BASE = 1L << (Byte.SIZE * LIMB_BYTES);

    private final long[][] magnitudes;
    private final boolean[] negative;

    public IntegerTable(List<BigInteger> values) {
        magnitudes = new long[values.size()][];
        negative = new boolean[values.size()];
        for (int i = 0; i < magnitudes.length; i++) {
            magnitudes[i] = cut(values.get(i).abs());
            negative[i] = values.get(i).signum() < 0;
        }
    }

    public IntegerTable(IntPolynomial f) {
        this(f.coefficients());
    }

    private static long[] cut(BigInteger magnitude) {
        byte[] bytes = magnitude.toByteArray();
        long[] limbs = new long[(bytes.length + LIMB_BYTES - 1) / LIMB_BYTES];
        ByteBuffer words = ByteBuffer.wrap(bytes);
        int whole = (bytes.length - 1) / LIMB_BYTES;
        for (int k = 0; k < whole; k++) {
            limbs[k] = words.getLong(bytes.length - LIMB_BYTES * k - Long.BYTES) & (BASE - 1);
        }
        for (int i = whole * LIMB_BYTES; i < bytes.length; i++) {
            limbs[i / LIMB_BYTES] |= (bytes[bytes.length - 1 - i] & 0xffL) << (Byte.SIZE * (i % LIMB_BYTES));
        }
        return limbs;
    }

    public long[] reduce(PrimeField field) {
        long[] powers = Vectors.powers(field, field.reduce(BASE), Vectors.width(magnitudes));
        long[] residues = new long[magnitudes.length];
        for (int i = 0; i < residues.length; i++) {
            long[] limbs = magnitudes[i];
            long residue = limbs.length == 1
                    ? field.reduce(limbs[0])
                    : field.dot(field.modulus() > BASE ? limbs : reduceEach(field, limbs), powers);
            residues[i] = negative[i] ? field.negate(residue) : residue;
        }
        return residues;
    }

    private static long[] reduceEach(PrimeField field, long[] limbs) {
        long[] residues = new long[limbs.length];
        for (int i = 0; i < limbs.length; i++) {
            residues[i] = field.reduce(limbs[i]);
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
