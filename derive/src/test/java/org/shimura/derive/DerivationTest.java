package org.shimura.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.SingularModulus;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.core.curve.BuiltInCurves;
import org.shimura.core.curve.Quotient;
import org.shimura.core.lifting.Context;

class DerivationTest {
    private static final boolean ALL = Boolean.getBoolean("shimura.allCurves");

    private final Shimura shimura = Shimura.using(Tools.engine("java"));

    /** One of Elkies's, two of Guo and Yang's, and three whose coordinate follows the rule. */
    static Stream<String> fullQuotients() {
        return ALL
                ? ShimuraCurve.builtInNames().stream().skip(1).filter(name -> !name.contains("/"))
                : Stream.of("10", "26", "21", "462", "10,19", "6,7");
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
        return BuiltInCurves.quotient(name).conductor() > 15;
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
        int level = BuiltInCurves.quotient(name).admits(53) ? 53 : 47;
        assertEquals(
                level + 1,
                shimura.modularPolynomial(ShimuraCurve.named(name), level)
                        .polynomial()
                        .degreeY());
    }

    /** On 15,2 the discriminants -7 and -28 have the same elements of odd norm, and so have -15 and -60. */
    static Stream<String> publishedCurves() {
        return ALL
                ? fullQuotients()
                        .filter(name -> hasDerivedFile(name)
                                && Coordinate.published(BuiltInCurves.quotient(name))
                                        .isPresent())
                : Stream.of("95", "15,2");
    }

    /** The Hauptmodul at fixed points in the upper half plane knows nothing of Hecke operators or modular equations. */
    @ParameterizedTest
    @MethodSource("publishedCurves")
    void singularModuliAreTheValuesOfTheNumericalHauptmodul(String name) {
        Quotient quotient = BuiltInCurves.quotient(name);
        Context context = new Context(shimura.engine(), 2, (stage, done, total) -> {});
        Proposal numerical =
                new Proposal(quotient, new Hauptmodul(context, quotient, new Atlas(new FuchsianGroup(quotient)), 112));
        Coordinate coordinate = Coordinate.published(quotient).orElseThrow();
        Map<Long, IntPolynomial> exact = new TreeMap<>();
        for (SingularModulus orbit : shimura.singularModuliUpTo(ShimuraCurve.named(name), 170)) {
            orbit.polynomial().ifPresent(f -> exact.merge(orbit.discriminant(), f, IntPolynomial::multiply));
        }
        assertTrue(exact.size() >= (quotient.eichlerLevel() == 1 ? 8 : 4));
        exact.forEach((d, f) -> assertEquals(numerical.points(coordinate, d), f, "d = " + d));
    }

    /** The curve X_0^26(1) is y^2 = -2x^6 + 19x^4 - 24x^2 - 169, and t is x^2. */
    @Test
    void ellipticPointsOfCurve26AreTheBranchPointsOfItsKnownEquation() {
        assertEquals(
                Optional.of(IntPolynomial.of(169, 24, -19, 2)),
                ShimuraCurve.of(26).ellipticPoints().get(1).polynomial());
    }

    @Test
    void precisionIsRaisedWhenItRunsOutAndFailureIsReported() {
        String message = assertThrows(
                        IllegalStateException.class,
                        () -> Derivation.derive(shimura, Quotient.full(26, 1), List.of(12)))
                .getMessage();
        assertTrue(message.startsWith("curve 26 could not be derived: at 12 bits"), message);
        assertEquals(ShimuraCurve.of(26), Derivation.derive(shimura, Quotient.full(26, 1), List.of(12, 96)));
    }

    @ParameterizedTest
    @CsvSource({"142,genus 1", "30,even number", "18,even number", "-6,even number", "1,cusp"})
    void otherNumberIsRefusedWithTheReason(int discriminant, String reason) {
        String message = assertThrows(IllegalArgumentException.class, () -> Derivation.derive(shimura, discriminant))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
