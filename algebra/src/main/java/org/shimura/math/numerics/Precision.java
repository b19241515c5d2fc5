package org.shimura.math.numerics;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.engine.BigIntegers;
import org.shimura.math.lifting.Context;

/**
 * How approximate numbers are multiplied.
 *
 * @param bits to keep, counted from the top of the product
 * @param engine takes the long products, or nothing where all are short
 */
public record Precision(int bits, @Nullable BigIntegers engine) {
    /** BigInteger is faster while the shorter factor has fewer bits. Measured on Gaussian integers of equal length. */
    private static final int LEAST_BITS = 3000;

    /** Returns that for numbers of a few hundred bits. */
    public static Precision of(int bits) {
        return new Precision(bits, null);
    }

    public static Precision of(Context context, int bits) {
        return new Precision(bits, context.engine().integers());
    }

    public Precision with(int otherBits) {
        return new Precision(otherBits, engine);
    }

    /** Returns xy / 2^dropped, to within 2. */
    BigInteger product(BigInteger x, BigInteger y, int dropped) {
        return engine == null || Math.min(x.bitLength(), y.bitLength()) < 2 * LEAST_BITS
                ? x.multiply(y).shiftRight(dropped)
                : engine.leadingProduct(x, y, dropped);
    }

    /** Does the same for the mantissas of complex numbers, and returns the real and the imaginary part. */
    List<BigInteger> product(BigComplex x, BigComplex y, int dropped) {
        if (engine == null || Math.min(x.length(), y.length()) < LEAST_BITS) {
            return List.of(
                    x.re().multiply(y.re()).subtract(x.im().multiply(y.im())).shiftRight(dropped),
                    x.re().multiply(y.im()).add(x.im().multiply(y.re())).shiftRight(dropped));
        }
        return engine.leadingGaussianProduct(x.re(), x.im(), y.re(), y.im(), dropped);
    }
}
