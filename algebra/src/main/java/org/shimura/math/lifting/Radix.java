package org.shimura.math.lifting;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;

/** The form in which a lift gives its integers: in binary to compute with, or in decimal to write. */
public abstract class Radix<T> {
    public static final Radix<BigInteger> BINARY = new Radix<>() {
        @Override
        List<BigInteger> combine(BigIntegers integers, List<PrimeField> fields, long[][] residues) {
            return integers.chineseRemainder(fields, residues);
        }

        @Override
        long leastBits(BigInteger value) {
            return value.bitLength();
        }

        @Override
        int signum(BigInteger value) {
            return value.signum();
        }

        @Override
        BigInteger multiply(BigInteger value, BigInteger factor) {
            return factor.bitLength() == 0 ? value.negate() : value.multiply(factor);
        }
    };

    public static final Radix<DecimalInteger> DECIMAL = new Radix<>() {
        @Override
        List<DecimalInteger> combine(BigIntegers integers, List<PrimeField> fields, long[][] residues) {
            return Arrays.stream(integers.decimalRemainder(fields, residues)).map(DecimalInteger::of).toList();
        }

        @Override
        long leastBits(DecimalInteger value) {
            return value.leastBits();
        }

        @Override
        int signum(DecimalInteger value) {
            return value.signum();
        }

        @Override
        DecimalInteger multiply(DecimalInteger value, BigInteger factor) {
            return value.multiply(factor);
        }
    };

    private Radix() {}

    /** Chinese remaindering. */
    abstract List<T> combine(BigIntegers integers, List<PrimeField> fields, long[][] residues);

    /** Returns the bit length, or a little less. */
    abstract long leastBits(T value);

    abstract int signum(T value);

    /** The factor is short and not 0. */
    abstract T multiply(T value, BigInteger factor);
}
