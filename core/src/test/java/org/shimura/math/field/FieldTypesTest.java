package org.shimura.math.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.contract.Tools;

class FieldTypesTest {
    private final FiniteField field =
            new FiniteField(PrimeField.of(1_000_003), Tools.engine("java").modular());

    private FieldPolynomial polynomial(long... coefficients) {
        return field.reduce(IntPolynomial.of(coefficients));
    }

    @Test
    void aPolynomialDropsItsFinalZerosAndASeriesKeepsThem() {
        assertEquals(1, field.polynomial(1, 2, 0, 0).degree());
        assertEquals(
                field.vector(1, 2, 0, 0), field.polynomial(1, 2).toSeries(4).terms());
    }

    @Test
    void shiftingExpandsBinomials() {
        assertEquals(polynomial(8, 12, 6, 1), polynomial(0, 0, 0, 1).shift(2));
    }

    /** The inverse of e - e^2 has the Catalan numbers. */
    @Test
    void reversionInvertsComposition() {
        FieldSeries w = polynomial(0, 1, -1).toSeries(7);
        assertEquals(field.vector(0, 1, 1, 2, 5, 14, 42), w.revert().terms());
        assertEquals(polynomial(0, 1).toSeries(7), w.compose(w.revert()));
    }

    @Test
    void aSumOfProductsIsThatOverTheIntegers() {
        IntPolynomial[] f = {IntPolynomial.of(1, -2), IntPolynomial.ZERO, IntPolynomial.of(3, 0, 5)};
        IntPolynomial[] g = {IntPolynomial.of(7, 1, 1, 4), IntPolynomial.X, IntPolynomial.of(-9)};
        assertEquals(
                field.reduce(f[0].multiply(g[0]).add(f[2].multiply(g[2]))),
                FieldPolynomial.sumOfProducts(
                        Arrays.stream(f).map(field::reduce).toArray(FieldPolynomial[]::new),
                        Arrays.stream(g).map(field::reduce).toArray(FieldPolynomial[]::new)));
    }

    /** The roots of t^2 - t - 1 have the Lucas numbers for power sums, and their squares solve t^2 - 3t + 1. */
    @Test
    void powerSumsGoBothWays() {
        FieldPolynomial golden = polynomial(-1, -1, 1);
        assertEquals(field.vector(2, 1, 3, 4, 7, 11), PowerSums.of(golden, 6));
        assertEquals(golden, PowerSums.polynomial(field.vector(2, 1, 3)));
        assertEquals(polynomial(1, -3, 1), PowerSums.characteristicPolynomial(polynomial(1, 1), golden));
    }

    @Test
    void theInterpolatorTakesValuesToCoefficients() {
        FieldVector points = field.vector(0, 2, 5);
        assertEquals(field.vector(4, 0, 3), FieldMatrix.interpolator(points).apply(field.vector(4, 16, 79)));
    }

    @Test
    void aVanishingDenominatorIsAnUnluckyPrime() {
        assertThrows(UnluckyPrimeException.class, () -> field.reduce(Rational.of(1, 1_000_003)));
        assertThrows(UnluckyPrimeException.class, () -> field.vector(1, 0).inverses());
        assertThrows(
                UnluckyPrimeException.class, () -> polynomial(1).toSeries(3).divide(polynomial(0, 1)));
        assertThrows(UnluckyPrimeException.class, () -> polynomial(1).remainder(polynomial()));
    }

    /** Level 21,000 can have degree 57,600, whose square is no int. */
    @Test
    void triangleIsIndexedBeyondTheSquareRootOfAnInt() {
        assertEquals(1_658_966_401, Triangle.length(57_600));
        assertEquals(1_658_966_400, Triangle.index(57_600, 57_600));
        assertThrows(ArithmeticException.class, () -> Triangle.length(70_000));
    }
}
