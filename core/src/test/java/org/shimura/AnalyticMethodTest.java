package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Pari;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.arithmetic.QuadraticOrder;

/** The second opinions are the diagonal method, PARI and the literature. */
class AnalyticMethodTest {
    private static final boolean ALL = Boolean.getBoolean("shimura.allCurves");
    private static final boolean THOROUGH = ALL || Boolean.getBoolean("shimura.thorough");

    private final Shimura shimura = Reference.on("java");

    private SingularModuli analytic(ShimuraCurve curve) {
        return shimura.singularModuli(curve, CmMethod.ANALYTIC);
    }

    private void assertAgree(ShimuraCurve curve, int bound) {
        assertEquals(
                shimura.singularModuli(curve, CmMethod.DIAGONAL).upTo(bound),
                analytic(curve).upTo(bound));
    }

    /** Among them are an even level, which has twins, and quotients with two and with four orbits. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "6", "10", "15,2", "22/w2", "15,2/w3,w5"})
    void methodsAgreeOnEveryDiscriminant(String name) {
        assertAgree(ShimuraCurve.named(name), ALL ? 1000 : THOROUGH ? 300 : 100);
    }

    static Stream<String> curves() {
        List<String> names = ShimuraCurve.builtInNames();
        return IntStream.range(0, names.size())
                .filter(i -> ALL || i % (THOROUGH ? 6 : 90) == 5)
                .mapToObj(names::get);
    }

    /** Nothing but the certificate reaches this far. */
    @ParameterizedTest
    @MethodSource("curves")
    void everyCurveIsMatchedToItsGroup(String name) {
        ShimuraCurve curve = ShimuraCurve.named(name);
        long d = LongStream.iterate(-20_000, x -> x - 1)
                .filter(x ->
                        QuadraticOrder.isDiscriminant(x) && curve.obstacle(x).isEmpty())
                .findFirst()
                .orElseThrow();
        assertEquals(
                curve.data().quotient().pointCount(d),
                analytic(curve).of(d).stream()
                        .mapToLong(orbit -> orbit.polynomial().orElseThrow().degree())
                        .sum());
    }

    @Test
    void publishedPointsAreFound() {
        for (List<String> row : Reference.table("singular-moduli.tsv")) {
            long d = Long.parseLong(row.get(1));
            if (THOROUGH || d % 5 == 0) {
                Optional<IntPolynomial> f = Optional.of(row.get(2))
                        .filter(text -> !text.equals("inf"))
                        .map(Reference::polynomial);
                assertTrue(
                        analytic(ShimuraCurve.named(row.get(0))).of(d).contains(new SingularModulus(d, f)),
                        row::toString);
            }
        }
    }

    /** The first is prime, the class group of the second has exponent 2, and the others are not fundamental. */
    static LongStream classicalDiscriminants() {
        return LongStream.of(-5003, -5460, -2700, -7452, -10_800, -14_400).limit(THOROUGH ? 6 : 3);
    }

    @ParameterizedTest
    @MethodSource("classicalDiscriminants")
    void classicalPolynomialIsThatOfPari(long d) throws Exception {
        assertEquals(
                Pari.run("print(polclass(" + d + "))"),
                List.of(shimura.singularModuli(ShimuraCurve.of(1), d)
                        .get(0)
                        .polynomial()
                        .orElseThrow()
                        .toString()));
    }

    /** The poles are the points of -35 and -7, then no CM points, and the last two squeeze the curve to a dot. */
    @ParameterizedTest
    @CsvSource({"10,1/(7t-64)", "1,1/(t+3375)", "10/w2,(3t+5)/(7t-11)", "1,1728/t", "6,t+10^40", "10,1/(t-10^30)"})
    void methodsAgreeInAnyCoordinate(String name, String coordinate) {
        assertAgree(ShimuraCurve.named(name).inCoordinate(coordinate), THOROUGH ? 130 : 52);
    }

    /** The pole is within 10^-30 of j((1 + sqrt -15) / 2), which is -(191025 + 85995 sqrt 5) / 2. */
    @Test
    void pointMayLieAlmostAtInfinity() {
        BigInteger unit = BigInteger.TEN.pow(30);
        BigInteger twice = unit.multiply(BigInteger.valueOf(191_025))
                .add(unit.multiply(BigInteger.valueOf(85_995))
                        .pow(2)
                        .multiply(BigInteger.valueOf(5))
                        .sqrt());
        ShimuraCurve curve = ShimuraCurve.of(1).inCoordinate("1/(2*10^30*t+" + twice + ")");
        assertEquals(
                shimura.singularModuli(curve, CmMethod.DIAGONAL).of(-15),
                analytic(curve).of(-15, 10));
    }

