package org.shimura.core.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Integers that are reduced modulo many large primes, kept as digits so that each reduction is one dot product. */
public final class IntegerTable {
    /** The digits are residues already, modulo any prime above 2^DIGIT_BITS. */
    private static final int DIGIT_BITS = 56;

    private final long[][] digits;
    private final boolean[] negative;

    public IntegerTable(List<BigInteger> values) {
        digits = new long[values.size()][];
        negative = new boolean[values.size()];
        for (int i = 0; i < digits.length; i++) {
            byte[] bytes = values.get(i).abs().toByteArray();
            int perDigit = DIGIT_BITS / Byte.SIZE;
            digits[i] = new long[(bytes.length + perDigit - 1) / perDigit];
            for (int b = 0; b < bytes.length; b++) {
                digits[i][b / perDigit] |=
                        Byte.toUnsignedLong(bytes[bytes.length - 1 - b]) << (Byte.SIZE * (b % perDigit));
            }
            negative[i] = values.get(i).signum() < 0;
        }
    }

    public long[] reduce(Modulo mod) {
        long[] powers = mod.powers(
                1L << DIGIT_BITS,
                Arrays.stream(digits).mapToInt(row -> row.length).max().orElse(0));
        long[] residues = mod.apply(digits, powers);
        for (int i = 0; i < residues.length; i++) {
            residues[i] = negative[i] ? mod.field().negate(residues[i]) : residues[i];
        }
        return residues;
    }
}
