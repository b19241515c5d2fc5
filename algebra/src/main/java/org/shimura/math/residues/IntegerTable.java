package org.shimura.math.residues;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Limbs;
import org.shimura.internal.Primes;

/** Integers cut into limbs once, so that each residue is one dot product. */
public final class IntegerTable {
    /** The limbs are residues already modulo any prime of {@link Primes#FAST_BITS} bits. */
    private static final int LIMB_BITS = 56;

    private static final long BASE = 1L << LIMB_BITS;

    private final long[][] magnitudes;
    private final boolean[] negative;

    public IntegerTable(List<BigInteger> values) {
        magnitudes = new long[values.size()][];
        negative = new boolean[values.size()];
        for (int i = 0; i < magnitudes.length; i++) {
            magnitudes[i] = Limbs.of(values.get(i).abs(), LIMB_BITS);
            negative[i] = values.get(i).signum() < 0;
        }
    }

    public IntegerTable(IntPolynomial f) {
        this(f.coefficients());
    }

    public long[] reduce(PrimeField field) {
        long[] powers = Vectors.powers(field, field.reduce(BASE), Vectors.width(magnitudes));
        long[] residues = new long[magnitudes.length];
        for (int i = 0; i < residues.length; i++) {
            long[] limbs = magnitudes[i];
            long residue = limbs.length == 1
                    ? field.reduce(limbs[0])
                    : field.dot(field.modulus() > BASE ? limbs : Vectors.reduce(field, limbs), powers);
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
