package org.shimura.engine;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.PrimeField;

/** Conversions of big integers, many to a call. */
public interface BigIntegers {
    /**
     * Chinese remaindering: entry j is the integer in (-M/2, M/2] that is {@code residues[i][j]} in {@code fields[i]}
     * for every i, where M is the product of the moduli.
     *
     * @throws IllegalArgumentException unless the fields are distinct, at least one, and have a row each, all reduced
     *     and of one length
     */
    List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues);

    /** Returns {@link BigInteger#toString()} of each value, in subquadratic time. */
    List<String> toDecimal(List<BigInteger> values);
}
