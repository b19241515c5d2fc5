package org.shimura.math.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.internal.Primes;
import org.shimura.math.lifting.Context;

class RealPolynomialTest {
    private final Context context = new Context(Tools.engine("java"), 2, (stage, done, total) -> {});

    /** The roots 1/p and (1 + i)/p, for twenty primes p: the leading coefficient has 283 bits. */
    private RealPolynomial approximation(int bits) {
        List<RealPolynomial> factors = new ArrayList<>();
        primes().forEach(p -> {
            BigComplex root = BigComplex.of(BigInteger.valueOf(p)).inverse(Precision.of(bits + 8));
            factors.add(RealPolynomial.withRoot(root, -bits));
            factors.add(RealPolynomial.withConjugateRoots(
                    context, new BigComplex(root.re(), root.re(), root.exponent()), -bits));
        });
        return RealPolynomial.product(context, factors);
    }

    private static LongStream primes() {
        return LongStream.rangeClosed(3, 73).filter(Primes::isPrime);
    }

    @Test
    void polynomialIsRecognisedFromLessThanTwiceItsBits() {
        IntPolynomial expected = primes().mapToObj(
                        p -> IntPolynomial.of(-1, p).multiply(IntPolynomial.of(2, -2 * p, p * p)))
                .reduce(IntPolynomial.ONE, IntPolynomial::multiply);
        assertEquals(Optional.of(expected), approximation(500).recognise(context));
    }

    @Test
    void tooFewBitsShowNothing() {
        assertEquals(Optional.empty(), approximation(150).recognise(context));
    }

    /** The roots of x^2 - 2, moved by 10^200. */
    @Test
    void rootsFarFromZeroAreToldApart() {
        BigInteger shift = BigInteger.TEN.pow(200);
        IntPolynomial f = IntPolynomial.of(List.of(
                shift.pow(2).subtract(BigInteger.TWO), shift.shiftLeft(1).negate(), BigInteger.ONE));
        double[] roots = PolynomialRoots.of(f, Precision.of(60)).stream()
                .mapToDouble(root ->
                        root.subtract(BigComplex.of(shift), 1000).approximate(0).re())
                .sorted()
                .toArray();
        assertArrayEquals(new double[] {-Math.sqrt(2), Math.sqrt(2)}, roots, 1e-15);
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 504, 505, 1500, 40_000})
    void inverseHasTheBitsThatWereAskedFor(int bits) {
        Random random = new Random(bits);
        for (int kind = 0; kind < 7; kind++) {
            BigInteger re = kind < 2
                    ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(kind))
                    : new BigInteger(bits, random);
            BigComplex z = new BigComplex(re, new BigInteger(bits / (1 + kind), random).negate(), 77 * kind - 300);
            BigComplex defect = z.multiply(z.inverse(Precision.of(context, bits)), Precision.of(3 * bits))
                    .subtract(BigComplex.ONE, 3 * bits);
            assertTrue(defect.magnitude() < 5 - bits);
        }
    }
}
