package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.math.residues.IntegerTable;
import org.shimura.purejava.simd.VectorResidues;

/** Conversions of big integers in Java. Arguments are taken to be valid. */
public final class JavaBigIntegers implements BigIntegers {
    @Override
    public List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues) {
        return VectorChineseRemainder.suits(fields, residues[0].length)
                ? VectorChineseRemainder.inBinary(fields, residues)
                : ChineseRemainder.combine(fields, residues);
    }

    @Override
    public List<String> toDecimal(List<BigInteger> values) {
        return Decimals.of(values);
    }

    @Override
    public long[][] decimalRemainder(List<PrimeField> fields, long[][] residues) {
        if (!VectorChineseRemainder.suits(fields, residues[0].length)) {
            return BigIntegers.super.decimalRemainder(fields, residues);
        }
        return VectorChineseRemainder.inDecimal(fields, residues, j -> {
            long[][] column = new long[residues.length][];
            Arrays.setAll(column, i -> new long[] {residues[i][j]});
            return BigIntegers.super.decimalRemainder(fields, column)[0];
        });
    }

    @Override
    public long[][] residues(List<PrimeField> fields, List<BigInteger> values) {
        return VectorResidues.suits(fields, values.size())
                ? VectorResidues.reduce(fields, values)
                : fields.stream().map(new IntegerTable(values)::reduce).toArray(long[][]::new);
    }

    @Override
    public BigInteger leadingProduct(BigInteger x, BigInteger y, int dropped) {
        return FourierProduct.of(x, y, dropped);
    }

    @Override
    public List<BigInteger> leadingGaussianProduct(
            BigInteger a, BigInteger b, BigInteger c, BigInteger d, int dropped) {
        return FourierProduct.of(a, b, c, d, dropped);
    }
}
