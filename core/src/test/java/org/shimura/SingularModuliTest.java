package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Pari;

class SingularModuliTest {
    private final Shimura shimura = Reference.on("java");

    static Stream<Arguments> published() {
        return Stream.of("singular-moduli.tsv", "singular-moduli-level.tsv")
                .flatMap(name -> Reference.table(name).stream())
                .map(row -> Arguments.of(row.get(0), row.get(1), row.get(2)));
    }

    @ParameterizedTest
    @MethodSource("published")
    void publishedPointIsFound(String curve, long discriminant, String polynomial) {
        Optional<IntPolynomial> expected =
                polynomial.equals("inf") ? Optional.empty() : Optional.of(Reference.polynomial(polynomial));
        List<SingularModulus> found = shimura.singularModuli(ShimuraCurve.named(curve), discriminant);
        assertTrue(found.contains(new SingularModulus(discriminant, expected)), found::toString);
    }

    @Test
    void classicalTableHasTheHilbertClassPolynomialsOfPari() throws Exception {
        List<String> expected = Pari.run("for (d = 3, 160, if (-d % 4 < 2, print(-d, \" \", polclass(-d))))");
        assertEquals(
                expected,
                shimura.singularModuliUpTo(ShimuraCurve.of(1), 160).stream()
                        .map(point ->
                                point.discriminant() + " " + point.polynomial().orElseThrow())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"6-7", "6-13", "10-3", "10-11", "14-5", "14-13", "15-2", "15-13"})
    void factorsOfALevelMultiplyToTheStoredDiagonal(String name) {
        String[] parts = name.split("-");
        assertFactors(ShimuraCurve.named(parts[0]), Integer.parseInt(parts[1]), Reference.modularPolynomial(name));
    }

    @ParameterizedTest
    @CsvSource({
        "15,t,8",
        "10,t,21",
        "14,t,9",
        "6,t,25",
        "10/w2,t,9",
        "15/w3,t,14",
        "6/w6,t,13",
        "10,7/(7t-64),9",
        "15,1/(t-243),13",
        "'6,11',t,25",
        "'15,2',t,11",
        "'21,2',1/t,11",
        "'15,2/w3,w5',t,7"
    })
    void factorsOfCompositeLevelsAndOtherCurvesMultiplyToTheDiagonal(String name, String coordinate, int level) {
        ShimuraCurve curve = ShimuraCurve.named(name).inCoordinate(coordinate);
        assertFactors(curve, level, shimura.modularPolynomial(curve, level).polynomial());
    }

    private void assertFactors(ShimuraCurve curve, int level, BivariatePolynomial phi) {
        IntPolynomial diagonal = IntPolynomial.ZERO;
        for (int i = 0; i <= phi.degreeX(); i++) {
            diagonal = diagonal.add(phi.row(i).multiply(IntPolynomial.X.pow(i)));
        }
        IntPolynomial product = IntPolynomial.ONE;
        int atInfinity = 0;
        for (DiagonalFactor factor : shimura.singularModuliOfLevel(curve, level)) {
            product = product.multiply(
                    factor.points().polynomial().orElse(IntPolynomial.ONE).pow(factor.multiplicity()));
            atInfinity += factor.points().polynomial().isEmpty() ? factor.multiplicity() : 0;
        }
        assertEquals(diagonal.primitivePart(), product);
        assertEquals(2 * phi.degreeX() - diagonal.degree(), atInfinity);
    }

    /** Yang has t = 64/7 at -35 and t = -192/25 at -27, whose order is not maximal. */
    @Test
    void ordinaryPointCanBeAtInfinity() {
        ShimuraCurve curve = ShimuraCurve.of(10);
        assertEquals(
                List.of(new SingularModulus(-35, Optional.empty())),
                shimura.singularModuli(curve.inCoordinate("1/(7t-64)"), -35));
        assertEquals(
                List.of(new SingularModulus(-27, Optional.empty())),
                shimura.singularModuli(curve.inCoordinate("1/(25t+192)"), -27));
    }

    /** The Hilbert class polynomial of -23, moved so far that it takes more primes than the discriminant suggests. */
    @Test
    void coordinateMayHaveHugeConstants() {
        IntPolynomial shifted =
                Reference.polynomial("j^3 + 3491750j^2 - 5151296875j + 12771880859375".replace("j", "(x - 10^990)"));
        assertEquals(
                List.of(new SingularModulus(-23, Optional.of(shifted))),
                shimura.singularModuli(ShimuraCurve.of(1).inCoordinate("t + 10^990"), -23));
    }

    /** On u^2 = 3(t - 1), Yang's t = 2312/125 at -40 has the roots of 125 u^2 - 6561 above it. */
    @Test
    void pointsOfAQuotientLieAboveThoseOfTheFullQuotient() {
        assertEquals(
                List.of(new SingularModulus(-40, Optional.of(IntPolynomial.of(-6561, 0, 125)))),
                shimura.singularModuli(ShimuraCurve.named("6/w6"), -40));
    }

    @ParameterizedTest
    @CsvSource({
        "10,-7,prime 2 divides D = 10 and splits",
        "10,-4,prime 5 divides D = 10 and splits",
        "10,-12,conductor 2"
    })
    void missingPointsHaveAnObstacle(int d, long discriminant, String reason) {
        ShimuraCurve curve = ShimuraCurve.of(d);
        assertEquals(List.of(), shimura.singularModuli(curve, discriminant));
        assertTrue(curve.obstacle(discriminant).orElseThrow().contains(reason));
    }

    @Test
    void primeOfTheLevelMustNotBeInert() {
        assertEquals(
                Optional.of("the prime 5 divides M = 5 and is inert in Q(sqrt(-3))"),
                ShimuraCurve.of(6, 5).obstacle(-3));
        assertEquals(Optional.empty(), ShimuraCurve.of(6, 5).obstacle(-75));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 5, -1, -6, -1_000_000_003, Long.MIN_VALUE})
    void badDiscriminantIsRefused(long discriminant) {
        assertThrows(IllegalArgumentException.class, () -> shimura.singularModuli(ShimuraCurve.of(1), discriminant));
    }

    /** Gross and Zagier's factorisation of j((1 + sqrt -163) / 2). */
    @Test
    void normIsFactored() {
        SingularModulus point = shimura.singularModuli(ShimuraCurve.of(1), -163).get(0);
        assertEquals(
                BigInteger.valueOf(-640320).pow(3), point.norm().orElseThrow().numerator());
        assertEquals("{2=18, 3=3, 5=3, 23=3, 29=3}", point.normFactors().toString());
    }
}
