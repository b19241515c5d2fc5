package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;

/** The contract of the {@link ModularKernels} that take single polynomials. */
public interface ModularPolynomialsContract extends EngineUnderTest {
    private ModularKernels kernels() {
        return engine().modular();
    }

    @Seeded
    default void modularArithmeticIsTheSchoolbookOne(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (PrimeField field : Samples.FIELDS) {
            checkArithmetic(field, samples.vector(field, 90), samples.vector(field, 70));
        }
    }

    @Test
    default void longModularPolynomialsPassTheCrossovers() {
        Samples samples = new Samples(7);
        for (PrimeField field : Samples.FIELDS) {
            for (int[] lengths : new int[][] {{128, 129}, {257, 257}, {1100, 513}, {2100, 40}}) {
                checkArithmetic(field, samples.residues(field, lengths[0]), samples.residues(field, lengths[1]));
            }
        }
    }

    /** Every coefficient is -1, the worst case for delayed reduction; the product is longer than 2^14. */
    @Test
    default void longestSumsDoNotOverflow() {
        int n = 9000;
        for (PrimeField field : Samples.FIELDS) {
            long[] f = LongStream.generate(() -> field.modulus() - 1).limit(n).toArray();
            long[] square = LongStream.range(1, 2 * n)
                    .map(k -> field.reduce(Math.min(k, 2 * n - k)))
                    .toArray();
            assertArrayEquals(square, kernels().multiply(field, f, f));
            assertArrayEquals(
                    new long[][] {{field.reduce(n)}}, kernels().dotProducts(field, new long[][] {f}, new long[][] {f}));
        }
    }

    private void checkArithmetic(PrimeField field, long[] f, long[] g) {
        ModularOracle oracle = new ModularOracle(field);
        long[] gcd = oracle.gcd(f, g);
        int divisorLength = ModularOracle.trim(g).length;
        assertArrayEquals(oracle.multiply(f, g), kernels().multiply(field, f, g), field::toString);
        assertArrayEquals(gcd, kernels().gcd(field, f, g), field::toString);
        if (divisorLength > 0) {
            assertArrayEquals(oracle.divide(f, g), kernels().divideWithRemainder(field, f, g), field::toString);
        }
        if (divisorLength > 1) {
            Optional<long[]> inverse = kernels().inverseModulo(field, f, g);
            assertEquals(gcd.length == 1, inverse.isPresent(), field::toString);
            inverse.ifPresent(h -> {
                assertArrayEquals(oracle.divide(h, g)[1], h, "reduced");
                assertArrayEquals(new long[] {1}, oracle.divide(oracle.multiply(f, h), g)[1], field::toString);
            });
        }
    }

    @Seeded
    default void commonModularFactorsAreFound(@ForAll long seed) {
        Samples samples = new Samples(seed);
        PrimeField field = samples.field();
        ModularOracle oracle = new ModularOracle(field);
        long[] common = samples.nonzeroVector(field, 40);
        long[] multiple = oracle.multiply(common, samples.vector(field, 40));
        checkArithmetic(field, multiple, oracle.multiply(common, samples.vector(field, 40)));
        checkArithmetic(field, multiple, common);
    }

    @Seeded
    default void modularResultantIsSylvestersDeterminant(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (PrimeField field : Samples.FIELDS) {
            long[] f = samples.vector(field, 8);
            long[] g = samples.vector(field, 8);
            assertEquals(
                    field.reduce(Oracle.resultant(IntPolynomial.of(f), IntPolynomial.of(g))),
                    kernels().resultant(field, f, g));
        }
    }

    @Test
    default void longModularResultantIsTheProductOverRoots() {
        Samples samples = new Samples(8);
        for (PrimeField field : Samples.FIELDS) {
            ModularOracle oracle = new ModularOracle(field);
            long[] roots = samples.residues(field, 451);
            long[] g = samples.residues(field, 600);
            long expected = Arrays.stream(roots).map(r -> oracle.evaluate(g, r)).reduce(1, field::multiply);
            assertEquals(expected, kernels().resultant(field, oracle.withRoots(roots), g));
        }
    }

    @Seeded
    default void rootsInSmallFieldsAreThoseFoundByTrial(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (PrimeField field : Samples.FIELDS.subList(0, 3)) {
            long[] f = samples.nonzeroVector(field, 120);
            ModularOracle oracle = new ModularOracle(field);
            long[] expected = LongStream.range(0, field.modulus())
                    .filter(x -> oracle.evaluate(f, x) == 0)
                    .toArray();
            assertArrayEquals(expected, kernels().roots(field, f), field::toString);
        }
    }

    @Test
    default void plantedRootsAreFoundOnceEach() {
        Samples samples = new Samples(9);
        for (PrimeField field : Samples.FIELDS.subList(1, Samples.FIELDS.size())) {
            long nonSquare = LongStream.iterate(2, a -> a + 1)
                    .filter(a -> field.pow(a, field.modulus() / 2) != 1)
                    .findFirst()
                    .orElseThrow();
            ModularOracle oracle = new ModularOracle(field);
            for (int count : new int[] {0, 1, 2, 3, 17, 150}) {
                long[] roots = samples.residues(field, count);
                long[] f = oracle.multiply(oracle.withRoots(roots), new long[] {nonSquare, 0, field.negate(1)});
                assertArrayEquals(
                        Arrays.stream(roots).distinct().sorted().toArray(),
                        kernels().roots(field, f));
            }
        }
    }

    @Seeded
    default void inverseSeriesMultipliesToOne(@ForAll long seed) {
        Samples samples = new Samples(seed);
        PrimeField field = samples.field();
        long[] f = samples.nonzeroVector(field, 600);
        f[0] = Math.max(f[0], 1);
        for (int length : new int[] {1, 2 + samples.upTo(8), 1 + samples.upTo(700)}) {
            long[] inverse = kernels().inverseSeries(field, f, length);
            assertEquals(length, inverse.length);
            assertArrayEquals(
                    Arrays.copyOf(new long[] {1}, length), new ModularOracle(field).multiplySeries(f, inverse, length));
        }
    }
}
