package org.shimura.math.arithmetic;

import java.math.BigInteger;
import java.util.Optional;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.internal.Leap;
import org.shimura.internal.LehmerGcd;

/** Euclid's algorithm on big integers with Lehmer's speed-up. */
public final class Euclid {

    /** No leap passes over a quotient of more bits. */
    private static final int LEAPT_BITS = 32;

    /** Two consecutive remainders, and their cofactors with respect to the second input. */
    private BigInteger previous;

    private BigInteger remainder;
    private BigInteger previousCofactor = BigInteger.ZERO;
    private BigInteger cofactor = BigInteger.ONE;

    private Euclid(BigInteger residue, BigInteger modulus) {
        previous = modulus;
        remainder = residue.mod(modulus);
    }

    public static BigInteger gcd(BigInteger a, BigInteger b) {
        return LehmerGcd.of(a, b);
    }

    /** Returns the positive lcm of positive integers. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.multiply(b.divide(gcd(a, b)));
    }

    /** Returns the least positive d such that d times the residue has at most that many bits (Wang's method). */
    public static BigInteger denominator(BigInteger residue, BigInteger modulus, int bits) {
        Euclid euclid = new Euclid(residue, modulus);
        euclid.descendTo(bits);
        return euclid.cofactor.abs();
    }

    /**
     * Finds the denominator behind a residue without bounds on the fraction: it comes just before a quotient of more
     * than so many bits (Monagan, 2004). A random residue has one with probability about log(M) / 2^margin.
     */
    public static Optional<BigInteger> denominatorWithMargin(BigInteger residue, BigInteger modulus, int margin) {
        Euclid euclid = new Euclid(residue, modulus);
        while (euclid.previous.bitLength() > margin) {
            if (euclid.previous.bitLength() - euclid.remainder.bitLength() > margin) {
                return Optional.of(euclid.cofactor.abs());
            }
            if (margin <= LEAPT_BITS || euclid.remainder.bitLength() <= Leap.LEADING_BITS || !euclid.leap()) {
                euclid.step();
            }
        }
        return Optional.empty();
    }

    /** Returns the representative of least absolute value. */
    public static BigInteger balanced(BigInteger value, BigInteger modulus) {
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }

    /** Returns the least natural number that is a value modulo one number, and a residue modulo a further prime. */
    public static BigInteger extend(BigInteger value, BigInteger modulus, PrimeField field, long residue) {
        long digit = field.divide(field.subtract(residue, field.reduce(value)), field.reduce(modulus));
        return value.add(modulus.multiply(BigInteger.valueOf(digit)));
    }

    private void descendTo(int bits) {
        while (remainder.bitLength() > bits) {
            Interruption.check();
            if (remainder.bitLength() <= bits + Leap.LEADING_BITS || !leap()) {
                step();
            }
        }
    }

    private void step() {
        BigInteger[] division = previous.divideAndRemainder(remainder);
        BigInteger nextCofactor = previousCofactor.subtract(division[0].multiply(cofactor));
        previous = remainder;
        remainder = division[1];
        previousCofactor = cofactor;
        cofactor = nextCofactor;
    }

    /** Takes all the steps that the leading words determine, and tells whether there was one. */
    private boolean leap() {
        int shift = previous.bitLength() - Leap.LEADING_BITS;
        Leap leap = Leap.of(
                previous.shiftRight(shift).longValue(),
                remainder.shiftRight(shift).longValue());
        if (leap.isEmpty()) {
            return false;
        }
        BigInteger next = combine(leap.c(), previous, leap.d(), remainder);
        previous = combine(leap.a(), previous, leap.b(), remainder);
        remainder = next;
        BigInteger nextCofactor = combine(leap.c(), previousCofactor, leap.d(), cofactor);
        previousCofactor = combine(leap.a(), previousCofactor, leap.b(), cofactor);
        cofactor = nextCofactor;
        return true;
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
