package org.shimura.core.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shimura.core.text.HeldPolynomials.FLAT;
import static org.shimura.core.text.HeldPolynomials.TRIPLES;
import static org.shimura.core.text.HeldPolynomials.WHOLE;
import static org.shimura.core.text.HeldPolynomials.gzip;
import static org.shimura.core.text.HeldPolynomials.in;
import static org.shimura.core.text.HeldPolynomials.rows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.Reference;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;

class HeldPolynomialsTest {
    private static final Shimura SHIMURA = Reference.on("java");

    private static boolean verifies(InputStream in, int level) {
        return SHIMURA.verify(ShimuraCurve.of(1), level, in).isRight();
    }

    private static boolean verifies(byte[] bytes) {
        return verifies(new ByteArrayInputStream(bytes), 2);
    }

    private static boolean verifies(String text) {
        return verifies(text.getBytes(UTF_8));
    }

    private static void assertRefused(byte[] bytes, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> verifies(bytes), cause)
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertRefused(String text, String cause) {
        assertRefused(text.getBytes(UTF_8), cause);
    }

    private static byte[] join(byte[] a, byte[] b) {
        return (new String(a, ISO_8859_1) + new String(b, ISO_8859_1)).getBytes(ISO_8859_1);
    }

    static Stream<String> texts() {
        Stream<String> titled = HeldPolynomials.titles().stream()
                .flatMap(
                        title -> Stream.of(title + "\n" + TRIPLES, title + "\n\n" + rows(TRIPLES, "[%s,%s] %s", "\n")));
        return Stream.of(
                        HeldPolynomials.files(),
                        HeldPolynomials.tables(),
                        HeldPolynomials.names(),
                        HeldPolynomials.sessions(),
                        titled)
                .flatMap(texts -> texts);
    }

