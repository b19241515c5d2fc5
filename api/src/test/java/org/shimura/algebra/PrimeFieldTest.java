package org.shimura.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeFieldTest {
    /** The least and the greatest prime of several lengths. */
    static Stream<PrimeField> fields() {
        return Stream.of(2, 3, 8, 31, 32, 33, 59, 60, 61)
                .flatMap(bits -> Stream.of(firstField(1L << (bits - 1), 1), firstField((1L << bits) - 1, -1)));
    }

    private static PrimeField firstField(long start, int step) {
        return PrimeField.of(LongStream.iterate(start, n -> n + step)
                .filter(n -> big(n).isProbablePrime(80))
                .findFirst()
                .orElseThrow());
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    private static long[] elements(long p) {
        return LongStream.concat(LongStream.of(0, 1, p / 2, (p + 1) / 2, p - 2, p - 1), new Random(p).longs(40, 0, p))
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("fields")
    void arithmeticAgreesWithBigInteger(PrimeField field) {
        BigInteger p = big(field.modulus());
        for (long a : elements(field.modulus())) {
            assertEquals(big(-a).mod(p), big(field.negate(a)));
            for (long b : elements(field.modulus())) {
                assertEquals(big(a + b).mod(p), big(field.add(a, b)));
                assertEquals(big(a - b).mod(p), big(field.subtract(a, b)));
                assertEquals(big(a).multiply(big(b)).mod(p), big(field.multiply(a, b)));
                assertEquals(big(a).modPow(big(b), p), big(field.pow(a, b)));
            }
            if (a != 0) {
                assertEquals(big(a).modInverse(p), big(field.inverse(a)));
                assertEquals(big(a).modPow(big(Long.MIN_VALUE), p), big(field.pow(a, Long.MIN_VALUE)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fields")
    void reducesAnyLong(PrimeField field) {
        long p = field.modulus();
        long multiple = Long.MAX_VALUE / p * p;
        LongStream edges = LongStream.of(0, 1, p - 1, p, multiple - 1, multiple, Long.MAX_VALUE, Long.MIN_VALUE);
        LongStream.concat(edges, new Random(p).longs(1000)).forEach(value -> {
            assertEquals(Math.floorMod(value, p), field.reduce(value));
            assertEquals(Math.floorMod(-value, p), field.reduce(-value));
        });
    }

    @ParameterizedTest
    @MethodSource("fields")
    void dotProductsDoNotOverflow(PrimeField field) {
        long p = field.modulus();
        long[] largest = new long[1100];
        Arrays.fill(largest, p - 1);
        assertEquals(largest.length % p, field.dot(largest, largest));
        long[] a = new Random(p).longs(1100, 0, p).toArray();
        BigInteger sum = BigInteger.ZERO;
        for (int length = 0; length < 1090; length++) {
            assertEquals(sum.mod(big(p)), big(field.dot(a, 3, a, 7, length)));
            sum = sum.add(big(a[3 + length]).multiply(big(a[7 + length])));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {-7, 0, 1, 4, 561, (1L << 61) + 15})
    void rejectsWhatIsNotAPrimeInRange(long modulus) {
        assertThrows(IllegalArgumentException.class, () -> PrimeField.of(modulus));
    }

    @Test
    void zeroHasNoInverse() {
        assertThrows(ArithmeticException.class, () -> PrimeField.of(5).inverse(0));
    }
}
