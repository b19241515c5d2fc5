package org.shimura.math.numerics;

import java.math.BigInteger;

/** The complex number (re + i im) / 2^bits. Operands share their number of bits, and results are truncated to it. */
public record Fixed(BigInteger re, BigInteger im, int bits) {
    public static Fixed of(long value, int bits) {
        return of(BigInteger.valueOf(value), bits);
    }

    public static Fixed of(BigInteger value, int bits) {
        return new Fixed(value.shiftLeft(bits), BigInteger.ZERO, bits);
    }

    /** Returns z / 2^shift. */
    public static Fixed of(Complex z, int shift, int bits) {
        BigComplex exact = BigComplex.of(z, -shift).inUnits(-bits);
        return new Fixed(exact.re(), exact.im(), bits);
    }

    /** Returns the square root of an integer, in the upper half plane if that is negative. */
    public static Fixed sqrt(long value, int bits) {
        BigInteger root =
                BigInteger.valueOf(Math.abs(value)).shiftLeft(2 * bits).sqrt();
        return value < 0 ? new Fixed(BigInteger.ZERO, root, bits) : new Fixed(root, BigInteger.ZERO, bits);
    }

    /** Returns exp(2 pi i / order), by Newton's iteration from the double. */
    public static Fixed rootOfUnity(int order, int bits) {
        Fixed root = of(Complex.polar(1, 2 * Math.PI / order), 0, bits);
        for (int known = 32; known < 2 * bits; known *= 2) {
            Fixed power = root.pow(order);
            root = root.subtract(root.multiply(power.subtract(of(1, bits))).divide(power.times(order)));
        }
        return root;
    }

    public Fixed add(Fixed other) {
        return new Fixed(re.add(other.re), im.add(other.im), bits);
    }

    public Fixed subtract(Fixed other) {
        return new Fixed(re.subtract(other.re), im.subtract(other.im), bits);
    }

    public Fixed times(long factor) {
        BigInteger big = BigInteger.valueOf(factor);
        return new Fixed(re.multiply(big), im.multiply(big), bits);
    }

    public Fixed multiply(Fixed other) {
        return new Fixed(
                re.multiply(other.re).subtract(im.multiply(other.im)).shiftRight(bits),
                re.multiply(other.im).add(im.multiply(other.re)).shiftRight(bits),
                bits);
    }

    public Fixed divide(Fixed other) {
        BigInteger norm = other.norm();
        return new Fixed(
                re.multiply(other.re).add(im.multiply(other.im)).shiftLeft(bits).divide(norm),
                im.multiply(other.re)
                        .subtract(re.multiply(other.im))
                        .shiftLeft(bits)
                        .divide(norm),
                bits);
    }

    public Fixed pow(int exponent) {
        if (exponent == 0) {
            return of(1, bits);
        }
        Fixed half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    public Fixed conjugate() {
        return new Fixed(re, im.negate(), bits);
    }

    /** Returns the squared absolute value times 4^bits. */
    public BigInteger norm() {
        return re.multiply(re).add(im.multiply(im));
    }

    /** Returns about log2 of the absolute value. */
    public int magnitude() {
        return Math.max(re.bitLength(), im.bitLength()) - bits;
    }

    /** Returns this times 2^shift. */
    public Complex approximate(int shift) {
        return toFloating().approximate(-shift);
    }

    public BigComplex toFloating() {
        return new BigComplex(re, im, -bits);
    }

    /** Returns the sum of the first terms of a power series here. */
    public Fixed substituteInto(Fixed[] series, int terms) {
        Fixed sum = series[terms - 1];
        for (int n = terms - 2; n >= 0; n--) {
            sum = sum.multiply(this).add(series[n]);
        }
        return sum;
    }
}
