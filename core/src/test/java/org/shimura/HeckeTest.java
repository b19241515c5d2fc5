package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.algebra.RationalMatrix;
import org.shimura.contract.Pari;
import org.shimura.core.text.Expressions;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

class HeckeTest {
    /**
     * Lists, for each classical newform with w_m = moebius(m) for all m in W, the characteristic polynomials of the
     * a_n + n a_p: they fix the coefficients up to one conjugation.
     */
    private static final String ORACLE = """
            invariants(v, f, p) = vector(#v, n, charpoly(Mod(subst(lift(v[n] + n*v[p]), y, a), subst(f, y, a))));
            oracle(D, W, k, p, terms) = {
              my(mf = mfinit([D, k], 0), B = mfeigenbasis(mf), F = mffields(mf), L = List());
              for (i = 1, #B, if (#[m | m <- W, mfatkineigenvalues(mf, m)[i][1] != moebius(m)] == 0,
                listput(L, invariants(mfcoefs(B[i], terms)[^1], F[i], p))));
              Set(L);
            }
            """;

    private final Shimura shimura = Reference.on("java");

    @ParameterizedTest
    @CsvSource({
        "6,24",
        "6,50",
        "10,4",
        "10,6",
        "10,30",
        "14,16",
        "15,18",
        "1,12",
        "1,36",
        "1,120",
        "10/w2,14",
        "15/w15,10",
        "6/w3,20",
        "26,8",
        "210,4"
    })
    void newformsAreThoseOfPari(String name, int weight) throws Exception {
        ShimuraCurve curve = ShimuraCurve.named(name);
        int p = curve.seedLevels().get(0);
        String ours = shimura.newforms(curve, weight, 30).stream()
                .map(form -> "invariants("
                        + form.coefficients().stream().map(c -> c.toString("y")).toList() + ", "
                        + form.field().toString("y") + ", " + p + ")")
                .collect(Collectors.joining(", ", "Set([", "])"));
        String theirs =
                "oracle(" + curve.discriminant() + ", " + curve.involutions() + ", " + weight + ", " + p + ", 30)";
        assertEquals(List.of("1"), Pari.run(ORACLE + "print(" + ours + " == " + theirs + ")"));
    }

    /** Ramanujan's tau(n) beside sigma_11(n), on the basis of weight 12. */
    @ParameterizedTest
    @CsvSource({"1,1,1", "4,-1472,4196353", "6,-6048,362976252", "10,-115920,100048830174"})
    void classicalOperatorHasTauAndSigmaAsEigenvalues(int index, long tau, long sigma) {
        RationalMatrix matrix = shimura.hecke(ShimuraCurve.of(1), 12, index);
        assertEquals(List.of(Rational.of(tau), Rational.ZERO), matrix.row(0));
        assertEquals(Rational.of(sigma), matrix.get(1, 1));
    }

    @Test
    void operatorsObeyTheHeckeRelations() {
        ShimuraCurve curve = ShimuraCurve.of(14);
        RationalMatrix five = shimura.hecke(curve, 40, 5);
        assertEquals(
                shimura.engine().linearAlgebra().multiply(five, shimura.hecke(curve, 40, 101)),
                shimura.hecke(curve, 40, 505));
        RationalMatrix square = shimura.engine().linearAlgebra().multiply(five, five);
        Rational shift = Rational.of(5).pow(39);
        assertEquals(
                RationalMatrix.generate(
                        five.rows(),
                        five.rows(),
                        (i, j) -> square.get(i, j).subtract(i.equals(j) ? shift : Rational.ZERO)),
                shimura.hecke(curve, 40, 25));
    }

    /** The classical curve has the cusp forms and one Eisenstein series. */
    @ParameterizedTest
    @CsvSource({"1800,2", "600,1024", "240,2310"})
    void highWeightHasTheTraceOfPari(int weight, int index) throws Exception {
        RationalMatrix matrix = shimura.hecke(ShimuraCurve.of(1), weight, index);
        Rational trace = IntStream.range(0, matrix.rows())
                .mapToObj(i -> matrix.get(i, i))
                .reduce(Rational.ZERO, Rational::add);
        assertEquals(
                Pari.run("k = " + weight + "; n = " + index
                        + "; print(mfcoef(mftraceform([1, k], 0), n) + sigma(n, k - 1))"),
                List.of(trace.toString()));
    }

    /** Substituted in the equation, a solution leaves nothing below its last term. */
    @Test
    void longSolutionsSolveTheEquation() {
        ShimuraCurve curve = ShimuraCurve.of(206);
        RationalFunction q = shimura.schwarzian(curve);
        FiniteField field =
                new FiniteField(PrimeField.of((1L << 61) - 1), shimura.engine().modular());
        for (LocalSolution solution : shimura.localSolutions(curve, 1000)) {
            FieldVector series = field.vector(
                    solution.coefficients().stream().mapToLong(field::reduce).toArray());
            FieldVector falling = field.vector(LongStream.range(0, 1000)
                    .map(n -> field.add(field.reduce(solution.exponent()), n))
                    .map(r -> field.multiply(r, field.subtract(r, 1)))
                    .toArray());
            // t^2 F'' + t^2 Q F, without the common power of t that the denominator of Q may have.
            RationalFunction scaled = q.multiply(RationalFunction.of(IntPolynomial.X.pow(2)));
            assertEquals(
                    series.times(falling).toSeries().multiply(field.reduce(scaled.denominator())),
                    series.toSeries().multiply(field.reduce(scaled.numerator().negate())));
        }
    }

    @Test
    void weightWithoutFormsIsEmpty() {
        assertEquals(0, shimura.hecke(ShimuraCurve.of(6), 4, 7).rows());
        assertEquals(List.of(), shimura.newforms(ShimuraCurve.of(6), 2, 5));
        assertEquals(List.of(), shimura.newforms(ShimuraCurve.of(1), 4, 1));
    }

    @Test
    void schwarzianIsTheKnownOne() {
        for (List<String> row : Reference.table("curves.tsv")) {
            assertEquals(Expressions.function(row.get(6), "t"), shimura.schwarzian(ShimuraCurve.named(row.get(0))));
        }
        assertEquals(
                Expressions.function("(t^2 - 1968t + 2654208)/(4t^2(t - 1728)^2)", "t"),
                shimura.schwarzian(ShimuraCurve.of(1)));
    }

    /** F'' = -Q F gives the first terms, and Q(1) = 6113/10816 for D = 10. */
    @Test
    void solutionsAtAnOrdinaryPointAreTheStandardOnes() {
        List<LocalSolution> solutions =
                shimura.localSolutions(ShimuraCurve.of(10).inCoordinate("t-1"), 3);
        assertEquals(
                List.of(
                        new LocalSolution(
                                Rational.ZERO, List.of(Rational.ONE, Rational.ZERO, Rational.of(-6113, 2 * 10816))),
                        new LocalSolution(
                                Rational.ONE, List.of(Rational.ONE, Rational.ZERO, Rational.of(-6113, 6 * 10816)))),
                solutions);
    }

    @ParameterizedTest
    @CsvSource({"7,3", "0,3", "-4,3", "2002,3", "12,0", "12,4", "12,1000003"})
    void badWeightOrIndexIsRefused(int weight, int index) {
        assertThrows(IllegalArgumentException.class, () -> shimura.hecke(ShimuraCurve.of(10), weight, index));
    }
}
