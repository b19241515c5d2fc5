package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.purejava.simd.VectorChineseRemainder;

/** Conversions of big integers in Java. Arguments are taken to be valid. */
public final class JavaBigIntegers implements BigIntegers {
    @Override
    public List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues) {
        return VectorChineseRemainder.suits(fields, residues[0].length)
                ? VectorChineseRemainder.combine(fields, residues)
                : ChineseRemainder.combine(fields, residues);
    }

    @Override
    public List<String> toDecimal(List<BigInteger> values) {
        return Decimals.of(values);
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
