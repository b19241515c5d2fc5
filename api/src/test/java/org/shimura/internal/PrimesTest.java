package org.shimura.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimesTest {
    @ParameterizedTest
    @ValueSource(longs = {0, (1L << 32) - 1000, (1L << 59) - 1000, (1L << 61) - 2000})
    void primalityAgreesWithBigInteger(long start) {
        for (long n = start; n < start + 2000; n++) {
            assertEquals(BigInteger.valueOf(n).isProbablePrime(80), Primes.isPrime(n));
        }
    }

    /** The least strong pseudoprimes to the first prime bases (OEIS A014233). */
    @ParameterizedTest
    @ValueSource(longs = {2047, 1373653, 25326001, 3215031751L, 2152302898747L, 3474749660383L, 341550071728321L})
    void strongPseudoprimesAreComposite(long n) {
        assertFalse(Primes.isPrime(n));
    }

    @Test
    void fourierPrimesDescendToTheLeast() {
        assertEquals(114689, Primes.fourierPrimeBelow(114690));
        assertEquals(65537, Primes.fourierPrimeBelow(114689));
        assertThrows(IllegalArgumentException.class, () -> Primes.fourierPrimeBelow(65537));
    }
}
