package org.shimura.math.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.math.lifting.Context;

/** The oracle is BigInteger. */
class FourierProductTest {
    private final Random random = new Random(14);

    /** Random digits, then the digits that make rounding errors add up. */
    private BigInteger sample(int bits, int kind) {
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

    private static void assertClose(BigInteger exact, int dropped, BigInteger found) {
        assertTrue(exact.shiftRight(dropped).subtract(found).abs().compareTo(BigInteger.valueOf(dropped > 0 ? 1 : 0))
                <= 0);
    }

    @Test
    void productsOfEveryLengthHaveTheRightLeadingBits() {
        for (int bits = 2500, kind = 0; bits < 150_000; bits += bits / 19, kind++) {
            BigInteger a = sample(bits, kind % 8);
            BigInteger b = sample(bits, kind % 8);
            BigInteger c = sample(bits / 2 + random.nextInt(bits), kind % 8);
            BigInteger d = sample(c.bitLength(), kind % 7);
            int dropped = kind % 3 == 0 ? 0 : random.nextInt(2 * bits);
            assertClose(a.multiply(c), dropped, FourierProduct.of(a, c, dropped));
            assertClose(a.multiply(a), dropped, FourierProduct.of(a, a, dropped));
            BigInteger[] parts = FourierProduct.of(new BigComplex(a, b, 0), new BigComplex(c, d, 0), dropped);
            assertClose(a.multiply(c).subtract(b.multiply(d)), dropped, parts[0]);
            assertClose(a.multiply(d).add(b.multiply(c)), dropped, parts[1]);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,1", "2,3,70,1", "9,4,1000,1", "40,41,20000,1", "40,41,20000,3", "7,60,30000,9"})
    void polynomialsMultiplyOnAnyNumberOfThreads(int first, int second, int bits, int threads) {
        IntPolynomial f = IntPolynomial.generate(first, i -> sample(bits, i % 9).setBit(0));
        IntPolynomial g = IntPolynomial.generate(second, i -> sample(bits, 5).setBit(0));
        Context context = new Context(Tools.engine("java"), threads, (stage, done, total) -> {});
        BigInteger[] product = FourierProduct.of(
                context,
                f.coefficients().toArray(BigInteger[]::new),
                g.coefficients().toArray(BigInteger[]::new),
                0);
        assertEquals(context.engine().polynomials().multiply(f, g), IntPolynomial.of(List.of(product)));
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 504, 505, 1500, 40_000})
    void inverseHasTheBitsThatWereAskedFor(int bits) {
        for (int kind = 0; kind < 7; kind++) {
            BigComplex z = new BigComplex(sample(bits, kind), sample(bits / (1 + kind), kind), 77 * kind - 300);
            BigComplex defect = z.multiply(z.inverse(bits), 3 * bits).subtract(BigComplex.ONE, 3 * bits);
            assertTrue(defect.magnitude() < 5 - bits);
        }
    }
}
