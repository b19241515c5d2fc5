package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.BigIntegers;

/** The contract of the leading products, against those of {@link BigInteger}. */
public interface LongProductsContract extends EngineUnderTest {
    /** Gives the digits that make rounding errors add up, and from kind 5 on random ones. */
    private static BigInteger sample(Random random, int bits, int kind) {
        BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
        BigInteger size = switch (kind) {
            case 0 -> ones;
            case 1 -> ones.divide(BigInteger.valueOf(3));
            case 2 -> ones.divide(BigInteger.valueOf((1 << 20) - 1)).shiftLeft(19);
            case 3 -> ones.divide(BigInteger.valueOf((1 << 21) - 1)).shiftLeft(20);
            case 4 -> BigInteger.ONE.shiftLeft(bits);
            default -> new BigInteger(bits, random);
        };
        return random.nextBoolean() ? size : size.negate();
    }

    private static void assertLeads(BigInteger exact, int dropped, BigInteger found) {
        BigInteger error = exact.shiftRight(dropped).subtract(found).abs();
        assertTrue(error.compareTo(BigInteger.valueOf(dropped > 0 ? 1 : 0)) <= 0, exact.bitLength() + " bits");
    }

    @Test
    default void productsOfEveryLengthHaveTheRightLeadingBits() {
        Random random = new Random(14);
        BigIntegers integers = engine().integers();
        for (int bits = 0, kind = 0; bits < 150_000; bits += 1 + bits / (bits < 2500 ? 3 : 19), kind++) {
            BigInteger a = sample(random, bits, kind % 8);
            BigInteger b = sample(random, bits, kind % 8);
            BigInteger c = sample(random, bits / 2 + random.nextInt(bits + 1), kind % 8);
            BigInteger d = sample(random, c.bitLength(), kind % 7);
            int dropped = kind % 3 == 0 ? -(kind % 2) : random.nextInt(3 * bits + 1);
            assertLeads(a.multiply(c), dropped, integers.leadingProduct(a, c, dropped));
            assertLeads(a.multiply(a), dropped, integers.leadingProduct(a, a, dropped));
            List<BigInteger> parts = integers.leadingGaussianProduct(a, b, c, d, dropped);
            assertLeads(a.multiply(c).subtract(b.multiply(d)), dropped, parts.get(0));
            assertLeads(a.multiply(d).add(b.multiply(c)), dropped, parts.get(1));
            assertLeads(
                    a.multiply(b).shiftLeft(1),
                    dropped,
                    integers.leadingGaussianProduct(a, b, a, b, dropped).get(1));
        }
    }

    @Test
    default void polynomialsHaveTheRightLeadingBitsOnAnyNumberOfThreads() {
        Random random = new Random(15);
        int[][] shapes = {
            {0, 2, 9, 1}, {1, 1, 1, 1}, {2, 3, 70, 1}, {9, 4, 1000, 1}, {20, 21, 40_000, 3}, {3, 99, 30_000, 9}
        };
        for (int[] shape : shapes) {
            IntPolynomial f = IntPolynomial.generate(shape[0], i -> sample(random, shape[2], i % 9));
            IntPolynomial g = IntPolynomial.generate(shape[1], i -> sample(random, shape[2], 5));
            IntPolynomial exact = f.multiply(g);
            int dropped = shape[0] % 2 * shape[2];
            IntPolynomial found = engine().polynomials().leadingProduct(f, g, dropped, new Parallel(shape[3]));
            for (int i = 0; i <= Math.max(exact.degree(), found.degree()); i++) {
                assertLeads(exact.coefficient(i), dropped, found.coefficient(i));
            }
        }
    }
}
