package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.algebra.RationalMatrix;
import org.shimura.core.curve.Moebius;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.text.Expressions;
import org.shimura.math.arithmetic.IntegerPolynomials;
import org.shimura.math.lifting.PrimeSupply;

/** An input may be a multiple of the first primes of any fixed sequence, and so look small modulo them. */
class PredictablePrimesTest {
    private static final ShimuraCurve TEN = ShimuraCurve.of(10);

    private final Shimura shimura = Reference.on("java");

    static Stream<BigInteger> products() {
        return Stream.of(new PrimeSupply(48), new PrimeSupply(59))
                .flatMap(supply -> Stream.of(supply.fixed(), supply.fixedSplit(-35, 7)))
                .map(primes -> productOfTheFirst(primes, 3));
    }

    private static BigInteger productOfTheFirst(PrimitiveIterator.OfLong primes, int count) {
        return LongStream.generate(primes::nextLong)
                .limit(count)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @ParameterizedTest
    @MethodSource("products")
    void fibreIsThatOfTheStoredPolynomial(BigInteger q) {
        BigInteger x = q.add(BigInteger.valueOf(3));
        assertEquals(
                Reference.modularPolynomial("10-3").evaluateX(x).primitivePart(),
                shimura.neighbours(TEN, 3, Point.of(Rational.of(x))).polynomial());
    }

    /** The paper's B_12 starts with the row (-22336, 17346), and the second form becomes f_1 + q f_0. */
    @ParameterizedTest
    @MethodSource("products")
    void heckeMatrixFollowsTheCoordinate(BigInteger q) {
        assertEquals(
                Rational.of(BigInteger.valueOf(-22336).subtract(q.multiply(BigInteger.valueOf(17346)))),
                shimura.hecke(TEN.inCoordinate("t + " + q), 12, 7).get(0, 0));
    }

    /** The equations of small levels, which start the Hecke operators of high weight, are lifted too. */
    @Test
    void smallLevelFollowsTheCoordinate() {
        for (int bits : new int[] {48, 59}) {
            String coordinate = "t + " + productOfTheFirst(new PrimeSupply(bits).fixedSplit(-27, 1), 8);
            assertEquals(
                    Optional.of(new Moebius(Expressions.function(coordinate, "t"))
                            .moveRoots(Reference.modularPolynomial("10-7"))),
                    new HeckeData(shimura.engine(), TEN.inCoordinate(coordinate).data()).smallLevel(7));
        }
    }

    /** With f_i' = (t + q)^i f_0, the first row of the matrix is the same polynomial in t. */
    @Test
    void heckeMatrixOfHighWeightFollowsTheCoordinate() {
        BigInteger q = productOfTheFirst(new PrimeSupply(59).fixedSplit(-27, 1), 8);
        RationalMatrix plain = shimura.hecke(TEN, 480, 11);
        RationalMatrix moved = shimura.hecke(TEN.inCoordinate("t + " + q), 480, 11);
        RationalFunction shift = RationalFunction.of(IntPolynomial.of(List.of(q, BigInteger.ONE)));
        assertEquals(
                IntegerPolynomials.overQ(plain.row(0)),
                IntegerPolynomials.overQ(moved.row(0)).compose(shift));
    }

    @ParameterizedTest
    @MethodSource("products")
    void equationAndPointsFollowTheCoordinate(BigInteger q) {
        for (String coordinate : List.of("t + " + q, "t / " + q, "t * " + q)) {
            Moebius change = new Moebius(Expressions.function(coordinate, "t"));
            ShimuraCurve moved = TEN.inCoordinate(coordinate);
            assertEquals(
                    change.moveRoots(Reference.modularPolynomial("10-7")),
                    shimura.modularPolynomial(moved, 7).polynomial());
            // Yang's table.
            IntPolynomial points = change.moveRoots(IntPolynomial.of(500, -164, 25), 2);
            assertEquals(
                    List.of(new SingularModulus(-68, Optional.of(points.primitivePart()))),
                    shimura.singularModuli(moved, -68));
        }
    }
}
