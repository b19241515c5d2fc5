package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;

/** The contract of the {@link ModularKernels} that have defaults, against their definitions. */
public interface ModularSubstitutionsContract extends EngineUnderTest {
    @Seeded
    default void smallSubstitutionsFollowTheirDefinitions(@ForAll long seed) {
        Samples samples = new Samples(seed);
        PrimeField field = samples.field();
        checkKrylov(samples, field, samples.upTo(40), samples.upTo(12));
        checkComposition(field, samples.raggedVectors(field, 5, 30), samples.vector(field, 30));
        int most = (int) Math.min(field.modulus(), 24);
        checkMoebius(samples, field, samples.upTo(20), 1 + samples.upTo(most - 1));
        checkShift(samples, field, samples.upTo(most));
    }

    @Test
    default void largeSubstitutionsPassTheCrossovers() {
        Samples samples = new Samples(14);
        for (PrimeField field : List.of(Samples.MERSENNE, Samples.FOURIER, Samples.NARROW)) {
            checkKrylov(samples, field, 150, 9);
            long[][] triangle = new long[70][];
            Arrays.setAll(triangle, i -> samples.residues(field, i));
            checkComposition(field, triangle, samples.residues(field, 80));
            checkMoebius(samples, field, 270, 13);
            checkMoebius(samples, field, 14, 70);
            checkShift(samples, field, 45);
            checkShift(samples, field, 271);
        }
    }

    @Test
    default void theEngineAsksForPrimesThatExist() {
        int bits = engine().modular().primeBits();
        assertTrue(bits >= 40 && bits <= 59, bits + " bits");
    }

    @Test
    default void substitutionsRefuseBadShapes() {
        ModularKernels kernels = engine().modular();
        PrimeField field = PrimeField.of(3);
        long[] one = {1};
        long[][] single = {one};
        for (Executable call : List.<Executable>of(
                () -> kernels.krylov(field, one, new long[][] {{1, 1}}, 1),
                () -> kernels.krylov(field, one, single, -1),
                () -> kernels.krylov(field, new long[] {3}, single, 1),
                () -> kernels.composeSeries(field, single, one),
                () -> kernels.composeSeries(field, single, new long[] {0, -1}),
                () -> kernels.substituteMoebius(field, single, single, new long[0]),
                () -> kernels.substituteMoebius(field, single, new long[1][0], one),
                () -> kernels.substituteMoebius(field, new long[1][4], single, one),
                () -> kernels.shiftSymmetric(field, new long[][] {one, one}, 1),
                () -> kernels.shiftSymmetric(field, new long[][] {one, {1, 1}, {1, 1, 1}, {1, 1, 1, 1}}, 1),
                () -> kernels.shiftSymmetric(field, single, 3))) {
            assertThrows(IllegalArgumentException.class, call);
        }
    }

    /** The oracle is the recurrence from n = 0. */
    @Seeded
    default void chebyshevSumsFollowTheRecurrence(@ForAll long seed) {
        Samples samples = new Samples(seed);
        PrimeField field = samples.field();
        Random random = new Random(seed);
        long[] points = random.longs(samples.upTo(100), 0, field.modulus()).toArray();
        long[] weights = random.longs(points.length, 0, field.modulus()).toArray();
        int first = samples.upTo(70);
        long[] expected = new long[samples.upTo(20)];
        for (int i = 0; i < points.length; i++) {
            long previous = 0;
            long current = weights[i];
            for (int n = -first; n < expected.length; n++) {
                if (n >= 0) {
                    expected[n] = field.add(expected[n], current);
                }
                long next = field.subtract(field.multiply(points[i], current), previous);
                previous = current;
                current = next;
            }
        }
        ModularKernels kernels = engine().modular();
        assertArrayEquals(expected, kernels.chebyshevSums(field, points, weights, first, expected.length));
        assertThrows(IllegalArgumentException.class, () -> kernels.chebyshevSums(field, points, weights, -1, 1));
    }

    @Seeded
    default void smallSumsOfProductsHaveTheValuesOfTheirFormula(@ForAll long seed) {
        Samples samples = new Samples(seed);
        checkFormula(samples, samples.field(), 1 + samples.upTo(12));
    }

    @Test
    default void largeSumsOfProductsHaveTheValuesOfTheirFormula() {
        for (PrimeField field : List.of(Samples.MERSENNE, Samples.FOURIER, Samples.NARROW)) {
            checkFormula(new Samples(3), field, 33);
            checkFormula(new Samples(4), field, 70);
        }
    }

    @Test
    default void sumsOfProductsRefuseBadFormulas() {
        ModularKernels kernels = engine().modular();
        long[][][] one = {{{1}}};
        for (int[][][] steps : List.of(new int[0][][], new int[1][0][], new int[1][1][0], new int[][][] {{{1}}})) {
            assertThrows(IllegalArgumentException.class, () -> kernels.sumOfProducts(Samples.NARROW, one, steps));
        }
        int[][][] first = {{{0}}};
        assertThrows(
                IllegalArgumentException.class, () -> kernels.sumOfProducts(Samples.NARROW, new long[1][1][2], first));
    }

