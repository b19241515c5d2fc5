package org.shimura.purejava.integers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Primes;

class JavaBigIntegersTest {
    private final JavaBigIntegers integers = new JavaBigIntegers();
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({
        "2, 1, 2",
        "3, 2, 6",
        "97, 25, 40",
        "0, 1, 9",
        "0, 9, 1",
        "0, 3, 0",
        "0, 71, 5",
        "0, 256, 33",
        "0, 257, 40",
        "0, 700, 6"
    })
    void recoversIntegersFromTheirResidues(long largestPrime, int primes, int columns) {
        List<PrimeField> fields = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        for (long p = largestPrime == 0 ? (1L << 61) - 1 : largestPrime; fields.size() < primes; p--) {
            if (Primes.isPrime(p)) {
                fields.add(PrimeField.of(p));
                product = product.multiply(BigInteger.valueOf(p));
            }
        }
        // The ends of the range, and the integer that makes every term of Lagrange's formula largest.
        BigInteger highest = product.shiftRight(1);
        BigInteger heaviest = highest;
        for (PrimeField field : fields) {
            heaviest = heaviest.add(product.divide(BigInteger.valueOf(field.modulus())));
        }
        List<BigInteger> offsets = List.of(BigInteger.ZERO, BigInteger.ONE.negate(), highest, heaviest);
        List<BigInteger> values = new ArrayList<>();
        for (int j = 0; j < columns; j++) {
            BigInteger offset = j < offsets.size() ? offsets.get(j) : new BigInteger(product.bitLength(), random);
            values.add(highest.subtract(offset.mod(product)));
        }
        long[][] residues = fields.stream()
                .map(field -> values.stream().mapToLong(field::reduce).toArray())
                .toArray(long[][]::new);
        assertEquals(values, integers.chineseRemainder(fields, residues));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "448, 20", "449, 20", "504, 1", "560, 30", "5000, 1", "5001, 40", "71680, 6", "71681, 6"})
    void writesTheDigitsThatTheJdkWrites(int bits, int rounds) {
        List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ZERO));
        for (int round = 0; round < rounds; round++) {
            int length = round < 4 ? bits : 1 + random.nextInt(bits);
            BigInteger power = BigInteger.TEN.pow(length * 3 / 10);
            values.add(new BigInteger(length, random).negate());
            values.add(BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE));
            values.add(power.subtract(BigInteger.valueOf(round % 2)));
        }
        assertEquals(values.stream().map(BigInteger::toString).toList(), integers.toDecimal(values));
    }
}
