package org.shimura.purejava.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each loop against {@link BigInteger}, with its arguments at and near the ends of their stated ranges. */
class LoopsTest {
    private static final int LENGTH = 77;

    /** The largest prime allowed, one with a poorly rounded inverse just above 2^47, and small ones. */
    static LongStream primes() {
        return LongStream.of((1L << 48) - 59, (1L << 47) + 5, 1_000_000_007, 3, 2);
    }

    private final Random random = new Random(48);

    /** Returns an integer up to a bound in size: at it, near it, or anywhere. */
    private long edge(long bound) {
        long size = switch (random.nextInt(3)) {
            case 0 -> bound;
            case 1 -> Math.max(0, bound - random.nextInt(1000));
            default -> random.nextLong(bound + 1);
        };
        return random.nextBoolean() ? size : -size;
    }

    private double[] edges(long bound) {
        double[] values = new double[LENGTH];
        Arrays.setAll(values, i -> (double) edge(bound));
        return values;
    }

    /** Fails unless the double is an integer. */
    private static BigInteger exact(double value) {
        return new BigDecimal(value).toBigIntegerExact();
    }

    /** Checks that what was added to the known part is congruent to a product, and below 1.01p in size. */
    private static void assertProduct(long p, double x, double w, double result, double known) {
        BigInteger added = exact(result).subtract(exact(known));
        assertEquals(
                BigInteger.ZERO, exact(x).multiply(exact(w)).subtract(added).mod(BigInteger.valueOf(p)));
        assertTrue(added.abs().longValueExact() <= p + p / 100, () -> added + " modulo " + p);
    }

    private static void assertCentred(long p, BigInteger expected, double actual) {
        assertEquals(BigInteger.ZERO, expected.subtract(exact(actual)).mod(BigInteger.valueOf(p)));
        assertTrue(2 * Math.abs(actual) <= p, () -> actual + " modulo " + p);
    }

    @ParameterizedTest
    @MethodSource("primes")
    void productsByAConstantAreExact(long p) {
        for (int round = 0; round < 40; round++) {
            double w = (double) edge(p / 2);
            double[] u = edges(7 * p);
            double[] v = edges(16 * p);
            double[] scaled = v.clone();
            Loops.scale(scaled, w, p, 1.0 / p);
            double[] sum = u.clone();
            Loops.addMultiple(sum, v, w, p, 1.0 / p);
            double[][] split = {u.clone(), v.clone()};
            Loops.split(split[0], split[1], w, p, 1.0 / p);
            double[][] crossed = {u.clone(), v.clone()};
            Loops.crossOver(crossed[0], crossed[1], w, p, 1.0 / p);
            for (int i = 0; i < LENGTH; i++) {
                assertProduct(p, v[i], w, scaled[i], 0);
                assertProduct(p, v[i], w, sum[i], u[i]);
                assertProduct(p, v[i], w, split[0][i], u[i]);
                assertProduct(p, v[i], -w, split[1][i], u[i]);
                assertProduct(p, v[i], w, crossed[0][i], 2 * u[i]);
                assertProduct(p, v[i], w, crossed[1][i], u[i]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("primes")
    void sumsAndDifferencesAreExact(long p) {
        for (int round = 0; round < 40; round++) {
            double w = (double) edge(p / 2);
            double[] u = edges(8 * p);
            double[] v = edges(8 * p);
            double[][] joined = {u.clone(), v.clone()};
            Loops.join(joined[0], joined[1], w, p, 1.0 / p);
            double[][] plain = {u.clone(), v.clone()};
            Loops.butterfly(plain[0], plain[1]);
            for (int i = 0; i < LENGTH; i++) {
                assertEquals(exact(u[i]).add(exact(v[i])), exact(plain[0][i]));
                assertEquals(exact(u[i]).subtract(exact(v[i])), exact(plain[1][i]));
                assertEquals(exact(plain[0][i]), exact(joined[0][i]));
                assertProduct(p, plain[1][i], w, joined[1][i], 0);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("primes")
    void productsOfRowsAreExact(long p) {
        for (int round = 0; round < 40; round++) {
            double[] u = edges(16 * p);
            double[] v = edges(16 * p);
            // The hardest quotients to round lie next to a half.
            v[0] = (double) (15 * p + p / 2);
            v[1] = (double) (-15 * p - (p + 1) / 2);
            double[] start = edges(14 * p);
            double[] product = u.clone();
            Loops.multiply(product, v, p, 1.0 / p);
            double[] sum = start.clone();
            Loops.addProduct(sum, u, v, p, 1.0 / p);
            double[] reduced = v.clone();
            Loops.reduce(reduced, p, 1.0 / p);
            for (int i = 0; i < LENGTH; i++) {
                assertProduct(p, u[i], v[i], product[i], 0);
                assertProduct(p, u[i], v[i], sum[i], start[i]);
                assertCentred(p, exact(v[i]), reduced[i]);
            }
        }
    }

    /** Adds a whole run, and returns the true sums. In the first two lanes no term cancels another. */
    private BigInteger[] run(double[] high, double[] low, long firstBound, long secondBound) {
        Loops.fill(high, Loops.HIGH_ZERO);
        BigInteger[] sums = Arrays.stream(low).mapToObj(LoopsTest::exact).toArray(BigInteger[]::new);
        boolean largest = random.nextBoolean();
        for (int k = 0; k < Loops.RUN; k += 3) {
            double[] c = edges(firstBound);
            double[][] rows = {edges(secondBound), edges(secondBound), edges(secondBound)};
            for (int t = 0; t < rows.length; t++) {
                c[t] = largest ? (double) firstBound : c[t];
                rows[t][0] = Math.copySign((double) secondBound, c[t]);
                rows[t][1] = -rows[t][0];
                for (int i = 0; i < LENGTH; i++) {
                    sums[i] = sums[i].add(exact(c[t]).multiply(exact(rows[t][i])));
                }
            }
            Loops.accumulate(high, low, c[0], rows[0], c[1], rows[1], c[2], rows[2], 0, LENGTH);
        }
        return sums;
    }

    @ParameterizedTest
    @MethodSource("primes")
    void aRunFoldsToItsCentredResidue(long p) {
        for (int round = 0; round < 12; round++) {
            double[] high = new double[LENGTH];
            double[] low = edges(p / 2);
            BigInteger[] sums = run(high, low, p / 2, p / 2);
            Loops.fold(high, low, p, 1.0 / p, 0, LENGTH);
            for (int i = 0; i < LENGTH; i++) {
                assertCentred(p, sums[i], low[i]);
                assertEquals(Loops.HIGH_ZERO, high[i]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1L << 48, 100_000_000_000_000L})
    void aRunCarriesWithoutLoss(long radix) {
        for (int round = 0; round < 12; round++) {
            double[] high = new double[LENGTH];
            double[] low = edges((9L << 48) - 1);
            double[] next = edges(radix);
            double[] before = next.clone();
            BigInteger[] sums = run(high, low, 1L << 47, radix / 2);
            Loops.carry(high, low, next, radix, 1.0 / radix, LENGTH);
            for (int i = 0; i < LENGTH; i++) {
                BigInteger carried = exact(next[i]).subtract(exact(before[i]));
                assertEquals(
                        sums[i], carried.multiply(BigInteger.valueOf(radix)).add(exact(low[i])));
                assertTrue(Math.abs(low[i]) <= radix && Math.abs(next[i]) < 9L << 48);
            }
        }
    }
}
