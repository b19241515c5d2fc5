package org.shimura.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimbsTest {
    @ParameterizedTest
    @ValueSource(ints = {32, 48, 52, 56, 64})
    void limbsAreTheDigitsThatShiftsGive(int bits) {
        Random random = new Random(bits);
        BigInteger radix = BigInteger.ONE.shiftLeft(bits);
        for (int length = 0; length < 5 * bits; length++) {
            BigInteger power = BigInteger.ONE.shiftLeft(length);
            for (BigInteger value : List.of(power, power.subtract(BigInteger.ONE), new BigInteger(length, random))) {
                long[] limbs = Limbs.of(value, bits);
                long[] negated = Limbs.of(value.negate(), bits, limbs.length + 1);
                for (int i = 0; i < limbs.length; i++) {
                    assertEquals(value.shiftRight(i * bits).mod(radix).longValue(), limbs[i]);
                }
                for (int i = 0; i < negated.length; i++) {
                    assertEquals(value.negate().shiftRight(i * bits).mod(radix).longValue(), negated[i]);
                }
                assertEquals(value, Limbs.join(limbs, 0, limbs.length, bits));
            }
        }
    }
}
