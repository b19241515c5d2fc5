package org.shimura.math.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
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
            BigComplex root = BigComplex.of(BigInteger.valueOf(p)).inverse(bits + 8);
            factors.add(RealPolynomial.withRoot(root, -bits));
            factors.add(
                    RealPolynomial.withConjugateRoots(new BigComplex(root.re(), root.re(), root.exponent()), -bits));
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
        double[] roots = PolynomialRoots.of(f, 60).stream()
                .mapToDouble(root ->
                        root.subtract(BigComplex.of(shift), 1000).approximate(0).re())
                .sorted()
                .toArray();
        assertArrayEquals(new double[] {-Math.sqrt(2), Math.sqrt(2)}, roots, 1e-15);
    }
}
