package org.shimura.math.multimodular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Primes;

class SignedMontgomeryTest {
    @Test
    void sumsOfProductsAreRightAndStayInRange() {
        Random random = new Random(2);
        for (long p : new long[] {3, 65537, Primes.fourierPrimeBelow(1L << 59), (1L << 61) - 1}) {
            SignedMontgomery ring = new SignedMontgomery(PrimeField.of(p));
            long[] edges = {0, 1, -1, p - 1, 1 - p};
            for (int trial = 0; trial < 5000; trial++) {
                long[] v = new long[6];
                Arrays.setAll(v, i -> random.nextBoolean() ? edges[random.nextInt(5)] : random.nextLong(1 - p, p));
                long result = ring.combine(v[0], v[1], v[2], v[3], v[4], v[5]);
                BigInteger difference = BigInteger.valueOf(result).shiftLeft(64);
                for (int i = 0; i < v.length; i += 2) {
                    difference = difference.subtract(BigInteger.valueOf(v[i]).multiply(BigInteger.valueOf(v[i + 1])));
                }
                assertEquals(BigInteger.ZERO, difference.mod(BigInteger.valueOf(p)));
                assertTrue(Math.abs(result) < p);
            }
        }
    }
}
