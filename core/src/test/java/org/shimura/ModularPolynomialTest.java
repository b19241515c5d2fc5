package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.RationalFunction;
import org.shimura.contract.Pari;
import org.shimura.core.text.Expressions;
import org.shimura.internal.Primes;

class ModularPolynomialTest {
    private static final List<String> ENGINES = List.of("java", "flint");
    private static final PrimeField MERSENNE = PrimeField.of((1L << 61) - 1);

    private static final boolean THOROUGH = Boolean.getBoolean("shimura.thorough");

    /** -Dshimura.maxLevel=503 runs every fingerprint. */
    private static final int MAX_LEVEL = Integer.getInteger("shimura.maxLevel", THOROUGH ? 101 : 53);

    private final Shimura shimura = Reference.on("java");

    static Stream<Arguments> storedPolynomials() {
        return Stream.of(
                        "6-5", "6-7", "6-11", "6-13", "10-3", "10-7", "10-11", "10-13", "14-3", "14-5", "14-11",
                        "14-13", "15-2", "15-7", "15-11", "15-13")
                .filter(name -> THOROUGH || !name.endsWith("-13"))
                .flatMap(name -> ENGINES.stream().map(engine -> Arguments.of(engine, name)));
    }

    @ParameterizedTest
    @MethodSource("storedPolynomials")
    void bothMethodsGiveTheStoredPolynomial(String engine, String name) {
        String[] parts = name.split("-");
        for (Method method : List.of(Method.MOMENTS, Method.RESULTANT)) {
            ModularPolynomial phi = Reference.on(engine)
                    .modularPolynomial(ShimuraCurve.named(parts[0]), Integer.parseInt(parts[1]), method);
            assertEquals(Reference.modularPolynomial(name), phi.polynomial(), method.name());
        }
    }

    static Stream<Arguments> fingerprints() {
        return Reference.table("fingerprints.tsv").stream()
                .filter(row -> Integer.parseInt(row.get(1)) <= MAX_LEVEL)
                .flatMap(row -> (Integer.parseInt(row.get(1)) <= 101 ? ENGINES : List.of("java"))
                        .stream().map(engine -> Arguments.of(engine, row.get(0), row.get(1), row.get(2), row.get(3))));
    }

    @ParameterizedTest
    @MethodSource("fingerprints")
    void fingerprintMatches(String engine, String curve, int level, int degree, long fingerprint) {
        ModularPolynomial phi = Reference.on(engine).modularPolynomial(ShimuraCurve.named(curve), level);
        assertEquals(degree, phi.degree());
        IntPolynomial fibre = phi.polynomial().evaluateX(BigInteger.valueOf(12345));
        assertEquals(
                fingerprint,
                MERSENNE.divide(
                        MERSENNE.reduce(fibre.evaluate(BigInteger.valueOf(678))),
                        MERSENNE.reduce(fibre.evaluate(BigInteger.valueOf(91011)))));
    }

    /** For coprime a and b, the ab-neighbours are the b-neighbours of the a-neighbours. */
    @ParameterizedTest
    @CsvSource({"6,5,7", "10,3,7", "10,3,11", "14,3,5", "15,2,7", "15,2,13"})
    void compositeLevelIsTheCompositionOfStoredOnes(int d, int a, int b) {
        BivariatePolynomial composed = shimura.engine()
                .resultants()
                .eliminate(Reference.modularPolynomial(d + "-" + a), Reference.modularPolynomial(d + "-" + b));
        assertEquals(
                composed.primitivePart(),
                shimura.modularPolynomial(ShimuraCurve.of(d), a * b).polynomial());
    }

    /** A quotient's equation divides the pull-back of the full quotient's along the double cover. */
    @ParameterizedTest
    @CsvSource({
        "6/w2,-t^2,7",
        "6/w3,3/(t^2+3),11",
        "6/w6,t^2/3+1,7",
        "10/w2,(2t^2+54)/(t^2+2),11",
        "10/w5,t^2+27,7",
        "10/w10,2-t^2/2,13",
        "14/w14,-t^2,11",
        "15/w3,(t^2+243)/(t^2+3),7",
        "15/w15,-t^2/3,7"
    })
    void quotientLiesOverTheFullQuotient(String name, String cover, int level) {
        ShimuraCurve curve = ShimuraCurve.named(name);
        RationalFunction map = Expressions.function(cover, "t");
        BivariatePolynomial pulledBack = Reference.modularPolynomial(curve.discriminant() + "-" + level);
        for (int variable = 0; variable < 2; variable++) {
            BivariatePolynomial f = pulledBack;
            pulledBack = BivariatePolynomial.generate(f.degreeX() + 1, i -> map.substituteInto(f.row(i), level + 1))
                    .transpose();
        }
        BivariatePolynomial phi = shimura.modularPolynomial(curve, level).polynomial();
        assertEquals(level + 1, phi.degreeX());
        assertTrue(shimura.engine().polynomials().divide(pulledBack, phi).isPresent());
        assertEquals(
                phi, shimura.modularPolynomial(curve, level, Method.RESULTANT).polynomial());
    }

