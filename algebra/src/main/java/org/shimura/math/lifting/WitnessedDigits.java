package org.shimura.math.lifting;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.residues.DecimalPlaces;
import org.shimura.math.residues.Vectors;

/**
 * Decimal integers with their residues modulo one prime of 58 bits. Whoever checks those residues has checked the text:
 * the digits of a number are read back, and held to its residue, each time that they are given out.
 */
public final class WitnessedDigits {
    private static final int SLICE = 512;

    private final List<DecimalInteger> values;
    private final FiniteField field;
    private final long[] residues;
    private final long[] limbPowers;

    public WitnessedDigits(Context context, List<DecimalInteger> values, FiniteField field) {
        this.values = values;
        this.field = field;
        PrimeField prime = field.prime();
        int longest = values.stream().mapToInt(DecimalInteger::length).max().orElse(0);
        long[] powers = Vectors.powers(prime, DecimalPlaces.RADIX, longest);
        limbPowers = Vectors.powers(prime, DecimalPlaces.LIMB, longest + 1);
        residues = new long[values.size()];
        context.forEach("certifying", (residues.length + SLICE - 1) / SLICE, s -> {
            for (int k = s * SLICE; k < Math.min(residues.length, (s + 1) * SLICE); k++) {
                long residue = prime.dot(values.get(k).places(), powers);
                residues[k] = signum(k) < 0 ? prime.negate(residue) : residue;
            }
        });
    }

    public FieldVector residues() {
        return field.vector(residues);
    }

    public int signum(int index) {
        return values.get(index).signum();
    }

    /**
     * Returns the digits of an absolute value.
     *
     * @throws IllegalStateException if they do not give its residue
     */
    public String digits(int index) {
        byte[] digits = DecimalPlaces.digits(values.get(index).places());
        long expected = signum(index) < 0 ? field.negate(residues[index]) : residues[index];
        FreshPrime.require(DecimalPlaces.residue(field.prime(), limbPowers, digits) == expected, DecimalPlaces.FAULT);
        return new String(digits, StandardCharsets.ISO_8859_1);
    }
}
