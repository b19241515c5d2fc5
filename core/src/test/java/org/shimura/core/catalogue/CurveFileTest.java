package org.shimura.core.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.Reference;
import org.shimura.Samples;
import org.shimura.Shimura;

class CurveFileTest {
    private static final String COVER = Samples.text("cover.toml");

    private static void assertRefused(String text, String reason) {
        String message = String.valueOf(assertThrows(IllegalArgumentException.class, () -> CurveFile.parse(text))
                .getMessage());
        assertTrue(message.contains(reason) && message.length() < 400, message);
    }

    @Test
    void bothReadersAgreeOnEveryBuiltInFile() {
        for (String name : BuiltInCurves.names()) {
            String text = BuiltInCurves.text(name);
            assertEquals(CurveFile.parse(text), CurveFile.parseBuiltIn(text), name);
        }
    }

    @ParameterizedTest
    @CsvSource({"cover.toml,10", "polynomial.toml,10/w2"})
    void storedSampleIsRead(String sample, String name, @TempDir Path folder) throws IOException {
        String text = Samples.text(sample);
        Path file = Files.writeString(folder.resolve(sample), text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertEquals(name, Reference.on("java").readCurve(file).name());
        assertEquals(CurveFile.parse(text), CurveFile.parse("\ufeff" + text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    format = 1  | format = 3   | upgrade
                    format = 1  | ``           | 'format' is missing
                    name =      | nane =       | line 3, column 1: 'nane' is not a key
                    order = 3   | order = "x"  | must be an integer
                    order = 3   | order 3      | not valid TOML
                    "t - 2"     | "t - s"      | its own line 1, column 5
                    level = 3   | level = 7    | needs degree 8
                    10/9 - s    | 10/9 + s     | not an involution
                    216*        | 2^9000*      | too large
                    216*        | 2^99999*     | more than 3000 digits
                    216*        | s^65*        | limit of 64
                    """)
    void faultIsNamed(String right, String wrong, String reason) {
        assertRefused(COVER.replace(right, wrong), reason);
    }

    @Test
    void textInALegacyCodePageIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("latin.toml"), COVER.replace("t is inf", "d'apr\u00e8s"), StandardCharsets.ISO_8859_1);
        Shimura shimura = Reference.on("java");
        Exception e = assertThrows(IllegalArgumentException.class, () -> shimura.readCurve(file));
        assertTrue(String.valueOf(e.getMessage()).contains("line 6, column 1: 'coordinate' holds bytes"));
    }

    @Test
    void sizeAndNestingHaveLimits() {
        assertRefused("#".repeat(CurveFile.MAX_LENGTH + 1), "at most");
        assertRefused("a = " + "[".repeat(20_000), "too deep");
        assertRefused("a" + ".a".repeat(2000) + " = 1", "too deep");
        assertRefused("k".repeat(5000) + " = 1\n" + COVER, "is not a key");
        assertRefused(COVER + "[[seed]]\nlevel = 31\npolynomial = 'x^32 + y^32 + 2^600'", "too large to certify");
        assertRefused(COVER + "[[elliptic]]\n".repeat(100), "at most 24");
        assertRefused(COVER.replace("216*", "(".repeat(20_000)), "limit of 200");
    }

    @Test
    void longRunOfBlankLinesOrCommentsIsRefusedBeforeItIsParsed() {
        for (String line : new String[] {"\n", " # note\r\n"}) {
            assertEquals(CurveFile.parse(COVER), CurveFile.parse(line.repeat(100) + COVER));
            assertRefused(line.repeat(1500) + COVER, "line 401, column 1: too many blank or comment lines");
        }
    }
}
