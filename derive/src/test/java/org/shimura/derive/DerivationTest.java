package org.shimura.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.curve.Quotient;
import org.shimura.core.lifting.Context;

class DerivationTest {
    private static final boolean ALL = Boolean.getBoolean("shimura.allCurves");

    private final Shimura shimura = Shimura.using(Tools.engine("java"));

    /** One of Elkies's, one of Guo and Yang's, and two whose coordinate follows the rule. */
    static Stream<Integer> discriminants() {
        return ALL
                ? ShimuraCurve.builtInNames().stream()
                        .skip(1)
                        .filter(name -> !name.contains("/"))
                        .map(Integer::valueOf)
                : Stream.of(10, 26, 21, 462);
    }

    @ParameterizedTest
    @MethodSource("discriminants")
    void derivedCurveIsTheBuiltInOne(int discriminant) {
        ShimuraCurve derived = Derivation.derive(shimura, discriminant);
        ShimuraCurve builtIn = ShimuraCurve.of(discriminant);
        assertEquals(builtIn.coordinate(), derived.coordinate());
        assertEquals(builtIn.ellipticPoints(), derived.ellipticPoints());
        int p = builtIn.seedLevels().get(0);
        assertEquals(
                shimura.modularPolynomial(builtIn, p).polynomial(),
                shimura.modularPolynomial(derived, p).polynomial());
        if (discriminant > 15) {
            assertEquals(builtIn.fileText(), derived.fileText());
        }
    }

    static Stream<Integer> largeDiscriminants() {
        return ALL ? discriminants() : Stream.of(206);
    }

    @ParameterizedTest
    @MethodSource("largeDiscriminants")
    void levelNearFiftyIsCertified(int discriminant) {
        int level = IntStream.of(53, 47)
                .filter(p -> Integers.gcd(p, discriminant) == 1)
                .findFirst()
                .orElseThrow();
        assertEquals(
                level + 1,
                shimura.modularPolynomial(ShimuraCurve.of(discriminant), level)
                        .polynomial()
                        .degreeY());
    }

    static Stream<Integer> publishedDiscriminants() {
        return ALL
                ? discriminants().filter(d -> d > 15 && Coordinate.published(d).isPresent())
                : Stream.of(95);
    }

    /** The Hauptmodul at fixed points in the upper half plane knows nothing of Hecke operators or modular equations. */
    @ParameterizedTest
    @MethodSource("publishedDiscriminants")
    void singularModuliAreTheValuesOfTheNumericalHauptmodul(int discriminant) {
        Quotient quotient = Quotient.full(discriminant);
        Context context = new Context(shimura.engine(), 2, (stage, done, total) -> {});
        Proposal numerical =
                new Proposal(quotient, new Hauptmodul(context, quotient, new Atlas(new FuchsianGroup(quotient)), 112));
        Coordinate coordinate = Coordinate.published(discriminant).orElseThrow();
        Map<Long, IntPolynomial> exact = new TreeMap<>();
        for (SingularModulus orbit : shimura.singularModuliUpTo(ShimuraCurve.of(discriminant), 170)) {
            orbit.polynomial().ifPresent(f -> exact.merge(orbit.discriminant(), f, IntPolynomial::multiply));
        }
        assertTrue(exact.size() >= 8);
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
        String message = assertThrows(IllegalStateException.class, () -> Derivation.derive(shimura, 26, List.of(12)))
                .getMessage();
        assertTrue(message.startsWith("curve 26 could not be derived: at 12 bits"), message);
        assertEquals(ShimuraCurve.of(26), Derivation.derive(shimura, 26, List.of(12, 96)));
    }

    @ParameterizedTest
    @CsvSource({"142,genus 1", "30,even number", "18,even number", "-6,even number", "1,cusp"})
    void otherNumberIsRefusedWithTheReason(int discriminant, String reason) {
        String message = assertThrows(IllegalArgumentException.class, () -> Derivation.derive(shimura, discriminant))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
