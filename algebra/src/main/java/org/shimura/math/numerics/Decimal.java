package org.shimura.math.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.shimura.algebra.Rational;

/**
 * A complex number in decimal.
 *
 * @param re its real part
 * @param im its imaginary part, to the same decimal place
 */
public record Decimal(BigDecimal re, BigDecimal im) implements Comparable<Decimal> {
    /** Returns the bits that decide so many digits, but for a number that lies within 2^-40 of a tie. */
    public static int bitsFor(int digits) {
        return digits * 10 / 3 + 48;
    }

    /** Rounds so that the larger part has that many significant digits. */
    public static Decimal of(BigComplex z, int digits) {
        BigComplex top = z.round(bitsFor(digits));
        MathContext precision = new MathContext(digits + 16);
        BigDecimal unit = z.isZero() ? BigDecimal.ONE : BigDecimal.valueOf(2).pow(top.exponent(), precision);
        return rounded(new BigDecimal(top.re()).multiply(unit), new BigDecimal(top.im()).multiply(unit), digits);
    }

    public static Decimal of(Rational x, int digits) {
        BigDecimal value = new BigDecimal(x.numerator())
                .divide(new BigDecimal(x.denominator()), new MathContext(digits, RoundingMode.HALF_EVEN));
        return rounded(value, BigDecimal.ZERO, digits);
    }

    private static Decimal rounded(BigDecimal re, BigDecimal im, int digits) {
        BigDecimal larger = re.abs().max(im.abs()).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int scale = larger.scale() - larger.precision() + digits;
        return new Decimal(part(re, scale), part(im, scale));
    }

    private static BigDecimal part(BigDecimal value, int scale) {
        BigDecimal rounded = value.setScale(scale, RoundingMode.HALF_EVEN);
        return rounded.signum() == 0 ? BigDecimal.ZERO : rounded;
    }

    @Override
    public int compareTo(Decimal other) {
        int order = re.compareTo(other.re);
        return order != 0 ? order : im.compareTo(other.im);
    }
}
