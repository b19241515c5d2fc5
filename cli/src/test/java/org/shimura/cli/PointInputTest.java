package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.contract.Pari;

/**
 * Points as people write them. The neighbours of 350 i + 65 modulo 431 are in C. Costello, Supersingular isogeny key
 * exchange for beginners.
 */
class PointInputTest {
    private static final String PRIME = "modpoly --curve 1 --level 2 --roots --format tsv --mod 431";
    private static final String FIELD = PRIME + " --extension a^2+1";

    private static Outcome read(String command, String file) {
        return Outcome.of(command + " --at-file -", file.replace('~', '\n'), List.of());
    }

    private static List<String> roots(Outcome outcome) {
        List<String[]> rows =
                outcome.result().lines().map(line -> line.split("\t", -1)).toList();
        List<String> header = List.of(rows.get(0));
        return rows.stream()
                .skip(1)
                .flatMap(row -> Collections.nCopies(
                        Integer.parseInt(row[header.indexOf("multiplicity")]),
                        row[header.indexOf("root")].replace(" ", ""))
                        .stream())
                .sorted()
                .toList();
    }

    private static List<String> neighbours(String generator) {
        return Stream.of("222*a+118", "344*a+190", "389*a+141")
                .map(root -> root.replace("a", generator))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "350*a+65",
                "65\t-81",
                "65,350",
                "65;350",
                "65 350",
                "(65, 350)",
                "[65, 350]",
                "<65, 350>",
                "65 + 350 a",
                "350*a~+ 65",
                "350*a +~65",
                "35\\~0*a + 65",
                "350*a + 65 # start",
                "0x15E*a + 0x41",
                "65.0 + 3.50E+02*a",
                "65 + 350*sqrt(-1)",
                "65 + 350\\sqrt{-1}",
                "65 + 350\u221a-1",
                "real imag~65 -81",
                "j(E0) = 350*a + 65",
                "j_A = 350*a + 65",
                "a/(1/350) - 366, the start",
                "Mod(350, 431)*a + Mod(65, 431)",
                "Mod(Mod(350, 431)*a + 65, a^2 + 1)",
                "F![65, 350]",
                "350*a + 65 (mod 431)",
                "(350*a + 65)^185761",
                "c0,c1~65,350",
                "c1,c0~350,65",
                "id,point~1,350*a+65",
                "\"350*a + 65\"",
                "```text~350*a\u00a0+\u00a065~```",
                "%3 = 350*a + 65",
                "[350*a + 65]",
                "\ufeff65 \u2212 81*a\r~"
            })
    void elementIsReadAsItsToolPrintsIt(String file) {
        assertEquals(neighbours("a"), roots(read(FIELD, file)));
    }

    @ParameterizedTest
    @CsvSource({
        "i^2+1,350*i+65,i",
        "z2^2+1,350*z2+65,z2",
        "a^2+1,350*i+65,i",
        "a^2+1,'(65,350)',a",
        "i^2+1,0x41+0x15ei,i",
        "u^2+1,0x15Eu+65,u"
    })
    void resultsComeBackInTheUsersGenerator(String extension, String point, String generator) {
        assertEquals(neighbours(generator), roots(Outcome.of(PRIME + " --extension " + extension + " --at " + point)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4 # start", "\\~4", "43\\~5", "4.0", "0x4", "Mod(4, 431)", "j~4", "4,", "4\tthe start"})
    void remarksAndWrappedLinesLeaveThePoint(String file) {
        assertEquals(List.of("19", "19", "4"), roots(read(PRIME, file)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mod(4, 431), the start\n19",
                "GF(431) supersingular points\n4\n19",
                "[Mod(4, 431), Mod(19, 431)]~",
                "{4, 19}",
                "{@ 4, 19 @}",
                "[* 4, 19 *]",
                "id,point,note\n1,4,p<5\n2,19,p>5",
                "id,point,note\n1,4,grade A+\n2,19,sad :-(",
                "id,point,note\n1,4,a|b\n2,19,a\tb; c",
                "id,point,note\n1,4,\"two\n# \"\"long\"\"\nlines\"\n2,19,one",
                "id,point,note\n1,2 +\n2,wrapped\n2,19,one",
                "Values,,\nid,point,note\n1,4,a\n2,19,b",
                "id,point\n1\t4\n2\t19"
            })
    void noPointIsLostToARemarkOrAList(String file) {
        assertEquals(
                Outcome.of(PRIME + " --at 4 --at 19").result(),
                Outcome.of(PRIME + " --at-file -", file, List.of()).result());
    }

    @Test
    void everyIntegerMayBeHexadecimal() {
        assertEquals(
                List.of("19", "19", "4"),
                roots(Outcome.of(
                        "modpoly --curve 1 --level 0x2 --roots --format tsv --mod 0x1AF --at 4 --threads 0x1")));
        assertEquals(
                Outcome.of("cm --curve 6 --disc -163").result(),
                Outcome.of("cm --curve 6 --disc -0xA3").result());
    }

    @Test
    void wrappedLineIsOnePoint() {
        assertEquals(
                Outcome.of(FIELD + " --at 12345*a+5678").result(),
                read(FIELD, "12345*a~+ 5678").result());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4~65\t-81   | line 2: this line has two columns
            65 -81      | line 1: this could be a sum or two columns
            4~- 81      | line 2: this could be a point, or the rest of line 1
            (3)         | line 1: a spreadsheet writes a negative number in brackets
            4~#N/A      | line 2: expected a point
            4~5 +       | line 2: the point is cut short
            4.5         | line 1:
            Mod(4, 433) | another modulus
            point       | has only a header
            id,j~       | has only a header
            start point: 4~19        | line 1: this could be a title or a point
            The j-invariant is 4~19  | line 1: this could be a title or a point
            note,point~p<5,4~p>5,19  | line 2: this row lacks its point
            j,note~4,"one~19,"two"   | line 2: a quote is never closed
            j,note~4,"one~two"~4.5,x | line 4:
            """)
    void doubtfulLineIsNamed(String file, String cause) {
        read(PRIME, file).assertError(2, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,4~2,19~3,61 | line 1: the first column could number the rows
            65,350~4      | line 2: this line has one column
            u,v~65,350    | line 1: this header does not say
            65,350,1      | line 1: this line has 3 columns
            {4, 19}       | line 1: these could be two points, or the coefficients of one
            1,728         | line 1: this could be one number or two coefficients
            sqrt(2)       | a square root has two values
            3*a~+5        | line 2: this could be a point, or the rest of line 1
            """)
    void doubtfulLineOverAnExtensionIsNamed(String file, String cause) {
        read(FIELD, file).assertError(2, cause);
    }

    @Test
    void gpFindsTheRootsOfAFibreThatHasFfgen() throws Exception {
        String fibre = Outcome.of("modpoly --curve 1 --level 2 --monic --format gp --ffgen --mod 431 --extension i^2+1"
                        + " --at 350*i+65")
                .result();
        assertEquals(
                List.of("[\"222*i + 118\", \"344*i + 190\", \"389*i + 141\"]", "3"),
                Pari.run("f = {" + fibre + "};\nprint(Set([Str(r) | r <- polrootsmod(f)]))\nprint(#factormod(f)~)"));
    }

    @Test
    void generatorThatCouldBeAHeaderIsNamed() {
        read(PRIME + " --extension j^2+1", "j~4").assertError(2, "line 1: j could be a header or the generator");
    }
}
