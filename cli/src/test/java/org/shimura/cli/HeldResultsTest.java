package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.contract.Pari;

/** Results that a shortcut, a name or a format could falsify on the way. */
class HeldResultsTest {
    private static final String RESOURCES = "src/test/resources/";

    @TempDir
    Path directory;

    private String on(String curveFile, String command) throws IOException {
        Path file = Files.writeString(directory.resolve("curve.toml"), curveFile);
        return Outcome.of(command + " --curve-file " + file).result();
    }

    /** Modulo 7 this twist has (y + x^7) (x + y^7), where Shimura's model has (y - x^7) (x - y^7). */
    @Test
    void kroneckersCongruenceTakesAnotherFormOnATwist() throws Exception {
        String command = "modpoly --curve-file " + RESOURCES + "twist.toml --level 7 --mod 7 --monic --format gp";
        assertEquals(
                List.of("1"),
                Pari.run("print(" + Outcome.of(command).result().strip() + " == x^8 + y^8 + x^7*y^7 + x*y)"));
    }

    @Test
    void derivedCurveHasTheBuiltInCoordinateAndNamesTheEarlierOne() throws IOException {
        String file = Outcome.of("derive --curve 6/w3").result();
        assertTrue(file.contains("shimura 1.1.0 derived have the coordinate 2/t"), file);
        assertEquals(
                Set.copyOf(ShimuraCurve.named("6/w3").ellipticPoints()),
                Set.copyOf(Shimura.create().parseCurve(file).ellipticPoints()));
        assertEquals(Outcome.of("modpoly --curve 6/w3 --level 5").result(), on(file, "modpoly --level 5"));
    }

    @Test
    void denseMatrixVerifies() {
        assertTrue(Outcome.of("verify --curve 1 --level 2 " + RESOURCES + "phi2-matrix.json")
                .result()
                .startsWith("Verified"));
    }

    @Test
    void pastedCurveFileGivesTheSameResult() throws IOException {
        String file = Outcome.of("curves 10").result();
        String right = Outcome.of("modpoly --curve 10 --level 7").result();
        for (String pasted : List.of(
                "```toml\n" + file + "```\n",
                file.replace(' ', '\u00a0'),
                file.replaceAll("(?m)= (\\d+)$", "= \"$1\""))) {
            assertEquals(right, on(pasted, "modpoly --level 7"));
        }
    }

    /** Magma's handbook, Real and Complex Fields: a decimal has the precision that follows its p. */
    @Test
    void everyDecimalForMagmaCarriesItsPrecision() {
        List<String> decimals = Pattern.compile("\\d\\.\\d+\\w*")
                .matcher(Outcome.of("cm --curve 10 --disc -68 --digits 100 --format magma")
                        .result())
                .results()
                .map(MatchResult::group)
                .toList();
        assertEquals(8, decimals.size());
        assertTrue(decimals.stream().allMatch(decimal -> decimal.endsWith("p100")), decimals::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model --curve 26/w1", "cm --curve 6 --up-to 24", "hecke --curve 10 --weight 12 --index 7"})
    void latexHasItsNamesInMathematics(String command) {
        String latex = Outcome.of(command + " --format latex").result();
        assertTrue(latex.contains("$X_{0}^{") && latex.contains("\\begin{"), latex);
        assertFalse(Pattern.compile("\\\\_|textascii|\\binf\\b").matcher(latex).find(), latex);
    }

    @Test
    void modelOfALineSaysHowItsCoordinatesRelate() {
        String model = Outcome.of("model --curve 6,5/w2,w3").result();
        assertTrue(model.contains("y = 3*s"), model);
    }

    @Test
    void modelStatesItsStanding() {
        String model = Outcome.of("model --curve 26/w13").result().replace('\n', ' ');
        assertTrue(model.contains("certified modulo a random prime, and so is not proved"), model);
        assertTrue(model.contains("Shimura's canonical model") && model.contains("Eichler's trace formula"), model);
    }

    @Test
    void pointsInAFarCoordinateAreThePlainOnesMoved() throws Exception {
        String command = "cm --curve 10 --disc -1003 --format gp";
        String far = Outcome.of(command + " --coordinate (t+10^300)/(t+10^300+1)")
                .result()
                .strip();
        assertEquals(
                List.of("1"),
                Pari.run("f = vecprod([o[2] | o <- "
                        + Outcome.of(command).result().strip() + "]);\n"
                        + "g = vecprod([o[2] | o <- " + far + "]);\n"
                        + "h = numerator(subst(g, x, (x + 10^300) / (x + 10^300 + 1)));\n"
                        + "print(poldegree(f) > 1 && f / pollead(f) == h / pollead(h))"));
    }

    @Test
    void outputThatCannotBeCreatedIsNotBlamedOnItsDirectory() {
        assumeTrue(Files.isDirectory(Path.of("/proc")));
        Outcome.of("modpoly --curve 1 --level 2 -o /proc/x.gp").assertError(2, "takes no new files");
    }
}
