package org.shimura.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.Reference;
import org.shimura.Samples;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.format.Format;
import org.shimura.format.Printer;

class PolynomialFileTest {
    private static final ShimuraCurve TEN = ShimuraCurve.of(10);
    private static final String PHI = Reference.modularPolynomial("10-3").toString();
    private static final String COEFFS = Reference.text("modpoly/10-3.txt");

    private final Shimura shimura = Reference.on("java");

    /** Returns the name of the check that failed, or "right". */
    private String outcome(String text) {
        return Samples.verify(shimura, TEN, text)
                .failedCheck()
                .map(failure -> failure.substring(0, failure.indexOf(':')))
                .orElse("right");
    }

    private void assertRefused(String text, String reason) {
        String message = String.valueOf(assertThrows(IllegalArgumentException.class, () -> outcome(text))
                .getMessage());
        assertTrue(message.startsWith("line ") && message.contains(reason), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gp", "coeffs", "json", "magma", "sage"})
    void storedSampleIsReadInAnyEncoding(String form) {
        String text = Samples.text("phi-10-3." + form);
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            for (String variant : List.of(text, "\ufeff" + text.replace("\n", "\r\n"), text.replace('\n', '\r'))) {
                byte[] bytes = variant.getBytes(Charset.forName(charset));
                assertTrue(
                        shimura.verify(TEN, 3, new ByteArrayInputStream(bytes)).isRight(), charset);
            }
        }
        assertEquals("fibre", outcome(text.replace("21609", "21608")));
    }

    @ParameterizedTest
    @EnumSource(names = {"GP", "COEFFS", "JSON", "MAGMA", "SAGE", "TEXT", "TSV"})
    void readsWhatIsPrinted(Format format, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("phi");
        for (int level : new int[] {1, 17, 43}) {
            try (OutputStream out = Files.newOutputStream(file)) {
                Printer.of(shimura, format, out).modularPolynomial(shimura.modularPolynomial(TEN, level));
            }
            assertTrue(shimura.verify(TEN, level, file).isRight());
        }
    }

    @Test
    void readsPolynomialsAsPeopleWriteThem() {
        for (String text : List.of(
                PHI.replace("*", ""),
                PHI.replace("^", "**") + ";",
                PHI.replaceAll("\\^(\\d)", "^{$1}").replace("*", " \\cdot "),
                PHI.replace('-', '\u2212').replace("^2", "\u00b2").replace('x', 'X'),
                PHI.replace(" + ", "\n + ").replace("21609", "216\\\n09"),
                "\\\\ a comment\n/* another */ Phi = " + PHI,
                "Phi_3(x, y) := -22/7*(" + PHI + ");",
                "%1 = " + PHI,
                "// Magma\nPhi := " + PHI.replace(" + ", "\n  // a term\n + ") + "; // the end",
                "\\Phi_{3}(x,y) = \\frac{1}{3}\\left(" + PHI + "\\right)",
                "R.<x,y> = QQ[]\nf = " + PHI + " + (x + y)^2 - x^2 - 2x y - y^2",
                "# a table\n" + COEFFS.replace(",", ", ").replace("\n", "/5\n\n"),
                COEFFS + "[2,4] 21609\n[0,0] 0\n")) {
            assertEquals("right", outcome(text), text);
        }
    }

    @Test
    void doubleSlashInAFormulaIsNoComment() {
        assertRefused(PHI + "//2", "'//' is ambiguous");
        assertRefused(PHI + " // 2", "'//' is ambiguous");
        assertRefused(COEFFS.replace("21609", "21609//2"), "'//' is ambiguous");
    }

    @Test
    void tableForSageMustEndAsWritten() {
        String table = Samples.text("phi-10-3-table.sage");
        assertEquals("right", outcome(table.replace("\n", "\r\n")));
        assertRefused(table + "Phi = Phi + 1", "the conversion");
        assertRefused(table.substring(0, table.lastIndexOf("Phi = ")), "the conversion");
    }

    @Test
    void wrongPolynomialNamesItsCheck() {
        assertEquals("degree", outcome("0"));
        assertEquals("degree", outcome(PHI + " + x^30000*y^30000"));
        assertEquals("symmetry", outcome(PHI + " + x"));
        assertEquals("fibre", outcome(PHI + " + 1"));
        assertEquals(
                "symmetry", outcome(Samples.text("phi-10-3.json").replace("\"terms\": [", "\"terms\": [[0,1,5],")));
        assertEquals("degree", outcome(Samples.text("phi-10-3.json").replace("true", "false")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    ``                           | expected a polynomial
                    x +~ * y                     | line 2, column 2
                    x + y + z                    | line 1, column 9
                    1.5*x                        | decimal point
                    1/2x                         | could mean
                    x/y                          | denominator
                    x/(y - y)                    | division by zero
                    (x + y                       | expected ')'
                    x^100001                     | limit of 100000
                    x^20000*x^20000              | limit of 30000
                    (x + y + 1)^9999             | too large to expand
                    [1,0] 1~[1,0] 1              | line 2, column 1: [1,0] is given a second time
                    [1,0] 1~[0,1] 2              | [0,1] contradicts [1,0]
                    [1,0] 1 2                    | line 1, column 9
                    [1,0]~[2,0] 1                | expected a coefficient
                    [40000,0] 1                  | limit of 30000
                    Mod(1, 7)*(x + y)            | reduced modulo 7
                    R.<x,y> = PolynomialRing(GF(5))~x | reduced modulo 5
                    {"modulus": "7"}             | reduced modulo 7
                    {"level": 7}                 | is for level 7
                    {"curve": "6"}               | is for curve 6
                    {"format": 2}                | is in format 2
                    {"report": "neighbours"}     | holds the report neighbours
                    {"level": 3}                 | the key "terms"
                    {"terms": [[1, 0, 1e3]]}     | an exact coefficient
                    {"terms": [[1, 0, "1x"]]}    | this coefficient
                    {"terms": [[-1, 0, "1"]]}    | an exponent
                    {"terms": [[1, 0, "1"]       | not valid JSON
                    {"terms": [], "terms": []}   | Duplicate
                    {"terms": []} {}             | nothing after
                    """)
    void malformedTextIsRefusedWithItsPlace(String text, String reason) {
        assertRefused(text.replace('~', '\n'), reason);
    }

    @Test
    void sizeAndNestingHaveLimits() {
        assertRefused("(".repeat(100_000), "limit of 200");
        assertRefused("{\"a\": " + "[".repeat(100_000), "nesting depth");
        assertRefused("1".repeat(1_000_001), "more than 1000000 digits");
    }

    @Test
    void unreadableFileIsNamed(@TempDir Path folder) {
        for (Path file : List.of(folder, folder.resolve("absent"))) {
            Exception e = assertThrows(IllegalArgumentException.class, () -> shimura.verify(TEN, 3, file));
            assertTrue(String.valueOf(e.getMessage()).contains(file.toString()));
        }
    }
}
