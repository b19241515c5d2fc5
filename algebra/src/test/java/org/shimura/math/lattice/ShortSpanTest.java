package org.shimura.math.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortSpanTest {
    /** Returns the Gram determinants of the first 0, 1, 2, ... vectors, by Bareiss's elimination. */
    private static BigInteger[] gramDeterminants(long[][] basis) {
        int d = basis.length;
        BigInteger[][] gram = new BigInteger[d][d];
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
                gram[i][j] = BigInteger.ZERO;
                for (int c = 0; c < basis[i].length; c++) {
                    gram[i][j] =
                            gram[i][j].add(BigInteger.valueOf(basis[i][c]).multiply(BigInteger.valueOf(basis[j][c])));
                }
            }
        }
        BigInteger[] minors = new BigInteger[d + 1];
        minors[0] = BigInteger.ONE;
        for (int k = 0; k < d; k++) {
            minors[k + 1] = gram[k][k];
            for (int i = k + 1; i < d; i++) {
                for (int j = k + 1; j < d; j++) {
                    gram[i][j] = gram[i][j]
                            .multiply(gram[k][k])
                            .subtract(gram[i][k].multiply(gram[k][j]))
                            .divide(minors[k]);
                }
            }
        }
        return minors;
    }

    /** The unit vectors, each followed by a random weight; the weights of the first three add up to 0. */
    private static long[][] knapsack(Random random, int size, int bits) {
        long[][] basis = new long[size][size + 1];
        for (int i = 0; i < size; i++) {
            basis[i][i] = 1;
            basis[i][size] = i == 2 ? -basis[0][size] - basis[1][size] : random.nextLong(1L << bits);
        }
        return basis;
    }

    @Test
    void reductionKeepsTheVolumeAndTheBoundsAreCloseBelowTheTruth() {
        Random random = new Random(1);
        for (int size = 3; size < 30; size++) {
            long[][] basis = knapsack(random, size, 30);
            BigInteger volume = gramDeterminants(basis)[size];
            FloatingLll lll = new FloatingLll(basis);
            assertTrue(lll.reduce());
            BigInteger[] minors = gramDeterminants(basis);
            assertEquals(volume, minors[size]);
            double[] bounds = ShortSpan.lowerSquares(basis, lll.coefficients());
            for (int i = 0; i < size; i++) {
                BigDecimal scaled = new BigDecimal(bounds[i]).multiply(new BigDecimal(minors[i]));
                assertTrue(scaled.compareTo(new BigDecimal(minors[i + 1])) < 0);
                assertTrue(scaled.add(scaled).compareTo(new BigDecimal(minors[i + 1])) > 0);
            }
        }
    }

    @Test
    void wrongCoefficientsProveNothing() {
        long[][] basis = {{1000, 0}, {1000, 1}};
        assertEquals(2, ShortSpan.lowerSquares(basis, new double[][] {{}, {1}}).length);
        for (double mu : new double[] {0, 0.999, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertEquals(0, ShortSpan.lowerSquares(basis, new double[][] {{}, {mu}}).length);
        }
    }

    /** In doubles the difference of these vectors is (256, -256), nearly orthogonal to the first. It is (1, -1). */
    @Test
    void roundedEntriesProveNothing() {
        long tie = (1L << 60) + 128;
        long[][] basis = {{tie, tie + 1}, {tie + 1, tie}};
        assertEquals(0, ShortSpan.lowerSquares(basis, new double[][] {{}, {1}}).length);
    }

    @Test
    void onlyThePlantedRelationIsLeft() {
        Random random = new Random(2);
        for (int bits = 30; bits <= 62; bits++) {
            long[][] span = ShortSpan.of(knapsack(random, 6, bits), 3);
            assertEquals(1, span.length);
            assertArrayEquals(
                    new long[] {1, 1, 1, 0, 0, 0, 0},
                    Arrays.stream(span[0]).map(Math::abs).toArray());
        }
    }

    @Test
    void aStepThatCouldOverflowIsLeftToExactReduction() {
        long big = 1L << 62;
        assertFalse(new FloatingLll(new long[][] {{big, 0}, {big, 1}}).reduce());
        assertArrayEquals(new long[][] {{0, 1}}, ShortSpan.of(new long[][] {{big, 0}, {big, 1}}, 1));
    }

    @Test
    void aVectorAsLongAsTheBoundStays() {
        assertEquals(2, ShortSpan.of(new long[][] {{1, 0}, {0, 10}}, 100).length);
        assertEquals(1, ShortSpan.of(new long[][] {{1, 0}, {0, 11}}, 100).length);
    }
}
