package org.shimura.math.lifting;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.internal.Primes;

/** The form in which a lift gives its integers: in binary to compute with, or in decimal to write. */
public abstract class Radix<T> {
    public static final Radix<BigInteger> BINARY = new Radix<>() {
        @Override
        Remainders<BigInteger> combine(BigIntegers integers, List<PrimeField> fields, long[][] residues) {
            List<BigInteger> values = integers.chineseRemainder(fields, residues);
            return new Remainders<>(j -> values.get(j).bitLength(), spent -> values);
        }

        @Override
        int signum(BigInteger value) {
            return value.signum();
        }

        @Override
        BigInteger multiply(BigInteger value, BigInteger factor) {
            return factor.equals(BigInteger.ONE.negate()) ? value.negate() : value.multiply(factor);
        }
    };

    public static final Radix<DecimalInteger> DECIMAL = new Radix<>() {
        @Override
        Remainders<DecimalInteger> combine(BigIntegers integers, List<PrimeField> fields, long[][] residues) {
            List<long[]> numbers = List.of(integers.decimalRemainder(fields, residues));
            return new Remainders<>(j -> leastBits(numbers.get(j)), spent -> DecimalInteger.of(numbers, spent));
        }

        /** A place has over 46.506 bits. */
        private long leastBits(long[] places) {
            int top = places.length - 1;
            return top < 0 ? 0 : top * 46_506L / 1000 + Primes.bitLength(Math.abs(places[top])) - 1;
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

    /**
     * The integers of one block, before they are accepted.
     *
     * @param bits gives the bit length of each, or a little less
     * @param accept gives the integers, which may overwrite the residues that it is given
     */
    record Remainders<T>(IntToLongFunction bits, Function<List<PackedResidues>, List<T>> accept) {}

    private Radix() {}

    abstract Remainders<T> combine(BigIntegers integers, List<PrimeField> fields, long[][] residues);

    abstract int signum(T value);

    /** The factor is short and not 0. */
    abstract T multiply(T value, BigInteger factor);
}
