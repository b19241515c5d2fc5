package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;

/** Conversions of big integers in Java. Arguments are taken to be valid. */
public final class JavaBigIntegers implements BigIntegers {
    @Override
    public List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues) {
        return ChineseRemainder.combine(fields, residues);
    }

    @Override
    public List<String> toDecimal(List<BigInteger> values) {
        return Decimals.of(values);
    }
}
