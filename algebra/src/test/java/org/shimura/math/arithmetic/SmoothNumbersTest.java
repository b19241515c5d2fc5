package org.shimura.math.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.Rational;

class SmoothNumbersTest {
    private static BigInteger product(Map<BigInteger, Integer> exponents) {
        return exponents.entrySet().stream()
                .map(power -> power.getKey().pow(power.getValue()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Test
    void smallNumbersAreFactoredIntoPrimes() {
        for (long n = 1; n < 3000; n++) {
            SortedMap<BigInteger, Integer> exponents = SmoothNumbers.factor(Rational.of(n));
            assertEquals(BigInteger.valueOf(n), product(exponents));
            assertTrue(exponents.keySet().stream().allMatch(p -> p.isProbablePrime(50)));
        }
    }

    /** Like a norm, it has hundreds of inert primes, up to three times 2^20. The rho method would find none. */
    @Test
    void longNormIsFactoredByTrial() {
        long d = -1_000_003;
        Random random = new Random(14);
        SortedMap<BigInteger, Integer> exponents =
                new TreeMap<>(Map.of(BigInteger.TWO, 700, BigInteger.valueOf(3), 90));
        while (exponents.size() < 500) {
            BigInteger p = BigInteger.valueOf(random.nextInt(3 << 20)).nextProbablePrime();
            if (Integers.kronecker(d, p.longValue()) == -1) {
                exponents.put(p, 1 + random.nextInt(3));
            }
        }
        assertEquals(exponents, SmoothNumbers.factorNorm(Rational.of(product(exponents)), d));
    }

    /** 2^9689 - 1 is prime, and must not be called composite because it is too long to test. */
    @Test
    void longFactorIsLeftWithoutAVerdict() {
        BigInteger mersenne = BigInteger.ONE.shiftLeft(9689).subtract(BigInteger.ONE);
        assertEquals(
                Map.of(BigInteger.valueOf(7), 1, mersenne, 1),
                SmoothNumbers.factorNorm(Rational.of(mersenne.multiply(BigInteger.valueOf(7))), -999_999_999));
        assertFalse(SmoothNumbers.isTested(mersenne) || SmoothNumbers.isComposite(mersenne));
    }
}
