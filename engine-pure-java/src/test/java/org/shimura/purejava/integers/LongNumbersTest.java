package org.shimura.purejava.integers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Primes;

/** Chinese remainders and decimals in batches that are large enough for the vector kernels, at their edges. */
class LongNumbersTest {
    private final JavaBigIntegers integers = new JavaBigIntegers();
    private final Random random = new Random(14);

    /** Returns the number whose digits in the radix 2^48 all have one value. */
    private static BigInteger repeated(long digit, int count) {
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < count; i++) {
            value = value.shiftLeft(48).add(BigInteger.valueOf(digit));
        }
        return value;
    }

    private void assertRoundTrip(List<PrimeField> fields) {
        List<BigInteger> primes = fields.stream()
                .map(field -> BigInteger.valueOf(field.modulus()))
                .toList();
        BigInteger product = primes.stream().reduce(BigInteger.ONE, BigInteger::multiply);
        BigInteger half = product.shiftRight(1);
        // In Lagrange's sum for this value, every multiplier is as large as it can be.
        BigInteger largest = primes.stream()
                .map(p -> product.divide(p).multiply(p.shiftRight(1)))
                .reduce(BigInteger.ZERO, BigInteger::add);
        List<BigInteger> values = new ArrayList<>();
        for (BigInteger centre : List.of(BigInteger.ZERO, half, largest, repeated(1L << 47, fields.size() - 1))) {
            for (int offset = -3; offset <= 3; offset++) {
                values.add(centre.add(BigInteger.valueOf(offset)));
                values.add(centre.negate().add(BigInteger.valueOf(offset)));
            }
        }
        while (values.size() < 190) {
            values.add(new BigInteger(1 + random.nextInt(product.bitLength()), random));
        }
        values.replaceAll(
                v -> v.mod(product).compareTo(half) > 0 ? v.mod(product).subtract(product) : v.mod(product));
        long[][] residues = new long[primes.size()][];
        Arrays.setAll(
                residues,
                i -> values.stream()
                        .mapToLong(value -> value.mod(primes.get(i)).longValueExact())
                        .toArray());
        assertEquals(values, integers.chineseRemainder(fields, residues));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 29, 30, 31, 32, 61, 200})
    void residuesModuloTheLargestPrimesGiveTheIntegersBack(int count) {
        assertRoundTrip(LongStream.iterate((1L << 48) - 1, n -> n - 2)
                .filter(Primes::isPrime)
                .limit(count)
                .mapToObj(PrimeField::of)
                .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 12, 13, 70})
    void soDoThoseModuloTheSmallest(int count) {
        assertRoundTrip(LongStream.iterate(2, n -> n + 1)
                .filter(Primes::isPrime)
                .limit(count)
                .mapToObj(PrimeField::of)
                .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 29, 30, 31, 61, 130})
    void decimalsAreThoseOfBigInteger(int limbs) {
        List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ZERO));
        for (long digit : new long[] {(1L << 47) - 1, 1L << 47, (1L << 47) + 1, (1L << 48) - 1}) {
            values.add(repeated(digit, limbs));
            values.add(repeated(digit, limbs - 1).negate());
        }
        for (int less = 0; less < 56; less++) {
            for (BigInteger power :
                    List.of(BigInteger.TWO.pow(48 * limbs - less), BigInteger.TEN.pow(14 * limbs - less))) {
                values.addAll(List.of(
                        power,
                        power.subtract(BigInteger.ONE),
                        power.shiftRight(1).negate()));
            }
            values.add(new BigInteger(1 + random.nextInt(48 * limbs), random));
        }
        assertEquals(values.stream().map(BigInteger::toString).toList(), integers.toDecimal(values));
    }
}
