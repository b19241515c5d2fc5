package org.shimura.math.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.Rational;

class EuclidTest {
    private final Random random = new Random(1);

    @Test
    void gcdAgreesWithBigInteger() {
        for (int trial = 0; trial < 500; trial++) {
            BigInteger common = new BigInteger(random.nextInt(300), random);
            BigInteger a = new BigInteger(random.nextInt(900), random).multiply(common);
            BigInteger b = new BigInteger(random.nextInt(900), random).multiply(common);
            assertEquals(a.gcd(b), Euclid.gcd(a.negate(), b));
        }
    }

    /** Quotients are chosen, from 1 to beyond a word, and the pair is built up from its gcd. */
    @Test
    void gcdPassesQuotientsOfEverySize() {
        for (int trial = 0; trial < 300; trial++) {
            BigInteger gcd = BigInteger.ONE.shiftLeft(random.nextInt(200)).add(BigInteger.valueOf(trial % 3));
            BigInteger a = gcd;
            BigInteger b = BigInteger.ZERO;
            for (int step = random.nextInt(150); step > 0; step--) {
                int bits = random.nextInt(4) == 0 ? random.nextInt(70) : 0;
                BigInteger next = a.multiply(BigInteger.ONE
                                .shiftLeft(bits)
                                .add(BigInteger.valueOf(bits % 3 - 1))
                                .max(BigInteger.ONE))
                        .add(b);
                b = a;
                a = next;
            }
            assertEquals(gcd, Euclid.gcd(b, a));
        }
    }

    @Test
    void gcdOfNumbersWhoseBitsAreAllSet() {
        for (int m = 120; m < 400; m++) {
            for (int n : new int[] {m - 33, m - 32, m - 31, m - 1, m, 2 * m + 6}) {
                int common = BigInteger.valueOf(m).gcd(BigInteger.valueOf(n)).intValue();
                assertEquals(ones(common), Euclid.gcd(ones(m), ones(n)));
            }
        }
    }

    private static BigInteger ones(int count) {
        return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
    }

    @Test
    void denominatorIsRecoveredFromAResidue() {
        BigInteger modulus = BigInteger.TWO.pow(1279).subtract(BigInteger.ONE);
        for (int trial = 0; trial < 200; trial++) {
            Rational fraction = Rational.of(
                    new BigInteger(1 + random.nextInt(600), random),
                    new BigInteger(random.nextInt(600), random).add(BigInteger.ONE));
            BigInteger residue =
                    fraction.numerator().multiply(fraction.denominator().modInverse(modulus));
            assertEquals(fraction.denominator(), Euclid.denominator(residue, modulus, 620));
        }
    }
}
