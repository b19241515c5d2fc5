package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.core.curve.Moebius;
import org.shimura.core.lifting.PrimeSupply;
import org.shimura.core.text.Expressions;

/** An input may be a multiple of the first primes of any fixed sequence, and so look small modulo them. */
class PredictablePrimesTest {
    private static final ShimuraCurve TEN = ShimuraCurve.of(10);

    private final Shimura shimura = Reference.on("java");

    static Stream<BigInteger> products() {
        return Stream.of(new PrimeSupply(48), new PrimeSupply(59))
                .flatMap(supply -> Stream.of(supply.fixed(), supply.fixedSplit(-35, 7)))
                .map(PredictablePrimesTest::productOfTheFirst);
    }

    private static BigInteger productOfTheFirst(PrimitiveIterator.OfLong primes) {
        return LongStream.generate(primes::nextLong)
                .limit(3)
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