    @Test
    void classicalPolynomialsEqualThoseOfPariUpToLevel73() throws Exception {
        int[] levels = IntStream.rangeClosed(2, 73).filter(Primes::isPrime).toArray();
        List<String> rows = Pari.run("forprime(p = 2, 73, P = polmodular(p);"
                + " for (i = 0, p + 1, for (j = 0, i, printf(\"%s\\n\", polcoef(polcoef(P, i, x), j, y)))))");
        int line = 0;
        for (int level : levels) {
            ModularPolynomial phi = shimura.modularPolynomial(ShimuraCurve.of(1), level);
            assertEquals(phi.polynomial(), phi.polynomial().transpose());
            for (int i = 0; i <= level + 1; i++) {
                for (int j = 0; j <= i; j++) {
                    assertEquals(new BigInteger(rows.get(line++)), phi.coefficient(i, j));
                }
            }
        }
        assertEquals(rows.size(), line);
    }

    @Test
    void levelOneIsTheDiagonal() {
        for (String name : List.of("1", "10", "15/w3")) {
            assertEquals(
                    "x - y",
                    shimura.modularPolynomial(ShimuraCurve.named(name), 1)
                            .polynomial()
                            .toString());
        }
    }

    /** The formats write a coefficient and its mirror image once, up to the degree of the level. */
    @Test
    void resultCannotHoldWhatItWouldMisprint() {
        ShimuraCurve curve = ShimuraCurve.of(10);
        for (BivariatePolynomial f : List.of(BivariatePolynomial.X, Reference.modularPolynomial("10-7"))) {
            assertThrows(IllegalArgumentException.class, () -> new ModularPolynomial(curve, 3, f, Optional.empty()));
        }
    }

    /** Kronecker's congruence. */
    @Test
    void classicalPolynomialModuloItsLevelIsFrobenius() {
        ModularPolynomial phi = shimura.modularPolynomial(ShimuraCurve.of(1), 5).mod(Modulus.of(5));
        assertEquals("x^6 + 4*x^5*y^5 + 4*x*y + y^6", phi.polynomial().toString());
    }

    /** The curve is transformed, not the result, so elliptic points and the cusp move to and from infinity. */
    @ParameterizedTest
    @CsvSource({"10,1/t,11", "10,(2t+1)/(3t-7),7", "14,1/(t+1),5", "15,(t-1)/(t+27),11", "6,t/1000,13", "1,1/t,9"})
    void changeOfCoordinateMovesTheRoots(int d, String expression, int level) {
        ShimuraCurve curve = ShimuraCurve.of(d);
        RationalFunction change = Expressions.function(expression, "t");
        BivariatePolynomial back =
                shimura.modularPolynomial(curve.inCoordinate(expression), level).polynomial();
        int n = back.degreeX();
        for (int variable = 0; variable < 2; variable++) {
            BivariatePolynomial f = back;
            back = BivariatePolynomial.generate(n + 1, i -> change.substituteInto(f.row(i), n))
                    .transpose();
        }
        assertEquals(shimura.modularPolynomial(curve, level).polynomial(), back.primitivePart());
    }

    @Test
    void verifyAcceptsMultiplesAndNamesTheFailedCheck() {
        ShimuraCurve curve = ShimuraCurve.of(14);
        BivariatePolynomial phi = Reference.modularPolynomial("14-13");
        assertTrue(
                shimura.verify(curve, 13, phi.multiply(BigInteger.valueOf(-6))).isRight());
        assertEquals("degree", failedCheck(curve, 11, phi));
        assertEquals("degree", failedCheck(curve, 13, BivariatePolynomial.ZERO));
        assertEquals("symmetry", failedCheck(curve, 13, phi.add(BivariatePolynomial.X)));
        assertEquals("fibre", failedCheck(curve, 13, phi.add(BivariatePolynomial.ONE)));
        assertEquals("fibre", failedCheck(curve, 13, Reference.modularPolynomial("10-13")));
        assertEquals("fibre", failedCheck(curve, 1, BivariatePolynomial.X.add(BivariatePolynomial.Y)));
    }

    @Test
    void resultantThatCannotBeFinishedIsRefused() {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> shimura.modularPolynomial(ShimuraCurve.of(206), 47, Method.RESULTANT))
                .getMessage();
        assertTrue(message.contains("the limit is 800"), message);
    }

    @ParameterizedTest
    @CsvSource({"143,3", "26,5", "330,7"})
    void bothMethodsAgreeOnDerivedCurves(int d, int level) {
        ShimuraCurve curve = ShimuraCurve.of(d);
        assertEquals(
                shimura.modularPolynomial(curve, level, Method.RESULTANT), shimura.modularPolynomial(curve, level));
    }

    private String failedCheck(ShimuraCurve curve, int level, BivariatePolynomial candidate) {
        return shimura.verify(curve, level, candidate)
                .failedCheck()
                .orElseThrow()
                .split(":")[0];
    }

    @ParameterizedTest
    @CsvSource({
        "0,AUTO,not positive",
        "-7,AUTO,not positive",
        "15,AUTO,divisible by 5",
        "10001,AUTO,the limit is 10000",
        "9973,AUTO,of memory",
        "9,RESULTANT,composite",
        "53,RESULTANT,the limit is 47"
    })
    void badLevelIsRefusedWithItsCause(int level, Method method, String cause) {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> shimura.modularPolynomial(ShimuraCurve.of(10), level, method))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