    /** With g the mirror image of f, the formula is s^2 + c s + c f g, where s = fg + f + g and c is symmetric. */
    private void checkFormula(Samples samples, PrimeField field, int size) {
        long[][] f = samples.residues(field, size, size);
        long[][] g = ModularOracle.table(size, size, (i, j) -> f[j][i]);
        long[] some = samples.residues(field, 3);
        long[][] c = {{some[0], some[1]}, {some[1], some[2]}};
        int[][][] steps = {{{0, 1}, {0}, {1}}, {{3, 3}, {2, 3}, {2, 0, 1}}};
        long[][] triangle = engine().modular().sumOfProducts(field, new long[][][] {f, g, c}, steps);
        int rows = Math.max(4 * size - 3, 2 * size);
        assertArrayEquals(
                IntStream.rangeClosed(1, rows).toArray(),
                Stream.of(triangle).mapToInt(row -> row.length).toArray());
        long[][] square = ModularOracle.table(rows, rows, (i, j) -> triangle[Math.max(i, j)][Math.min(i, j)]);
        Random random = new Random(size);
        for (int trial = 0; trial < 4; trial++) {
            long x = random.nextLong(field.modulus());
            long y = random.nextLong(field.modulus());
            long fg = field.multiply(value(field, f, x, y), value(field, g, x, y));
            long s = field.add(fg, field.add(value(field, f, x, y), value(field, g, x, y)));
            long expected = field.add(field.multiply(s, s), field.multiply(value(field, c, x, y), field.add(s, fg)));
            assertEquals(expected, value(field, square, x, y), field::toString);
        }
    }

    private static long value(PrimeField field, long[][] square, long x, long y) {
        long sum = 0;
        for (int i = square.length - 1; i >= 0; i--) {
            long row = 0;
            for (int j = square.length - 1; j >= 0; j--) {
                row = field.add(field.multiply(row, y), square[i][j]);
            }
            sum = field.add(field.multiply(sum, x), row);
        }
        return sum;
    }

    /** A row is dense, sparse or zero; one column is full, so that the sparse rows pile up there. */
    private void checkKrylov(Samples samples, PrimeField field, int size, int count) {
        long[][] matrix = samples.residues(field, size, size);
        for (long[] row : matrix) {
            int kind = samples.upTo(5);
            for (int j = 1; j < size && kind > 0; j++) {
                row[j] = kind > 1 && samples.upTo(20) == 0 ? row[j] : 0;
            }
        }
        long[] vector = samples.residues(field, size);
        long[][] columns = ModularOracle.table(size, size, (i, j) -> matrix[j][i]);
        long[][] expected = new long[count][];
        ModularOracle oracle = new ModularOracle(field);
        Arrays.setAll(expected, k -> k == 0 ? vector : oracle.dotProducts(new long[][] {expected[k - 1]}, columns)[0]);
        assertArrayEquals(expected, engine().modular().krylov(field, vector, matrix, count), field::toString);
    }

    private void checkComposition(PrimeField field, long[][] series, long[] inner) {
        Arrays.fill(inner, 0, Math.min(1, inner.length), 0);
        assertArrayEquals(
                Arrays.stream(series).map(f -> horner(field, f, inner)).toArray(long[][]::new),
                engine().modular().composeSeries(field, series, inner),
                field::toString);
    }

    private static long[] horner(PrimeField field, long[] series, long[] inner) {
        long[] value = new long[series.length];
        for (int m = series.length - 1; m >= 0; m--) {
            value = new ModularOracle(field).multiplySeries(value, inner, series.length);
            value[0] = field.add(value[0], series[m]);
        }
        return value;
    }

    private void checkMoebius(Samples samples, PrimeField field, int count, int terms) {
        long[][] series = samples.residues(field, count, terms);
        long[][] ratios = samples.residues(field, count, 1 + samples.upTo(5));
        long[] poles = samples.residues(field, count);
        long[][] expected = new long[count][];
        for (int j = 0; j < count; j++) {
            long[] scaled = series[j].clone();
            long[] z = new long[terms];
            long product = 1;
            for (int m = 1; m < terms; m++) {
                product = field.multiply(product, ratios[j][(m - 1) % ratios[j].length]);
                scaled[m] = field.multiply(scaled[m], product);
                z[m] = field.pow(poles[j], m - 1);
            }
            expected[j] = horner(field, scaled, z);
        }
        assertArrayEquals(
                expected, engine().modular().substituteMoebius(field, series, ratios, poles), field::toString);
    }

    /** Shifts each row by repeated synthetic division, and then each column. */
    private void checkShift(Samples samples, PrimeField field, int size) {
        long[][] triangle = new long[size][];
        Arrays.setAll(triangle, i -> samples.residues(field, i + 1));
        long a = samples.residues(field, 1)[0];
        long[][] square = ModularOracle.table(size, size, (i, j) -> triangle[Math.max(i, j)][Math.min(i, j)]);
        for (int variable = 0; variable < 2; variable++) {
            long[][] rows = square;
            for (long[] row : rows) {
                for (int start = 0; start < size; start++) {
                    for (int k = size - 2; k >= start; k--) {
                        row[k] = field.add(row[k], field.multiply(a, row[k + 1]));
                    }
                }
            }
            square = ModularOracle.table(size, size, (i, j) -> rows[j][i]);
        }
        for (int i = 0; i < size; i++) {
            square[i] = Arrays.copyOf(square[i], i + 1);
        }
        assertArrayEquals(square, engine().modular().shiftSymmetric(field, triangle, a), field::toString);
    }
}