    /** Curve 10/w2 has the involution -t, and t sqrt(c) is a coordinate of its twist. */
    private ShimuraCurve twist(long c) {
        return shimura.parseCurve("""
                format = 1
                discriminant = 10
                involutions = [2]
                [[elliptic]]
                polynomial = "t^2 + 27*c"
                order = 3
                [[elliptic]]
                polynomial = "t^2 + 2*c"
                order = 2
                [[seed]]
                level = 3
                polynomial = "(60*y^2 + 289*c)*x^4 + (80*y^3 + 1434*c*y)*x^3 + (60*y^4 + 2754*c*y^2 + 3690*c^2)*x^2 \
                + (1434*c*y^3 + 15020*c^2*y)*x + 289*c*y^4 + 3690*c^2*y^2 + 21600*c^3"
                """.replaceAll("\\*c\\b", "*(" + c + ")"));
    }

    @Test
    void usersOwnFileIsMatched() {
        assertAgree(twist(4), 70);
    }

    /** On the twist by 5 the orbit of -35, which is x^2 - 5 on Shimura's model, would fall into two. */
    @ParameterizedTest
    @ValueSource(longs = {5, -1, -43})
    void twistIsReachedThroughItsFullQuotient(long c) {
        assertAgree(twist(c), 70);
    }

    @Test
    void digitsAreThoseOfPari() throws Exception {
        StringBuilder script = new StringBuilder("default(realprecision, 200);\n");
        LocatedModuli classical = analytic(ShimuraCurve.of(1)).of(-479, 60);
        for (CmPoint point : classical.points(0)) {
            script.append("print(abs(ellj(" + gp(point.place()) + ") / "
                    + gp(point.coordinate().orElseThrow()) + " - 1) < 1e-56)\n");
        }
        LocatedModuli compact = analytic(ShimuraCurve.of(26)).upTo(120, 60);
        int count = classical.points(0).size();
        for (int i = 0; i < compact.size(); i++) {
            if (compact.get(i).polynomial().isPresent()) {
                String points = compact.points(i).stream()
                        .map(point -> gp(point.coordinate().orElseThrow()))
                        .collect(Collectors.joining(","));
                script.append("v = [" + points + "]; r = polroots("
                        + compact.get(i).polynomial().get() + ");"
                        + " print(#v == #r && #[z | z <- r, vecmin([abs(z - w) | w <- v])"
                        + " <= abs(z) * 0.71e-59] == #r)\n");
                count++;
            }
        }
        assertEquals(25, classical.points(0).size());
        assertEquals(Collections.nCopies(count, "1"), Pari.run(script.toString()));
    }

    private static String gp(CmPoint.Approximate z) {
        return "(" + z.re().toPlainString() + " + I*(" + z.im().toPlainString() + "))";
    }

    @Test
    void threadsChangeNothingAndProgressIsShown() {
        ShimuraCurve curve = ShimuraCurve.of(10);
        Set<String> stages = new TreeSet<>();
        LocatedModuli one =
                shimura.withThreads(1).singularModuli(curve, CmMethod.AUTO).of(-40_427, 30);
        LocatedModuli many = shimura.withThreads(5)
                .withProgress((stage, done, total) -> stages.add(stage.split(" ", -1)[0]))
                .singularModuli(curve, CmMethod.AUTO)
                .of(-40_427, 30);
        assertEquals(one, many);
        assertEquals(one.points(0), many.points(0));
        assertTrue(stages.containsAll(List.of("refining", "multiplying", "certifying")), stages::toString);
    }

    @TestFactory
    Stream<DynamicTest> longSweep() {
        return Stream.of(DynamicTest.dynamicTest("a large norm", this::largeNormIsFactoredCompletely))
                .filter(test -> THOROUGH);
    }

    /** On curve 6, t is 0 at -24 and infinite at -3. A prime at which d meets e divides de - x^2 for some x. */
    private void largeNormIsFactoredCompletely() {
        long d = -1_504_435;
        SortedMap<BigInteger, Integer> primes =
                shimura.singularModuli(ShimuraCurve.of(6), d).get(0).normFactors();
        assertTrue(primes.lastKey().bitLength() > 20);
        primes.forEach((p, exponent) -> {
            long product = d * (exponent > 0 ? -24 : -3);
            assertTrue(p.isProbablePrime(50));
            assertTrue(LongStream.rangeClosed(0, Integers.sqrt(product))
                    .anyMatch(x -> (product - x * x) % p.longValueExact() == 0));
        });
    }

    @Test
    void discriminantThatCannotFitIsRefusedWithTheMemory() {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> shimura.singularModuli(ShimuraCurve.of(1), -999_999_719))
                .getMessage();
        assertTrue(
                message.matches("discriminant -999999719 is too large: .* needs about \\d+ GB of memory.*"), message);
    }
}
