package org.shimura.flint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.internal.Primes;

/** Input that misleads the first primes of the modular gcd. */
class UnluckyGcdTest {
    private static final List<BigInteger> PRIMES = LongStream.iterate(1L << Primes.FAST_BITS, Primes::fourierPrimeBelow)
            .skip(1)
            .mapToObj(BigInteger::valueOf)
            .limit(3)
            .toList();
    private static final BigInteger ALL = PRIMES.stream().reduce(BigInteger.ONE, BigInteger::multiply);
    private static final IntPolynomial X = IntPolynomial.X;

    /** The cofactors x and x + shift are coprime, but agree modulo the primes that divide the shift. */
    private static void check(IntPolynomial common, BigInteger shift) {
        IntPolynomial other = common.multiply(X.add(IntPolynomial.constant(shift)));
        assertEquals(common, Tools.engine("flint").polynomials().gcd(common.multiply(X), other));
    }

    @Test
    void imagesOfTooHighADegreeAreDroppedWheneverTheyCome() {
        IntPolynomial common = X.pow(6).add(IntPolynomial.constant(BigInteger.TEN.pow(90)));
        PRIMES.forEach(prime -> check(common, prime));
        check(common, ALL);
        check(X.pow(6).add(IntPolynomial.ONE), ALL);
    }

    @Test
    void primesThatDivideTheLeadingCoefficientArePassedOver() {
        check(X.pow(6).multiply(ALL).add(IntPolynomial.ONE), BigInteger.ONE);
    }

    @Test
    void liftThatSettlesTooEarlyIsNotReturned() {
        check(X.pow(6).add(X.multiply(ALL)).add(IntPolynomial.ONE), BigInteger.ONE);
    }
}
