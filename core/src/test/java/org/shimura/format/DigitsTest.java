package org.shimura.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shimura.contract.Tools;
import org.shimura.engine.BigIntegers;
import org.shimura.engine.ForwardingEngine;

class DigitsTest {
    private static BigIntegers writing(String... digits) {
        return new ForwardingEngine(Tools.engine("java")) {
            @Override
            public String name() {
                return "fixed";
            }

            @Override
            public String version() {
                return "0";
            }

            @Override
            public List<String> toDecimal(List<BigInteger> values) {
                return List.of(digits);
            }
        };
    }

    private static void assertWithheld(BigInteger value, String... digits) {
        assertThrows(
                IllegalStateException.class,
                () -> Digits.of(writing(digits), List.of(value)),
                List.of(digits)::toString);
    }

    @Test
    void rightDigitsPassAtEveryLength() {
        for (int length = 0; length < 70; length++) {
            BigInteger power = BigInteger.TEN.pow(length);
            assertEquals("1" + "0".repeat(length), Digits.of(power));
            assertEquals(length == 0 ? "0" : "9".repeat(length), Digits.of(power.subtract(BigInteger.ONE)));
        }
    }

    @Test
    void anyOtherCharacterInAnyPlaceFails() {
        String right = "31415926535897932384626433832795028841971";
        for (int at = 0; at < right.length(); at++) {
            for (char c : "059:/ a-\u00b3\u0661\u00ff".toCharArray()) {
                if (c != right.charAt(at)) {
                    assertWithheld(new BigInteger(right), right.substring(0, at) + c + right.substring(at + 1));
                }
            }
        }
    }

    /** The colon follows 9 in ASCII, so 1: would count as 20. */
    @Test
    void rightValueInAWrongSpellingFails() {
        assertWithheld(BigInteger.valueOf(20), "1:");
        assertWithheld(BigInteger.TEN.pow(20).add(BigInteger.valueOf(20)), "1" + "0".repeat(18) + "1:");
        assertWithheld(BigInteger.TEN, "010");
        assertWithheld(BigInteger.ZERO, "");
        assertWithheld(BigInteger.TEN);
        assertWithheld(BigInteger.TEN, "10", "10");
    }
}
