package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.engine.Engines;
import org.shimura.engine.ForwardingEngine;

class SelfTestTest {
    @ParameterizedTest
    @ValueSource(strings = {"java", "flint", "auto"})
    void soundEnginePasses(String name) {
        assertEquals(Optional.empty(), SelfTest.firstFailure(Tools.engine(name)));
    }

    @Test
    void engineThatMisreadsASignIsCaught() {
        assertEquals(
                Optional.of("a product with coefficients near 2^286 is wrong"),
                SelfTest.firstFailure(new MisreadSign()));
    }

    /** Has FLINT's fault: modulo 2^N + 1, it takes a residue whose top word is exactly 2^63 for positive. */
    private static final class MisreadSign extends ForwardingEngine {
        MisreadSign() {
            super(Engines.named("java"));
        }

        @Override
        public String name() {
            return "misread";
        }

        @Override
        public String version() {
            return "0";
        }

        @Override
        public IntPolynomial multiply(IntPolynomial f, IntPolynomial g) {
            IntPolynomial product = f.multiply(g);
            return IntPolynomial.generate(product.degree() + 1, i -> misread(product.coefficient(i)));
        }

        private static BigInteger misread(BigInteger value) {
            int n = (value.bitLength() / Long.SIZE + 1) * Long.SIZE;
            BigInteger residue = value.mod(BigInteger.TWO.pow(n).add(BigInteger.ONE));
            return residue.shiftRight(n - Long.SIZE).equals(BigInteger.TWO.pow(63)) ? residue : value;
        }
    }
}
