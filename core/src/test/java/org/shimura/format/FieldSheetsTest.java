package org.shimura.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shimura.Evaluator;
import org.shimura.GaloisField;
import org.shimura.Modulus;
import org.shimura.Reference;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.contract.Pari;

class FieldSheetsTest {
    private static final Shimura SHIMURA = Reference.on("java");
    private static final GaloisField FIELD = GaloisField.of(Modulus.of(19), "a^2+1");

    private static String print(Format format, GaloisField field, String point, boolean roots) throws IOException {
        Evaluator evaluator = Evaluator.of(SHIMURA, ShimuraCurve.of(1), 2, field);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Printer printer = Printer.of(SHIMURA, format, out);
        if (roots) {
            printer.roots(evaluator.roots(field.point(point)));
        } else {
            printer.fibre(evaluator.fibre(field.point(point)));
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void gpFindsItsOwnFibre() throws Exception {
        String fibre = print(Format.GP, FIELD, "3*a+5", false).strip();
        assertEquals(
                List.of("1"),
                Pari.run("print(" + fibre + " == subst(polmodular(2), x, Mod(Mod(1, 19)*(3*a+5), a^2+1)))"));
    }

    /** The coefficients are those of PARI/GP's subst(polmodular(2), x, ffgen(Mod(1, 19)*(a^2+1))). */
    @Test
    void elementsArePolynomialsInAWithoutSpaces() throws IOException {
        assertEquals("[3] 1\n[2] 6*a+14\n[1] 2*a+6\n[0] 11*a+17\n", print(Format.COEFFS, FIELD, "a", false));
        assertTrue(print(Format.TSV, FIELD, "a", false).startsWith("j\tcoefficient\n3\t1\n2\t"));
        assertTrue(print(Format.JSON, FIELD, "a", false).contains("\"extension\": \"a^2+1\",\n  \"point\": \"a\""));
    }

    @Test
    void languagesAreToldTheField() throws IOException {
        assertTrue(print(Format.SAGE, FIELD, "a", false)
                .contains("\nF.<a> = GF(19^2, modulus=[1, 0, 1])\nR.<y> = PolynomialRing(F)\nneighbours = R(["));
        assertTrue(print(Format.MAGMA, FIELD, "0", true)
                .endsWith("F<a> := ext<GF(19) | Polynomial(GF(19), [1, 0, 1])>;\nroots := [* [* F!(2), 3 *] *];\n"));
    }

    /** At level 2 the point j = 0 has the neighbour 54000 three times, and the cusp has only itself. */
    @Test
    void rootsComeWithTheirMultiplicities() throws IOException {
        GaloisField prime = GaloisField.of(Modulus.of(19));
        assertEquals("[[Mod(2, 19), 3]]\n", print(Format.GP, prime, "0", true));
        assertEquals("root\tmultiplicity\n2\t3\n", print(Format.TSV, FIELD, "0", true));
        assertEquals("[2] 3\n", print(Format.COEFFS, FIELD, "0", true));
        assertEquals("[]\n", print(Format.GP, FIELD, "inf", true));
        assertTrue(print(Format.JSON, FIELD, "inf", true).contains("\"at_infinity\": 3"));
    }

    @ParameterizedTest
    @EnumSource
    void everyFormatWritesAFibre(Format format) throws IOException {
        for (String point : List.of("inf", "a")) {
            assertTrue(print(format, FIELD, point, false).endsWith("\n"));
        }
    }
}
