package org.shimura.math.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;

/** Holds the fields that are not words to BigInteger, and their algorithms to identities. */
class LargeFieldsTest {
    private final Random random = new Random(15);

    /** The primes lie just below a whole number of limbs, or just above one or a word. */
    static Stream<BigInteger> primes() {
        return Stream.of(61, 64, 103, 104, 259, 1039).map(bits -> {
            BigInteger prime = BigInteger.ONE.shiftLeft(bits);
            do {
                prime = prime.add(BigInteger.valueOf(bits == 61 ? 1 : -1));
            } while (!prime.isProbablePrime(30));
            return prime;
        });
    }

    private static FiniteField field(BigInteger prime) {
        return FiniteField.of(prime, Tools.engine("java"), 2);
    }

    /** Half the entries are the largest, as they are or times Montgomery's radix. */
    private List<BigInteger> integers(BigInteger prime, int count) {
        BigInteger radix = BigInteger.ONE.shiftLeft(52 * (prime.bitLength() / 52 + 2));
        List<BigInteger> edges =
                List.of(BigInteger.ONE.negate(), radix.modInverse(prime).negate());
        return Stream.generate(() -> random.nextBoolean()
                        ? edges.get(random.nextInt(2)).mod(prime)
                        : new BigInteger(prime.bitLength(), random).mod(prime))
                .limit(count)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("primes")
    void productsAreThoseOfIntegers(BigInteger prime) {
        FiniteField field = field(prime);
        for (int length : List.of(1, 3, 4, 250)) {
            IntPolynomial f = IntPolynomial.of(integers(prime, length));
            IntPolynomial g = IntPolynomial.of(integers(prime, length + 1));
            assertEquals(
                    f.multiply(g).coefficients().stream().map(c -> c.mod(prime)).toList(),
                    field.reduce(f).multiply(field.reduce(g)).coefficients().residues());
            assertEquals(field.reduce(f.subtract(g)), field.reduce(f).subtract(field.reduce(g)));
        }
        assertEquals(field.element(BigInteger.valueOf(Long.MIN_VALUE)), field.element(Long.MIN_VALUE));
    }

    @ParameterizedTest
    @MethodSource("primes")
    void matrixProductsAreThoseOfIntegers(BigInteger prime) {
        FiniteField field = field(prime);
        for (int[] shape : new int[][] {{2, 2100}, {60, 60}}) {
            List<List<BigInteger>> rows = Stream.generate(() -> integers(prime, shape[1]))
                    .limit(shape[0])
                    .toList();
            FieldMatrix matrix =
                    FieldMatrix.ofRows(field, rows.stream().map(field::reduce).toList());
            List<BigInteger> expected = rows.stream()
                    .map(row -> IntStream.range(0, shape[1])
                            .mapToObj(j -> row.get(j).multiply(rows.get(1).get(j)))
                            .reduce(BigInteger.ZERO, BigInteger::add)
                            .mod(prime))
                    .toList();
            assertEquals(expected, matrix.multiplyTransposed(matrix).row(1).residues());
        }
    }

    static Stream<FiniteField> fields() {
        FiniteField word = field(BigInteger.valueOf(431));
        FiniteField large = field(BigInteger.ONE.shiftLeft(89).subtract(BigInteger.ONE));
        return Stream.of(large, word.extension(word.polynomial(2, 2, 1)), large.extension(large.polynomial(1, 0, 1)));
    }

    private FieldVector vector(FiniteField field, int length) {
        return field.join(List.of(
                field.base().integers(random.longs(length).toArray()),
                field.base().integers(random.longs(length).toArray())));
    }

    @ParameterizedTest
    @MethodSource("fields")
    void rootsPowerSumsAndNormsAgree(FiniteField field) {
        FieldVector roots = vector(field, 30);
        FieldPolynomial f = FieldPolynomial.withRoots(roots);
        FieldPolynomial g = vector(field, 50).toPolynomial();
        assertEquals(
                FieldVector.of(
                        field,
                        IntStream.range(0, 30)
                                .mapToObj(roots::at)
                                .distinct()
                                .sorted()
                                .toList()),
                f.roots());
        assertEquals(roots.inner(roots, 0), PowerSums.of(f, 3).at(2));
        assertEquals(f, PowerSums.polynomial(PowerSums.of(f, 31)));
        assertEquals(g.evaluate(roots).partialProducts().at(30), f.norm(g));
        assertEquals(g, g.quotient(f).multiply(f).add(g.remainder(f)));
        assertEquals(
                FieldPolynomial.withRoots(g.evaluate(roots)), PowerSums.characteristicPolynomial(g.remainder(f), f));
    }

    @ParameterizedTest
    @MethodSource("fields")
    void echelonFormSpansTheRows(FiniteField field) {
        FieldMatrix left = FieldMatrix.ofRows(
                field, Stream.generate(() -> vector(field, 5)).limit(9).toList());
        FieldMatrix right = FieldMatrix.ofRows(
                field, Stream.generate(() -> vector(field, 7)).limit(5).toList());
        FieldMatrix matrix = left.multiply(right.columns(new int[] {0, 0, 1, 2, 1, 3, 4, 5, 6}));
        FieldMatrix echelon = matrix.rowReduce();
        assertArrayEquals(new int[] {0, 2, 3, 5, 6}, echelon.pivots());
        assertEquals(matrix, matrix.columns(echelon.pivots()).multiply(echelon));
    }

    @Test
    void longsAreRefusedAsElements() {
        assertThrows(
                IllegalStateException.class,
                () -> fields().findFirst().orElseThrow().vector(1).get(0));
    }

    /** At x = z + 1/z, S_n is (z^(n+1) - z^-(n+1)) / (z - 1/z). */
    @ParameterizedTest
    @MethodSource("fields")
    void chebyshevSumsHaveTheirClosedForm(FiniteField field) {
        FieldVector z = vector(field, 5);
        FieldVector weights = vector(field, 5);
        for (int count : List.of(0, 1, 2, 15, 16, 17, 18, 19, 73)) {
            int first = random.nextInt(40);
            FieldVector sums =
                    Chebyshev.sums(z.add(z.inverses()), weights.times(z.subtract(z.inverses())), first, count);
            assertEquals(count, sums.length());
            for (int n = 0; n < count; n++) {
                int exponent = first + n + 1;
                FieldVector powers = FieldVector.of(
                        field,
                        IntStream.range(0, 5)
                                .mapToObj(i -> z.at(i).pow(exponent))
                                .toList());
                assertEquals(weights.inner(powers.subtract(powers.inverses()), 0), sums.at(n));
            }
        }
    }
}
