package org.shimura.engine;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.PrimeField;

/** Conversions of big integers, many to a call, and their long products. */
public interface BigIntegers {
    /** The digits in a place of {@link #decimalRemainder}. */
    int PLACE_DIGITS = 14;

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

    /**
     * Returns the integers of {@link #chineseRemainder} in the radix 10^14, and throws as that does. The places of a
     * number are lowest first and all have its sign. The last is not 0, so zero has none.
     */
    default long[][] decimalRemainder(List<PrimeField> fields, long[][] residues) {
        return toDecimal(chineseRemainder(fields, residues)).stream()
                .map(PlainKernels::places)
                .toArray(long[][]::new);
    }

    /** Returns the table whose entry [i][j] is value j in field i. It undoes {@link #chineseRemainder}. */
    default long[][] residues(List<PrimeField> fields, List<BigInteger> values) {
        return fields.stream()
                .map(field -> values.stream().mapToLong(field::reduce).toArray())
                .toArray(long[][]::new);
    }

    /**
     * Returns xy / 2^dropped to within 2, for approximate numbers of many bits. An engine may round in floating point
     * without a proved bound, so the result must only propose.
     */
    default BigInteger leadingProduct(BigInteger x, BigInteger y, int dropped) {
        return x.multiply(y).shiftRight(dropped);
    }

    /** Returns the real and the imaginary part of (a + bi)(c + di), each as {@link #leadingProduct} does. */
    default List<BigInteger> leadingGaussianProduct(
            BigInteger a, BigInteger b, BigInteger c, BigInteger d, int dropped) {
        BigInteger ac = leadingProduct(a, c, 0);
        BigInteger bd = leadingProduct(b, d, 0);
        BigInteger all = leadingProduct(a.add(b), c.add(d), 0);
        return List.of(
                ac.subtract(bd).shiftRight(dropped), all.subtract(ac.add(bd)).shiftRight(dropped));
    }
}
