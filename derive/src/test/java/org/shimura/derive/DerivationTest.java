package org.shimura.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;

class DerivationTest {
    private static final boolean ALL = Boolean.getBoolean("shimura.allCurves");

    private final Shimura shimura = Shimura.using(Tools.engine("java"));

    /** Coordinates of Elkies, of Guo and Yang, and by the rule. */
    static Stream<String> fullQuotients() {
        return ALL
                ? ShimuraCurve.builtInNames().stream().skip(1).filter(name -> !name.contains("/"))
                : Stream.of("10", "26", "6,7", "21", "462", "10,19")
                        .limit(Boolean.getBoolean("shimura.thorough") ? 6 : 3);
    }

    @ParameterizedTest
    @MethodSource("fullQuotients")
    void derivedCurveIsTheBuiltInOne(String name) {
        ShimuraCurve derived = Derivation.derive(shimura, name);
        ShimuraCurve builtIn = ShimuraCurve.named(name);
        assertEquals(builtIn.coordinate(), derived.coordinate());
        assertEquals(builtIn.ellipticPoints(), derived.ellipticPoints());
        int p = builtIn.seedLevels().get(0);
        assertEquals(
                shimura.modularPolynomial(builtIn, p).polynomial(),
                shimura.modularPolynomial(derived, p).polynomial());
        if (hasDerivedFile(name)) {
            assertEquals(builtIn.fileText(), derived.fileText());
        }
    }

    private static boolean hasDerivedFile(String name) {
        return conductor(name) > 15;
    }

    private static int conductor(String name) {
        ShimuraCurve curve = ShimuraCurve.named(name);
        return curve.discriminant() * curve.eichlerLevel();
    }

    @Test
    void otherQuotientIsDerivedAboveTheFullOne() {
        assertEquals(ShimuraCurve.named("22/w2"), Derivation.derive(shimura, "22/w2"));
    }

    static Stream<String> largeCurves() {
        return ALL ? fullQuotients() : Stream.of("206");
    }

    @ParameterizedTest
    @MethodSource("largeCurves")
    void levelNearFiftyIsCertified(String name) {
        int level = conductor(name) % 53 != 0 ? 53 : 47;
        assertEquals(
                level + 1,
                shimura.modularPolynomial(ShimuraCurve.named(name), level)
                        .polynomial()
                        .degreeY());
    }

    /** The curve X_0^26(1) is y^2 = -2x^6 + 19x^4 - 24x^2 - 169, and t is x^2. */
    @Test
    void ellipticPointsOfCurve26AreTheBranchPointsOfItsKnownEquation() {
        assertEquals(
                Optional.of(IntPolynomial.of(169, 24, -19, 2)),
                ShimuraCurve.of(26).ellipticPoints().get(1).polynomial());
    }

    @Test
    void pictureIsAnSvgDocument() {
        assertTrue(
                FundamentalDomain.svg(ShimuraCurve.of(10)).contains("<title>A fundamental domain of curve 10</title>"));
    }

    @ParameterizedTest
    @CsvSource({"253,genus 3", "30,even number", "18,even number", "-6,even number", "1,cusp"})
    void otherNumberIsRefusedWithTheReason(int discriminant, String reason) {
        String message = assertThrows(IllegalArgumentException.class, () -> Derivation.derive(shimura, discriminant))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
