package org.shimura.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.format.Format;
import org.shimura.format.Printer;

/** The expected values are from PARI/GP. */
class FingerprintTest {
    private static long fingerprint(String text) throws IOException {
        return Fingerprint.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void classicalLevelTwo() throws IOException {
        assertEquals(844792808851964796L, fingerprint("""
                [3,0] 1
                [2,2] -1
                [2,1] 1488
                [2,0] -162000
                [1,1] 40773375
                [1,0] 8748000000
                [0,0] -157464000000000
                """));
    }

    @Test
    void outputWithLongCoefficientsAndSeveralBuffers() throws IOException {
        Shimura shimura = Shimura.create();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Printer.of(shimura, Format.COEFFS, out).modularPolynomial(shimura.modularPolynomial(ShimuraCurve.of(6), 23));
        assertTrue(out.size() > 1 << 16);
        assertEquals(765450031669282348L, Fingerprint.of(new ByteArrayInputStream(out.toByteArray())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[1,0] 12", "[0,1] 1\n", "[1,0] -\n", "[1,0] 1/2\n", "x + y\n"})
    void refusesWhatIsCutShortOrMalformed(String text) {
        assertThrows(IllegalArgumentException.class, () -> fingerprint(text));
    }
}
