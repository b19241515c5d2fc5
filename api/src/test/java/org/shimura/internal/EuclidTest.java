package org.shimura.internal;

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
