package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.text.Expressions;

/** The numbers printed in Yang's paper. */
class PaperTest {
    private static final Map<String, String> PRINTED =
            Reference.table("paper.tsv").stream().collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));

    private final ShimuraCurve ten = ShimuraCurve.of(10);

    @ParameterizedTest
    @ValueSource(strings = {"java", "flint"})
    void workedExampleHasTheNumbersOfSectionFour(String engine) {
        WorkedExample example = Reference.on(engine).explain(ten, 7);
        assertEquals(
                Expressions.function("(3t^4-119t^3+3157t^2-7296t+10368)/(16t^2(t-2)^2(t-27)^2)", "t"),
                example.potential());
        assertEquals(
                "1/3 [1, -10/81, -18539/839808, -168605/25509168, -107269219465/46548313473024]",
                series(example.solutions().get(0)));
        assertEquals(
                "2/3 [1, -5/81, -99095/5878656, -8353325/1428513408, -851170821485/385081502367744]",
                series(example.solutions().get(1)));
        List<String> sevenths = List.of(
                "-4",
                "104",
                "-177a + 60500",
                "423a - 102460",
                "-417a + 48562100",
                "(-a^2 + 156628a + 145233723936)/24",
                "(11a^2 - 17897672a - 75168751256976)/84",
                "(a^2 - 14315428a + 407319502919904)/216");
        List<String> powerSums = List.of(
                "-4/7",
                "104/7^3",
                "(305856t^{-1}+36428)/7^5",
                "(14618880t^{-1}-1613416)/7^7",
                "(136909440t^{-1}+33553436)/7^9",
                "(27509870592t^{-2}+52096359168t^{-1}+934073672)/7^{11}",
                "(15396166471680t^{-2}-2162558865600t^{-1}-111965170324)/7^{13}",
                "(18304356630528t^{-2}+78355740427776t^{-1}+4460404162424)/7^{15}");
        for (int m = 1; m <= 8; m++) {
            WorkedExample.Weight step = example.weights().get(m - 1);
            int k = 4 * m;
            assertEquals(1 - k + 3 * (k / 4) + k / 3, step.basis().dimension());
            assertEquals(PRINTED.get("A_" + k), step.seedOperator().toString());
            assertEquals(PRINTED.get("B_" + k), step.operator().toString());
            assertEquals(1, step.newforms().size());
            assertEquals(
                    Expressions.function("2^" + (k / 2 - 1), "a"),
                    step.newforms().get(0).coefficient(2));
            assertEquals(
                    Expressions.function(sevenths.get(m - 1), "a"),
                    step.newforms().get(0).coefficient(7));
            assertEquals(Expressions.function(powerSums.get(m - 1), "t"), step.powerSum());
        }
        assertEquals(Expressions.primitivePolynomial(PRINTED.get("Psi")), example.psi());
        assertEquals(2, example.resultant().factors().size());
        assertEquals(phiSeven(10, PRINTED.get("D10.a_0")), example.result().polynomial());
        assertEquals(
                List.of(-3L, -20L, -27L, -35L, -40L, -52L, -115L, -180L, -280L),
                example.diagonal().stream()
                        .map(factor -> factor.points().discriminant())
                        .toList());
    }

    private static String series(LocalSolution solution) {
        return solution.exponent() + " " + solution.coefficients();
    }

    private static BivariatePolynomial phiSeven(int discriminant, String constantTerm) {
        return BivariatePolynomial.generate(
                        9,
                        j -> Reference.polynomial(j == 0 ? constantTerm : PRINTED.get("D" + discriminant + ".a_" + j)))
                .primitivePart();
    }

    @ParameterizedTest
    @CsvSource({"java,MOMENTS", "java,RESULTANT", "flint,MOMENTS", "flint,RESULTANT"})
    void bothEquationsOfLevelSevenAreAsPrinted(String engine, Method method) {
        Shimura shimura = Reference.on(engine);
        assertEquals(
                phiSeven(10, PRINTED.get("D10.a_0")),
                shimura.modularPolynomial(ten, 7, method).polynomial());

        // For D = 6 the paper's equation is in 1 - t, and a_0 is a fourth power, not a square.
        BivariatePolynomial six = shimura.modularPolynomial(ShimuraCurve.of(6).inCoordinate("1-t"), 7, method)
                .polynomial();
        assertEquals(phiSeven(6, "(" + PRINTED.get("D6.a_0") + ")^2"), six);
        assertNotEquals(phiSeven(6, PRINTED.get("D6.a_0")), six);
    }

    @Test
    void normsOfSingularModuliAreAsPrinted() {
        Shimura shimura = Reference.on("java");
        List<String> keys =
                PRINTED.keySet().stream().filter(key -> key.contains(".norm")).toList();
        assertEquals(26, keys.size());
        for (String key : keys) {
            String[] parts = key.substring(1).split("\\.norm");
            // The paper has 13^4 for 31^2 here; its polynomial is right.
            String printed = key.equals("D10.norm-820") ? PRINTED.get(key).replace("13^4", "31^2") : PRINTED.get(key);
            List<SingularModulus> points =
                    shimura.singularModuli(ShimuraCurve.named(parts[0]), Long.parseLong(parts[1]));
            assertEquals(1, points.size(), key);
            Rational product = Rational.ONE;
            for (Map.Entry<BigInteger, Integer> power :
                    points.get(0).normFactors().entrySet()) {
                assertTrue(power.getKey().isProbablePrime(50));
                product = product.multiply(Rational.of(power.getKey()).pow(power.getValue()));
            }
            assertEquals(Expressions.function(printed, ""), RationalFunction.of(product), key);
        }
    }

    @Test
    void normHasTheSignOfTheProductOfTheRoots() {
        assertEquals(
                List.of(Rational.of(-27, 49), Rational.of(20), Rational.of(1331, 10)),
                Stream.of(
                                IntPolynomial.of(27, 49),
                                IntPolynomial.of(500, -164, 25),
                                IntPolynomial.of(-166375, 64048, -62475, 1250))
                        .map(f -> new SingularModulus(-3, Optional.of(f)).norm().orElseThrow())
                        .toList());
    }
}
