package org.shimura;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.format.Format;
import org.shimura.format.Printer;
import org.shimura.format.Report;

class DecimalPolynomialTest {
    @ParameterizedTest
    @CsvSource({"java,10,13", "java,15,2", "flint,6,13"})
    void digitsAreThoseOfTheStoredPolynomial(String engine, int curve, int level) {
        DecimalPolynomial phi = Reference.on(engine).on(ShimuraCurve.of(curve)).decimalPolynomial(level);
        BivariatePolynomial expected = Reference.modularPolynomial(curve + "-" + level);
        for (int i = 0; i <= phi.degree(); i++) {
            for (int j = 0; j <= phi.degree(); j++) {
                assertEquals(expected.coefficient(i, j).signum(), phi.signum(i, j));
                assertEquals(expected.coefficient(i, j).abs().toString(), phi.digits(i, j));
            }
        }
        assertThrows(IndexOutOfBoundsException.class, () -> phi.digits(0, level + 2));
    }

    /** Sage's format changes with the size, between the levels 23 and 47. The classical curve has zero coefficients. */
    @ParameterizedTest
    @CsvSource({"10,3", "10,23", "1,6", "1,47"})
    void everyFormatHasTheBytesOfTheIntegers(int curve, int level) throws IOException {
        Shimura shimura = Reference.on("java");
        PreparedCurve prepared = shimura.on(ShimuraCurve.of(curve));
        ModularPolynomial binary = prepared.modularPolynomial(level);
        DecimalPolynomial decimal = prepared.decimalPolynomial(level);
        for (Format format : Report.MODULAR_POLYNOMIAL.formats()) {
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            ByteArrayOutputStream actual = new ByteArrayOutputStream();
            Printer.of(shimura, format, expected).modularPolynomial(binary);
            Printer.of(shimura, format, actual).decimalPolynomial(decimal);
            assertArrayEquals(expected.toByteArray(), actual.toByteArray(), format::name);
        }
    }

    @Test
    void oneWrongPlaceFailsTheCertificate() {
        PreparedCurve curve = Shimura.using(new FaultyEngine("BigIntegers.decimalRemainder", 0, 1))
                .on(ShimuraCurve.of(10));
        String message = assertThrows(IllegalStateException.class, () -> curve.decimalPolynomial(13))
                .getMessage();
        assertTrue(message.contains("is withheld (fibre:"), message);
    }
}
