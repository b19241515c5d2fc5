package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.LargeField;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.FieldKernels;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Workers;

/**
 * The contract of {@link FieldKernels}, for an engine that has them. Over a small prime they must agree with the
 * modular kernels, and over a large one with arithmetic in Z[x].
 */
public interface FieldKernelsContract extends EngineUnderTest {
    /** Visits primes just below a whole number of limbs, and just above one or a word. */
    private void overLargeFields(BiConsumer<LargeField, FieldKernels> check) {
        for (int bits : new int[] {61, 64, 103, 104, 255, 521}) {
            BigInteger start = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(bits == 61 ? 0 : 2000));
            LargeField field = LargeField.of(start.nextProbablePrime());
            engine().over(field, new Parallel(2)).ifPresent(kernels -> check.accept(field, kernels));
        }
    }

    /** A third of the coefficients are the largest residue. */
    private static IntPolynomial polynomial(Random random, LargeField field, int length) {
        return IntPolynomial.generate(
                length,
                i -> random.nextInt(3) == 0
                        ? BigInteger.ONE.negate()
                        : new BigInteger(field.modulus().bitLength(), random));
    }

    private static long[] limbs(LargeField field, IntPolynomial f) {
        return field.reduce(
                IntPolynomial.of(field.lift(field.reduce(f.coefficients()))).coefficients());
    }

    /** Below 2^51 a residue is one limb, so the arrays are the same. */
    @Seeded
    default void fieldKernelsAgreeWithTheModularOnes(@ForAll long seed) {
        Random random = new Random(seed);
        long p = List.of(3L, 5L, 101L, 65_537L, Samples.NARROW.modulus()).get(random.nextInt(5));
        PrimeField word = PrimeField.of(p);
        ModularKernels modular = engine().modular();
        Supplier<long[]> any =
                () -> random.longs(random.nextInt(1 << random.nextInt(7)), 0, p).toArray();
        engine().over(LargeField.of(BigInteger.valueOf(p)), Workers.ALONE).ifPresent(kernels -> {
            long[] f = any.get();
            long[] g = any.get();
            long[] m = LongStream.concat(LongStream.of(any.get()), LongStream.of(1, p - 1, 0))
                    .toArray();
            assertArrayEquals(modular.multiply(word, f, g), kernels.multiply(f, g));
            assertArrayEquals(modular.gcd(word, f, g), kernels.gcd(f, g));
            assertArrayEquals(new long[] {modular.resultant(word, f, g)}, kernels.resultant(f, g));
            assertArrayEquals(modular.divideWithRemainder(word, f, m), kernels.divideWithRemainder(f, m));
            assertArrayEquals(
                    modular.inverseModulo(word, f, m).orElse(null),
                    kernels.inverseModulo(f, m).orElse(null));
            assertArrayEquals(modular.roots(word, m), kernels.roots(m));
            long[] cube = modular.multiply(word, f, modular.multiply(word, f, f));
            assertArrayEquals(
                    modular.divideWithRemainder(word, cube, m)[1], kernels.powerModulo(f, BigInteger.valueOf(3), m));
            m[0] = 1;
            assertArrayEquals(modular.inverseSeries(word, m, f.length + 1), kernels.inverseSeries(m, f.length + 1));
            long[][] rows = Stream.generate(any).limit(random.nextInt(14)).toArray(long[][]::new);
            long[][] columns = Stream.generate(any).limit(random.nextInt(14)).toArray(long[][]::new);
            long[][] product = modular.dotProducts(word, rows, columns);
            assertArrayEquals(product, kernels.dotProducts(rows, columns));
            assertArrayEquals(modular.rowReduce(word, product), kernels.rowReduce(product));
        });
    }

    @Test
    default void largeProductsAreThoseOfIntegers() {
        Random random = new Random(16);
        overLargeFields((field, kernels) -> {
            for (int length : new int[] {1, 4, 150}) {
                IntPolynomial f = polynomial(random, field, length);
                IntPolynomial g = polynomial(random, field, length + 1);
                assertArrayEquals(limbs(field, f.multiply(g)), kernels.multiply(limbs(field, f), limbs(field, g)));
                assertArrayEquals(
                        new long[][] {limbs(field, f), limbs(field, f)},
                        kernels.divideWithRemainder(limbs(field, f.multiply(g).add(f)), limbs(field, g)));
            }
            List<IntPolynomial> rows = Stream.generate(() -> polynomial(random, field, 50))
                    .limit(50)
                    .toList();
            long[][] matrix = rows.stream().map(row -> limbs(field, row)).toArray(long[][]::new);
            IntPolynomial reversed =
                    IntPolynomial.generate(50, i -> rows.get(49).coefficient(49 - i));
            assertArrayEquals(
                    field.reduce(rows.stream()
                            .map(row -> row.multiply(reversed).coefficient(49))
                            .toList()),
                    kernels.dotProducts(matrix, matrix)[49]);
        });
    }

    /** The factor x^2 - n has no root, and there x^p is -x. */
    @Test
    default void rootsInALargeFieldAreThoseThatWerePutIn() {
        Random random = new Random(17);
        overLargeFields((field, kernels) -> {
            BigInteger p = field.modulus();
            long n = LongStream.iterate(2, k -> k + 1)
                    .filter(k ->
                            BigInteger.valueOf(k).modPow(p.shiftRight(1), p).bitLength() > 1)
                    .findFirst()
                    .orElseThrow();
            IntPolynomial f = IntPolynomial.of(-n, 0, 1);
            assertArrayEquals(
                    limbs(field, IntPolynomial.X.negate()),
                    kernels.powerModulo(limbs(field, IntPolynomial.X), p, limbs(field, f)));
            List<BigInteger> roots =
                    field.lift(limbs(field, polynomial(random, field, 9).multiply(IntPolynomial.X)));
            for (BigInteger root : roots) {
                f = f.multiply(IntPolynomial.X.subtract(IntPolynomial.constant(root)));
            }
            assertEquals(List.copyOf(new TreeSet<>(roots)), field.lift(kernels.roots(limbs(field, f))));
        });
    }

    @Test
    default void fieldKernelsRefuseBadArguments() {
        overLargeFields((field, kernels) -> {
            long[] one = limbs(field, IntPolynomial.ONE);
            long[] x = limbs(field, IntPolynomial.X);
            long[] modulus = limbs(field, IntPolynomial.ONE.negate());
            modulus[0]++;
            for (Executable call : List.<Executable>of(
                    () -> kernels.multiply(one, modulus),
                    () -> kernels.gcd(one, new long[] {1}),
                    () -> kernels.roots(new long[0]),
                    () -> kernels.inverseModulo(x, one),
                    () -> kernels.powerModulo(x, BigInteger.ZERO, x),
                    () -> kernels.inverseSeries(one, 0),
                    () -> kernels.rowReduce(new long[][] {one, x}))) {
                assertThrows(IllegalArgumentException.class, call);
            }
            assertThrows(ArithmeticException.class, () -> kernels.divideWithRemainder(x, new long[0]));
            assertThrows(ArithmeticException.class, () -> kernels.inverseSeries(x, 3));
        });
    }
}
