package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.catalogue.StoredCmPoints;
import org.shimura.core.cover.CoveringLine;
import org.shimura.core.curve.Curve;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.text.Expressions;
import org.shimura.math.arithmetic.Squarefree;

/** The quotients that are made on demand. It takes a sample, or with -Dshimura.allCurves=true all of them. */
class CoveringLinesTest {
    private static final int SAMPLING =
            Boolean.getBoolean("shimura.allCurves") ? 1 : Boolean.getBoolean("shimura.thorough") ? 8 : 100;

    private final Shimura shimura = Reference.on("java").withThreads(1);

    /** Reads the coordinate of the full quotient from the description of a curve's own. */
    static RationalFunction map(String coordinate) {
        return Expressions.function(coordinate.substring(coordinate.lastIndexOf(" is ") + " is ".length()), "t");
    }

    static Stream<Arguments> lines() {
        List<String> rows = Samples.text("lines.tsv").lines().skip(1).toList();
        return IntStream.range(0, rows.size())
                .filter(i -> i % SAMPLING == 0)
                .mapToObj(i -> Arguments.of((Object[]) rows.get(i).split("\t")));
    }

    /** Kronecker's congruence tells a curve from its quadratic twists at half the primes; the certificate cannot. */
    @ParameterizedTest
    @MethodSource("lines")
    void lineKeepsItsCoordinateAndIsCertified(String name, String map) {
        ShimuraCurve curve = shimura.curve(name);
        assertEquals(Expressions.function(map, "t"), map(curve.coordinate()));
        assertEquals(curve, shimura.parseCurve(curve.fileText()));
        EveryCurveTest.assertSound(curve);
    }

    /** At t = -1, which an involution fixes, too few terms would give a false equation of level 19. */
    @Test
    void smallLevelIsFoundWhereAnInvolutionFixesAnEllipticPoint() {
        ShimuraCurve curve = shimura.curve("6,65/w3,w10,w13");
        HeckeData data = new HeckeData(shimura.engine(), curve.data());
        assertTrue(EveryCurveTest.isFrobenius(data.smallLevel(19).orElseThrow(), 19));
    }

    /** X_0^26(1) is y^2 = -2x^6 + 19x^4 - 24x^2 - 169 (Gonzalez and Rotger), and w_26 negates y. Our t is (x + 1)/2. */
    @Test
    void ellipticPointsOfAHyperellipticQuotientAreTheBranchPoints() {
        IntPolynomial sextic = IntPolynomial.of(-169, 0, -24, 0, 19, 0, -2);
        assertEquals(
                Optional.of(RationalFunction.of(IntPolynomial.of(-1, 2))
                        .substituteInto(sextic, 6)
                        .primitivePart()),
                ShimuraCurve.named("26/w26").ellipticPoints().get(0).polynomial());
    }

    /** The built-in ones come from published covers. A twist would give a rational point below another field above. */
    @ParameterizedTest
    @ValueSource(strings = {"6/w2", "6/w3", "6/w6", "10/w2", "10/w5", "10/w10", "14/w14", "15/w3", "15/w15"})
    void madeLineIsThePublishedOneOverQ(String name) {
        ShimuraCurve published = ShimuraCurve.named(name);
        Curve made = CoveringLine.of(
                        shimura.context(),
                        ShimuraCurve.of(published.discriminant()).data(),
                        StoredCmPoints.covers(published.data().quotient()),
                        published.data().quotient())
                .curve();
        List<String> fields = fields(published);
        assertTrue(fields.size() >= 4);
        assertEquals(fields, fields(shimura.parseCurve(CurveFile.write(made))));
    }

    private List<String> fields(ShimuraCurve curve) {
        return shimura.singularModuliUpTo(curve, 70).stream()
                .map(orbit ->
                        orbit.discriminant() + ": " + field(orbit.polynomial().orElse(IntPolynomial.X)))
                .toList();
    }

    private static String field(IntPolynomial f) {
        return f.degree() != 2
                ? "degree " + f.degree()
                : "sqrt "
                        + Squarefree.of(f.coefficient(1)
                                        .pow(2)
                                        .subtract(f.coefficient(0)
                                                .multiply(f.coefficient(2))
                                                .shiftLeft(2)))
                                .core();
    }

    /** With M even this takes in discriminants d and 4d that no equation tells apart, and oldforms that repeat. */
    @ParameterizedTest
    @ValueSource(strings = {"15,2/w3,w5", "15,2/w2,w15", "6,5/w6", "22/w2"})
    void cmPointsLieAboveThoseOfTheFullQuotient(String name) {
        ShimuraCurve curve = shimura.curve(name);
        Map<Long, List<SingularModulus>> above = byDiscriminant(curve);
        Map<Long, List<SingularModulus>> below =
                byDiscriminant(ShimuraCurve.of(curve.discriminant(), curve.eichlerLevel()));
        assertEquals(below.keySet(), above.keySet());
        below.forEach((d, orbits) -> {
            IntPolynomial f = orbits.get(0).polynomial().orElse(IntPolynomial.ONE);
            assertEquals(
                    shimura
                            .engine()
                            .factoring()
                            .factor(map(curve.coordinate()).substituteInto(f, Math.max(1, f.degree())))
                            .factors()
                            .stream()
                            .map(Factorization.Factor::base)
                            .toList(),
                    above.get(d).stream()
                            .flatMap(orbit -> orbit.polynomial().stream())
                            .toList(),
                    "d = " + d);
        });
    }

    private Map<Long, List<SingularModulus>> byDiscriminant(ShimuraCurve curve) {
        return shimura.singularModuliUpTo(curve, 120).stream()
                .collect(Collectors.groupingBy(SingularModulus::discriminant));
    }
}
