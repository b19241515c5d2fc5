package org.shimura.purejava.modular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PolynomialKernelsTest {
    private static final String PRIMES = "org.shimura.purejava.modular.Reference#all";

    /** Lengths on both sides of each crossover. */
    private static final int[] LENGTHS = {0, 1, 2, 6, 7, 31, 33, 97, 159, 161, 257, 490};

    private final JavaModularKernels kernels = new JavaModularKernels();

    @ParameterizedTest
    @MethodSource(PRIMES)
    void multipliesAndDividesBack(Reference in) {
        for (int m : LENGTHS) {
            for (int n : LENGTHS) {
                long[] f = in.vector(m);
                long[] g = m == n ? f : in.vector(n);
                long[] product = in.multiply(f, g);
                assertArrayEquals(product, kernels.multiply(in.field, f, g));
                if (n > 0) {
                    long[] rest = in.vector(in.random.nextInt(n));
                    long[] dividend = in.addMultiple(product, 1, rest);
                    assertArrayEquals(new long[][] {f, rest}, kernels.divideWithRemainder(in.field, dividend, g));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PRIMES)
    void invertsSeries(Reference in) {
        for (int length : new int[] {1, 5, 120, 700}) {
            for (int terms : new int[] {1, 2, 95, 96, 201, 1001}) {
                long[] f = in.vector(length);
                f[0] = in.vector(1)[0];
                long[] inverse = kernels.inverseSeries(in.field, f, terms);
                assertEquals(terms, inverse.length);
                assertArrayEquals(Arrays.copyOf(new long[] {1}, terms), in.multiply(f, inverse, terms));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PRIMES)
    void multipliesRaggedSeries(Reference in) {
        long[][] series = in.vectors(45, i -> i < 5 ? i : in.random.nextInt(300));
        for (int length : new int[] {0, 3, 40, 170, 400}) {
            long[] factor = in.vector(length);
            long[][] expected = Arrays.stream(series)
                    .map(f -> in.multiply(f, factor, f.length))
                    .toArray(long[][]::new);
            assertArrayEquals(expected, kernels.multiplySeries(in.field, series, factor));
        }
    }

    @ParameterizedTest
    @MethodSource(PRIMES)
    void expandsLinearFactors(Reference in) {
        int[][] shapes = {{1, 1}, {2, 9}, {3, 4}, {8, 20}, {12, 5}, {13, 41}, {16, 3}, {21, 1}, {45, 9}, {64, 2}};
        for (int[] shape : shapes) {
            int terms = shape[1];
            long[][] roots = in.vectors(shape[0], i -> terms);
            long[][] expected = new long[roots.length + 1][terms];
            expected[0][0] = 1;
            for (int j = 0; j < roots.length; j++) {
                for (int i = j + 1; i >= 0; i--) {
                    long[] shifted = i == 0 ? new long[0] : expected[i - 1];
                    expected[i] = in.addMultiple(shifted, in.p - 1, in.multiply(expected[i], roots[j], terms));
                }
            }
            assertArrayEquals(expected, kernels.productOfLinearFactors(in.field, roots));
        }
    }

    @ParameterizedTest
    @MethodSource(PRIMES)
    void largeProductsOfLinearFactorsHaveTheRightValue(Reference in) {
        for (int[] shape : new int[][] {{102, 103}, {131, 30}, {212, 17}, {14, 600}, {2100, 3}}) {
            int terms = shape[1];
            long[][] roots = in.vectors(shape[0], i -> terms);
            long[] y = in.random.longs(terms, 0, in.p).toArray();
            long[] expected = {1};
            for (long[] root : roots) {
                expected = in.multiply(expected, in.addMultiple(y, in.p - 1, root), terms);
            }
            long[][] product = kernels.productOfLinearFactors(in.field, roots);
            long[] value = {};
            for (int i = roots.length; i >= 0; i--) {
                value = in.addMultiple(in.multiply(value, y, terms), 1, product[i]);
            }
            assertArrayEquals(expected, value);
        }
    }

    @ParameterizedTest
    @MethodSource(PRIMES)
    void recoversThePlantedEndOfARemainderSequence(Reference in) {
        for (int round = 0; round < 60; round++) {
            long[] last = in.vector(round % 2 == 0 ? 1 : 1 + in.random.nextInt(5));
            long[] f = last;
            long[] g = {};
            for (int step = 0; step <= round; step++) {
                long[] quotient = in.vector(in.random.nextInt(4) == 0 ? 3 + in.random.nextInt(4) : 2);
                long[] next = in.addMultiple(in.multiply(quotient, f), 1, g);
                g = f;
                f = next;
            }
            long[] other = round % 3 == 0 ? in.addMultiple(g, 1, f) : g;
            long[] monic = in.multiply(last, new long[] {in.inverse(last[last.length - 1])});
            assertArrayEquals(monic, kernels.gcd(in.field, f, other));
            assertArrayEquals(monic, kernels.gcd(in.field, other, f));
            assertEquals(
                    last.length == 1, kernels.inverseModulo(in.field, other, f).isPresent());
            if (last.length == 1) {
                long[] inverse = kernels.inverseModulo(in.field, other, f).orElseThrow();
                assertTrue(inverse.length < f.length && inverse[inverse.length - 1] != 0);
                assertArrayEquals(
                        new long[] {1}, kernels.divideWithRemainder(in.field, in.multiply(inverse, other), f)[1]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PRIMES)
    void resultantIsAProductOverRoots(Reference in) {
        for (int m = 0; m < 26; m++) {
            for (int length = 1; length < 28; length++) {
                long[] g = in.vector(length);
                long[] f = in.vector(1);
                long expected = 1;
                for (int i = 1; i < length; i++) {
                    expected = in.times(expected, f[0]);
                }
                for (long root : in.vector(m)) {
                    f = in.multiply(f, new long[] {in.times(root, -1), 1});
                    expected = in.times(expected, in.value(g, root));
                }
                assertEquals(expected, kernels.resultant(in.field, f, g));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PRIMES)
    void findsPlantedRootsBesideRepeatsAndAFactorWithoutRoots(Reference in) {
        long nonResidue = LongStream.range(2, in.p)
                .filter(a -> in.field.pow(a, in.p / 2) != 1)
                .findFirst()
                .orElse(0);
        long[] irreducible = in.p == 2 ? new long[] {1, 1, 1} : new long[] {in.p - nonResidue, 0, 1};
        for (int count : new int[] {0, 1, 2, 3, 4, 5, 10, 11, 40, 41, 130}) {
            long[] roots = in.vector(count);
            long[] f = count % 2 == 0 ? in.vector(1) : in.multiply(irreducible, irreducible);
            for (long root : roots) {
                f = in.multiply(f, new long[] {in.times(root, -1), 1});
            }
            assertArrayEquals(Arrays.stream(roots).distinct().sorted().toArray(), kernels.roots(in.field, f));
        }
    }
}
