package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.math.residues.Vectors;

/** F[x] / (f) by fast products and Newton's division. */
final class TransformedQuotient implements QuotientRing {
    private final TabulatedField modulus;
    private final long[] f;
    private final int n;
    private final PolynomialDivision divisor;

    TransformedQuotient(TabulatedField modulus, long[] f) {
        this.modulus = modulus;
        this.f = f;
        n = f.length - 1;
        divisor = new PolynomialDivision(modulus, f);
    }

    private long[] reduce(long[] product) {
        return Arrays.copyOf(divisor.remainder(Coefficients.trim(product)), n);
    }

    @Override
    public long[] powerOfX(long exponent) {
        long[] power = {1};
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            long[] trimmed = Coefficients.trim(power);
            long[] square = Multiplication.full(modulus, trimmed, trimmed);
            long[] product = new long[square.length + 1];
            System.arraycopy(square, 0, product, (exponent & bit) == 0 ? 0 : 1, square.length);
            power = reduce(product);
        }
        return Arrays.copyOf(power, n);
    }

    @Override
    public long[][] powers(long[] h, int count) {
        long[][] powers = new long[count][];
        for (int k = 0; k < count; k++) {
            powers[k] = reduce(k == 0 ? new long[] {1} : Multiplication.full(modulus, powers[k - 1], h));
        }
        return powers;
    }

    /** A form is the expansion at infinity of g / f for one g, and multiplying its argument by h multiplies g by h. */
    @Override
    public long[][] transposedPowers(long[] form, long[] h, int count) {
        long[] reversed = Vectors.reverse(f);
        FixedFactor expansion = new FixedFactor(modulus, PolynomialDivision.inverseSeries(modulus, reversed, n));
        long[] g = Vectors.reverse(Multiplication.low(modulus, form, reversed, n));
        long[][] forms = new long[count][];
        for (int k = 0; k < count; k++) {
            g = k == 0 ? g : reduce(Multiplication.full(modulus, g, h));
            forms[k] = expansion.times(Vectors.reverse(g));
        }
        return forms;
    }
}
