package org.shimura.internal;

import java.math.BigInteger;
import java.util.Optional;

/** Euclid's algorithm on big integers with Lehmer's speed-up (Knuth, volume 2, algorithm 4.5.2 L). */
public final class Euclid {
    private static final int LEADING_BITS = 61;

    /** No leap passes over a quotient of more bits. */
    private static final int LEAPT_BITS = 32;

    /** Two consecutive remainders, and their cofactors with respect to the second input. */
    private BigInteger previous;

    private BigInteger remainder;
    private BigInteger previousCofactor = BigInteger.ZERO;
    private BigInteger cofactor;

    /** A cofactor of 0 stays 0 and costs nothing. */
    private Euclid(BigInteger larger, BigInteger smaller, BigInteger cofactor) {
        previous = larger;
        remainder = smaller;
        this.cofactor = cofactor;
    }

    public static BigInteger gcd(BigInteger a, BigInteger b) {
        Euclid euclid = new Euclid(a.abs().max(b.abs()), a.abs().min(b.abs()), BigInteger.ZERO);
        euclid.descendTo(0);
        return euclid.previous;
    }

    /** Returns the positive lcm of positive integers. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.multiply(b.divide(gcd(a, b)));
    }

    /** Returns the least positive d such that d times the residue has at most that many bits (Wang's method). */
    public static BigInteger denominator(BigInteger residue, BigInteger modulus, int bits) {
        Euclid euclid = new Euclid(modulus, residue.mod(modulus), BigInteger.ONE);
        euclid.descendTo(bits);
        return euclid.cofactor.abs();
    }

    /**
     * Finds the denominator behind a residue without bounds on the fraction: it comes just before a quotient of more
     * than so many bits (Monagan, 2004). A random residue has one with probability about log(M) / 2^margin.
     */
    public static Optional<BigInteger> denominatorWithMargin(BigInteger residue, BigInteger modulus, int margin) {
        Euclid euclid = new Euclid(modulus, residue.mod(modulus), BigInteger.ONE);
        while (euclid.previous.bitLength() > margin) {
            if (euclid.previous.bitLength() - euclid.remainder.bitLength() > margin) {
                return Optional.of(euclid.cofactor.abs());
            }
            if (margin <= LEAPT_BITS || euclid.remainder.bitLength() <= LEADING_BITS || !euclid.leap()) {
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

    private void descendTo(int bits) {
        while (remainder.bitLength() > bits) {
            Interruption.check();
            if (remainder.bitLength() <= bits + LEADING_BITS || !leap()) {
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
        int shift = previous.bitLength() - LEADING_BITS;
        long u = previous.shiftRight(shift).longValue();
        long v = remainder.shiftRight(shift).longValue();
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (v + c != 0 && v + d != 0) {
            long quotient = (u + a) / (v + c);
            if (quotient != (u + b) / (v + d)) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextV = u - quotient * v;
            a = c;
            b = d;
            u = v;
            c = nextC;
            d = nextD;
            v = nextV;
        }
        if (b == 0) {
            return false;
        }
        BigInteger next = combine(c, previous, d, remainder);
        previous = combine(a, previous, b, remainder);
        remainder = next;
        BigInteger nextCofactor = combine(c, previousCofactor, d, cofactor);
        previousCofactor = combine(a, previousCofactor, b, cofactor);
        cofactor = nextCofactor;
        return true;
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
