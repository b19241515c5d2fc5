package org.shimura.math.numerics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums in fixed point, against the same sums of BigComplex with many more bits. */
class FixedVectorTest {
    private static final Precision EXACT = Precision.of(700);

    private final Random random = new Random(1);

    private BigComplex number(int magnitude) {
        BigInteger half = BigInteger.ONE.shiftLeft(599);
        return new BigComplex(
                new BigInteger(600, random).subtract(half),
                new BigInteger(600, random).subtract(half),
                magnitude - 600);
    }

    /** Entry n is about 2^(5 - n/2), as the coefficients of a form are. */
    private FixedVector series(int length, int bits) {
        FixedVector series = FixedVector.zero(length, bits);
        for (int n = 0; n < length; n++) {
            for (int shift = 5 - n / 2; shift > -bits; shift -= 50) {
                series.add(n, number(shift).approximate(0));
            }
        }
        return series;
    }

    private static void assertWithin(int bits, BigComplex expected, BigComplex actual) {
        int error = expected.subtract(actual, EXACT).magnitude();
        assertTrue(error < -bits, "the error is 2^" + error);
    }

    @ParameterizedTest
    @CsvSource({"60, 60", "156, 156", "156, 70", "168, 168", "460, 460"})
    void seriesIsSummedToTheBitsThatAreAsked(int kept, int bits) {
        FixedVector series = series(kept, kept);
        List<BigComplex> points = List.of(number(0).times(15).scale(-4), number(-3), BigComplex.ZERO);
        List<BigComplex> factors = List.of(number(2), number(-7), BigComplex.ONE);
        FixedVector sums = series.sumAt(FixedVector.multipliers(points, kept), bits);
        sums.multiplyAdd(FixedVector.multipliers(factors, kept), FixedVector.zero(points.size(), kept), bits);
        BigComplex[] coefficients = new BigComplex[kept];
        Arrays.setAll(coefficients, series::get);
        for (int i = 0; i < points.size(); i++) {
            BigComplex sum = points.get(i).substituteInto(coefficients, EXACT);
            assertWithin(bits - 8, sum.multiply(factors.get(i), EXACT), sums.get(i));
        }
    }

    @ParameterizedTest
    @CsvSource({"7", "64", "96", "160", "224"})
    void transformIsTheValueAtEachRootOfUnity(int length) {
        List<FixedVector> values =
                Stream.generate(() -> series(1, 168)).limit(length).toList();
        BigComplex[] roots = BigComplex.rootOfUnity(length, EXACT).powers(length - 1, EXACT);
        List<FixedVector> transform = FixedVector.transform(
                values,
                Stream.of(roots)
                        .map(root -> FixedVector.multipliers(List.of(root), 168))
                        .toList(),
                168);
        BigComplex[] entries = values.stream().map(value -> value.get(0)).toArray(BigComplex[]::new);
        for (int n = 0; n < length; n++) {
            assertWithin(
                    158,
                    roots[n].substituteInto(entries, EXACT),
                    transform.get(n).get(0));
        }
    }

    @Test
    void turnByAFractionIsARootOfUnity() {
        Precision precision = Precision.of(300);
        BigComplex seventh = BigComplex.ONE.divide(BigComplex.ONE.times(7), EXACT);
        assertWithin(290, BigComplex.rootOfUnity(7, EXACT), new Exponential(precision).turn(seventh));
    }
}