    @ParameterizedTest
    @MethodSource({"texts", "heldByPrograms"})
    void isReadAndOneWrongDigitIsSeen(String text) throws IOException {
        assertTrue(verifies(text), text);
        assertTrue(verifies(gzip("\ufeff" + text.replace("\n", "\r\n"))), text);
        assertFalse(verifies(text.replace("3375", "3376")), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 0 1", "0 1 -1\n1 0 1", "0 1 1", "a - b"})
    void levelOneIsAntisymmetric(String text) {
        assertTrue(verifies(new ByteArrayInputStream(text.getBytes(UTF_8)), 1));
    }

    /** Were the line skipped, the whole table below it would verify. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 O 1",
                "#N/A,1,5",
                "3 O 1 # a term",
                "l 1 5",
                "3 1",
                "2",
                "3 1 abc",
                "abc 1 5",
                "3 NaN 5",
                "3 1 #VALUE!",
                "O O -15",
                "x3 1 5",
                "3,1] 5",
                "[3,1 5",
                "[3,1]",
                "[3,l] 5",
                "[3.1] 5",
                "3 1 5 7",
                "3 1 1.5",
                "3 1 1e5",
                "3,1,5,000",
                "3,,1,5",
                "?3 1 5",
                "\ufffd 1 5",
                "Level 2 [3,1] 5",
                "i j c3 1 5",
                "x^3 + y^3",
                "-3 1 5"
            })
    void damagedFirstRowIsNoTitle(String row) {
        assertRefused(row + "\n" + TRIPLES, "line 1, column ");
        assertRefused("A title\n" + row + "\n" + TRIPLES, "line 2, column ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0 1 5", "3 1 5 a remark"})
    void firstRowInAnotherSpellingIsATerm(String row) {
        assertFalse(verifies(row + "\n" + TRIPLES));
    }

    static Stream<String> heldByPrograms() {
        return Stream.of(
                rows(TRIPLES, "%3$s %1$s %2$s", "\n"),
                rows(TRIPLES, "%s.0,%s.0,%s.0", "\n"),
                rows(TRIPLES, "%s,%s,%s,a remark", "\n"),
                rows(TRIPLES, "\"%s\",\"%s\",\"%s\"", "\n"),
                "def phi(x, y):\n    \"\"\"Level 2.\"\"\"\n    return (" + FLAT.replace("^", "**") + ")\n",
                "```\n" + FLAT.replace(' ', '\u00a0') + "\n```\n",
                "[[-157464000000000, 8748000000, -162000, 1], [8748000000, 40773375, 1488, 0],\n"
                        + " [-162000, 1488, -1, 0], [1, 0, 0, 0]]",
                "-157464000000000 8748000000 -162000 1\n8748000000 40773375 1488 0\n-162000 1488 -1 0\n1 0 0 0");
    }

    @Test
    void quoteInARemarkHidesNoRow() {
        String table = "i,j,c,note\n3,0,1,%s\n2,2,-1,\n2,1,1488,%s\n2,0,-162000,\n1,1,40773375,\n"
                + "1,0,8748000000,\n0,0,-157464000000000,\n";
        assertTrue(verifies(table.formatted("5\" disk", "3\" disk")));
        assertTrue(verifies(table.formatted("\"two\n\"\"long\"\" lines\"", "the \"next\" one")));
        assertRefused(table.formatted("\"open", ""), "line 2, column 1: a quote is never closed");
        assertRefused(table.formatted("\"open", "\"other\""), "line 2, column 1: a quote is never closed");
    }

    @Test
    void tableWithOnlyItsHeaderSaysSo() {
        assertRefused("i,j,coefficient\n", "header");
    }

    @Test
    void ambiguousTableNamesItsCause() {
        assertRefused(TRIPLES + "2 1 1488", "line 8, column 1: [2,1] is given a second time");
        assertRefused(TRIPLES + "1 2 1489", "[1,2] contradicts [2,1]");
        assertRefused(WHOLE.replace("0 2 -162000\n", ""), "has [2,0] without [0,2]");

        assertRefused("1 3 0\n2 2 1", "too small to hold the coefficients");
        assertRefused("i c j\n" + TRIPLES, "first column or the last");
        assertRefused(TRIPLES.replace("2 1 1488", "2 1488"), "line 3, column 7: expected a coefficient");
        assertRefused(TRIPLES.replace("1488", "1 488"), "after its three numbers");
        assertRefused(TRIPLES + "A second table\n", "line 8, column 1");
        assertRefused("[" + rows(TRIPLES, "[%s,%s,%s]", ","), "never closed");
        assertRefused("Phi_2 mod 7\n" + TRIPLES, "reduced modulo 7");
        assertRefused("words\n".repeat(300) + TRIPLES, "limit of 200 lines");
    }

    @Test
    void ambiguousExpressionNamesItsCause() {
        assertRefused(FLAT + " + z", "z would be a third variable, after x and y");
        assertRefused(in("a", "b") + " + x", "x would be a third variable, after a and b");
        assertRefused("ab + " + in("a", "b"), "after ab and a; Phi_N has two; write a product with *");
        assertRefused(in("j", "jj") + " + jjj", "third variable");
        assertRefused(FLAT.replace("162000", "162e3"), "no power of ten");
        assertRefused(FLAT.replace(" + y^3", "\ny^3"), "a line break needs");
        assertRefused("f = " + FLAT + ";\ng = " + FLAT + ";", "nothing after the semicolon");
        assertRefused("f := func<x, y | " + FLAT, "the close of the definition");
        assertRefused("The polynomial is x^3 + y^3\n- 1", "third variable");
        for (String merged : List.of(in("x", "X"), in("x", "xx"), in("x(1)", "x(2)"))) {
            assertRefused(merged, "reads as one in x alone");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    polmodular(2)                    | in polmodular alone
                    Not Found                        | only the words
                    sage: R = GF(7)['x,y']~x + y     | reduced modulo 7
                    In[1]:= Expand[f, Modulus -> 5]~x | reduced modulo 5
                    Phi = Mod(1, 7)*x + y            | reduced modulo 7
                    (* open                          | never closed
                    [2] 1~[1] 5                      | has one exponent
                    """)
    void whatIsNoPolynomialOverQIsRefused(String text, String cause) {
        assertRefused(text.replace('~', '\n'), cause);
    }

    @Test
    void lineOfThePolynomialIsNoTitle() {
        assertTrue(verifies("foo bar\n+ " + in("foo", "bar") + " - foo bar"));
        assertTrue(verifies("xyx y\n- x^2 y^2 + " + FLAT));
        assertTrue(verifies("x y # the first term\n- x y + " + FLAT));
        assertTrue(verifies("> f := 1\n> - 1 + " + FLAT));
        assertTrue(verifies("Phi = /* not\n3 1 5\n*/ " + FLAT));
        assertTrue(verifies("Phi =\n" + rows(TRIPLES, "[%s,\n%s]\n%s", " ")));
    }

    @Test
    void everyMemberOfGzipIsReadEvenFromASlowPipe() throws IOException {
        byte[] first = gzip(TRIPLES.substring(0, 20));
        byte[] second = join(gzip(""), gzip(TRIPLES.substring(20)));
        assertTrue(verifies(join(first, second)));
        assertTrue(verifies(gzip(TRIPLES.getBytes(UTF_16))));
        assertFalse(verifies(join(gzip(TRIPLES), gzip("3 1 5"))));
        // Such a stream has nothing available where its parts meet.
        String noise = new BigInteger(20_000, new Random(1)).toString();
        byte[] padded = join(gzip("# " + noise + "\n"), first);
        assertTrue(verifies(
                new SequenceInputStream(new ByteArrayInputStream(padded), new ByteArrayInputStream(second)), 2));
    }

    @Test
    void gzipThatIsCutOrDamagedIsRefused() throws IOException {
        byte[] first = gzip(TRIPLES);
        byte[] both = join(first, gzip("3 1 5\n"));
        for (int length = 2; length < both.length; length++) {
            if (length != first.length) {
                assertRefused(Arrays.copyOf(both, length), "the gzip data is");
            }
        }
        for (int place = 10; place < first.length; place++) {
            byte[] damaged = first.clone();
            damaged[place] ^= 1;
            assertRefused(damaged, "the gzip data is");
        }
        assertRefused(join(first, "3 1 5".getBytes(UTF_8)), "not a whole member");
    }

    @Test
    void limitsHoldAfterUnpacking() throws IOException {
        assertRefused(gzip("3 0 " + "1".repeat(1_000_001)), "more than 1000000 digits");
        assertRefused(gzip("(".repeat(100_000)), "limit of 200");
        assertRefused(gzip("[".repeat(100_000)), "limit of 200");
        assertRefused(gzip("[40000,0] 1"), "limit of 30000");
        assertRefused(gzip(TRIPLES + "#" + " ".repeat(20 << 20)), "expands beyond the limit");
    }

    @Test
    void otherPackingsAreNamed() throws IOException {
        assertRefused(gzip(gzip(TRIPLES)), "a second layer of gzip");
        assertRefused("BZh91AY&SY", "bzip2");
        assertRefused("PK\3\4", "a zip archive");
        assertRefused(gzip("phi" + "\0".repeat(254) + "ustar\00000"), "a tar archive");
        assertRefused(gzip("phi" + "\0".repeat(254) + "ustar  \0"), "a tar archive");
    }

    @Test
    void streamIsLeftOpen() throws IOException {
        boolean[] closed = {false};
        InputStream in = new ByteArrayInputStream(gzip(TRIPLES)) {
            @Override
            public void close() {
                closed[0] = true;
            }
        };
        assertTrue(verifies(in, 2));
        assertFalse(closed[0]);
    }
}
