package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    /** The classical Phi_2, as in Cox, Primes of the form x^2 + ny^2. */
    static final String PHI_2 = """
            [3,0] 1
            [2,2] -1
            [2,1] 1488
            [2,0] -162000
            [1,1] 40773375
            [1,0] 8748000000
            [0,0] -157464000000000
            """;

    @TempDir
    Path directory;

    private static String run(String line) {
        return Outcome.of(line).result();
    }

    private static void assertShows(String expected, String line) {
        String out = run(line);
        assertTrue(out.replace(" ", "").contains(expected), out);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "modpoly --curve 1 --level 2 --format coeffs",
                "modpoly --curve=1 --level=2 --format=COEFFS --threads 1 --quiet --method moments -o -",
                "--engine java modpoly --curve 1 --level 2 --format coeffs"
            })
    void printsTheClassicalPolynomial(String line) {
        assertEquals(PHI_2, run(line));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "moments", "resultant"})
    void eachMethodGivesYangsPolynomial(String method) {
        assertShows(
                "[8,8]279636753351817225000000\n", "modpoly --curve 10 --level 7 --format coeffs --method " + method);
    }

    @Test
    void reducesModuloAPrimeGivenAsAnExpression() {
        assertShows("[2,1]4\n", "modpoly --curve 1 --level 2 --format coeffs --mod 2^3-1");
    }

    /** PARI's {@code polmodular(5, 1)} and {@code polmodular(2, 5)}. */
    @Test
    void printsThePolynomialOfAnInvariant() {
        String weber = "modpoly --curve 1 --level 5 --invariant weber";
        assertEquals("[6,0] 1\n[5,5] -1\n[1,1] 4\n", run(weber + " --format coeffs"));
        assertShows("[5,5]6\n", weber + " --format coeffs --mod 7");
        assertShows("\"invariant\":\"weber\"", weber + " --format json");
        assertEquals(
                "[3,0] 1\n[2,2] -1\n[1,1] 495\n[0,0] -54000\n",
                run("modpoly --curve 1 --level 2 --invariant gamma2 --format coeffs"));
        Outcome.of(weber + " --at 3").assertError(2, "--invariant does not go with");
        Outcome.of("modpoly --curve 10 --level 7 --invariant weber").assertError(2, "the invariant there is 'cover'");
    }

    @Test
    void takesThePointInTheNewCoordinate() {
        // Phi_2(0, y) is (y - 54000)^3, and j = 1728 has the neighbours 1728 and, twice, 287496.
        assertShows("y^3-162000*y^2", "modpoly --curve 1 --level 2 --at 0");
        assertShows("y^3+576720*y^2", "modpoly --curve 1 --level 2 --coordinate -t --at -1728");
        assertEquals(run("modpoly --curve 10 --level 7 --at -54/98"), run("modpoly --curve 10 --level 7 --at -27/49"));
    }

    @Test
    void findsCmPointsInThreeWays() {
        assertShows("-163\tx+262537412640768000\t", "cm --curve 1 --disc -163 --format tsv");
        assertShows("-7\tx+3375\t", "cm --curve 1 --up-to 8 --format tsv");
        assertShows("-8\tx-8000\t", "cm --curve 1 --level 2 --format tsv");
    }

    @Test
    void namesThePrimeThatRulesOutADiscriminant() {
        Outcome outcome = Outcome.of("cm --curve 10 --disc -4 --format tsv");
        assertEquals(0, outcome.status());
        assertEquals("discriminant\tpolynomial\tnorm\n", outcome.out());
        assertTrue(outcome.err().contains("the prime 5"), outcome.err());
    }

    @Test
    void printsFormsAndOperators() {
        // Ramanujan's tau(3) and tau(5); and sigma_3(2), the eigenvalue of E_4.
        assertShows("252", "newforms --curve 1 --weight 12 --terms 3");
        assertFalse(run("newforms --curve 1 --weight 12 --terms 3").contains("4830"));
        assertShows("4830", "newforms --curve 1 --weight 12");
        assertShows("9", "hecke --curve 1 --weight 4 --index 2");
        assertShows("t-27", "basis --curve 10 --weight 4");
        assertShows("10368", "schwarzian --curve 10");
        assertShows("10/81", "schwarzian --curve 10 --terms 3");
        assertShows("279636753351817225000000", "explain --curve 10 --level 7");
    }

    @Test
    void verifiesAFileOrStandardInput() throws IOException {
        Path file = Files.writeString(directory.resolve("phi.txt"), PHI_2);
        assertEquals(0, Outcome.of("verify --curve 1 --level 2 " + file).status());
        assertEquals(
                0, Outcome.of("verify --curve 1 --level 2 -", PHI_2, List.of()).status());
        assertEquals(
                1,
                Outcome.of("verify --curve 1 --level 2 -", PHI_2.replace("1488", "1489"), List.of())
                        .status());
        Path packed = file.resolveSibling("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(file, out);
        }
        assertEquals(0, Outcome.of("verify --curve 1 --level 2 " + packed).status());
        Outcome.of("verify --curve 1 --level 2 " + file + " -o " + file).assertError(2, "replace the polynomial");
    }

    @Test
    void thePrintedFileOfACurveStandsForIt() {
        assertShows("10/w2", "curves");
        assertShows("[[t,3],[t-2,2],[t-27,2],[inf,2]]", "curves");
        Path file = directory.resolve("mine.toml");
        run("curves 10 --coordinate 1-t -o " + file);
        assertEquals(
                run("modpoly --curve 10 --coordinate 1-t --level 7 --format coeffs"),
                run("modpoly --level 7 --format coeffs --curve-file " + file));
    }

    @Test
    void theOutputNeverReplacesTheCurveFile() throws Exception {
        Path file = directory.resolve("mine.toml");
        run("curves 10 -o " + file);
        String text = Files.readString(file);
        for (String command : List.of("modpoly --level 3", "curves --format json", "domain")) {
            Outcome.of(command + " --curve-file " + file + " -o " + directory + "/./mine.toml")
                    .assertError(2, "would replace the curve file");
        }
        assertEquals(text, Files.readString(file));
    }

    @Test
    void everyExampleInTheHelpParses() {
        for (String name : Commands.names()) {
            assertTrue(run("--help").contains("  " + name + " "));
            List<String> examples = run(name + " --help")
                    .lines()
                    .filter(line -> line.contains("  shimura " + name) || line.contains("| shimura " + name))
                    .toList();
            assertFalse(examples.isEmpty(), name);
            for (String example : examples) {
                String[] args = example.substring(example.indexOf("shimura ") + "shimura ".length())
                        .split(" ");
                assertEquals(List.of(), Commands.parserFor(args).parseArgs(args).unmatched());
            }
        }
    }

    @Test
    void brokenPluginsHideNoOther() throws IOException {
        FaultyEngines.jar(directory);
        Files.writeString(directory.resolve("damaged.jar"), "not a jar");
        Outcome outcome = Outcome.of("engines", "", List.of(directory.resolve("missing"), directory));
        assertEquals(0, outcome.status());
        assertTrue(outcome.out().matches("(?s)broken-1 unavailable.*Missing.*\njava .*\nwrong +0\n"), outcome.out());
        assertTrue(outcome.err().contains("damaged.jar") && outcome.err().contains("missing"), outcome.err());
    }

    @Test
    void theSelfTestTellsRightFromWrong() throws IOException {
        assertTrue(run("engines --check --engine java").matches("java +\\S+  ok\n"));
        Outcome outcome = Outcome.of("engines --check --engine wrong", "", List.of(FaultyEngines.jar(directory)));
        assertEquals(1, outcome.status());
        assertTrue(outcome.out().contains("FAILED: decimal conversion"), outcome.out());
    }

    @Test
    void runningOutOfMemoryGivesAdvice() throws IOException {
        Outcome.of(FaultyEngines.JOB + " --engine hungry", "", List.of(FaultyEngines.jar(directory)))
                .assertError(1, "SHIMURA_JAVA_OPTS=-Xmx");
    }

    /** The path must agree with the JVM's own flag, on the processors whose instruction the engine can detect. */
    @Test
    void enginesNamesThePathInUse() {
        assumeTrue(List.of("amd64", "x86_64", "aarch64").contains(System.getProperty("os.arch")));
        String fma = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue();
        String path = Boolean.parseBoolean(fma) ? "vector" : "scalar";
        assertTrue(run("engines --engine java").matches("java +\\S+  \\(" + path + " kernels.*\\)\n"));
    }
}
