package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;

/** Conversions of big integers in Java. Arguments are taken to be valid. */
public final class JavaBigIntegers implements BigIntegers {
    @Override
    public List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues) {
        BigInteger product = BigInteger.ONE;
        for (PrimeField field : fields) {
            product = product.multiply(BigInteger.valueOf(field.modulus()));
        }
        List<BigInteger> basis = new ArrayList<>();
        for (PrimeField field : fields) {
            BigInteger rest = product.divide(BigInteger.valueOf(field.modulus()));
            basis.add(rest.multiply(BigInteger.valueOf(field.inverse(field.reduce(rest)))));
        }
        List<BigInteger> values = new ArrayList<>();
        for (int j = 0; j < residues[0].length; j++) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < residues.length; i++) {
                sum = sum.add(basis.get(i).multiply(BigInteger.valueOf(residues[i][j])));
            }
            sum = sum.mod(product);
            values.add(sum.shiftLeft(1).compareTo(product) > 0 ? sum.subtract(product) : sum);
        }
        return List.copyOf(values);
    }

    @Override
    public List<String> toDecimal(List<BigInteger> values) {
        return values.stream().map(BigInteger::toString).toList();
    }
}
