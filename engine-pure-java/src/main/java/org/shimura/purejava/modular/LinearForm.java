package org.shimura.purejava.modular;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.shimura.internal.Limbs;

/**
 * The map (x, y) to ax + by on natural numbers of one length, by transforms, of which those of a and b are kept.
 * An instance belongs to one thread.
 */
public final class LinearForm implements BinaryOperator<BigInteger> {
    public static final int LIMB_BITS = 48;

    /** With this many limbs, a coefficient of the form has at most 116 bits, which two primes determine. */
    public static final int MAX_LIMBS = 1 << 19;

    private final int limbs;
    private final Convolution convolution;
    private final long[][] first;
    private final long[][] second;

    public LinearForm(BigInteger a, BigInteger b, int limbs) {
        this.limbs = limbs;
        convolution = Convolution.overIntegers(116, 2 * limbs - 1);
        first = transform(a);
        second = transform(b);
    }

    private long[][] transform(BigInteger x) {
        return convolution.transform(Limbs.of(x, LIMB_BITS, limbs), limbs);
    }

    @Override
    public BigInteger apply(BigInteger x, BigInteger y) {
        long[][] sum = transform(x);
        long[][] other = transform(y);
        convolution.multiply(sum, first);
        convolution.multiply(other, second);
        for (int i = 0; i < sum.length; i++) {
            add(sum[i], other[i]);
        }
        return carry(convolution.digits(sum, 2 * limbs - 1));
    }

    private static void add(long[] sum, long[] other) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += other[k];
        }
    }

    private BigInteger carry(long[][] digits) {
        long radix = convolution.prime(0);
        long[] result = new long[2 * limbs + 1];
        WideSum carry = new WideSum();
        for (int k = 0; k < result.length; k++) {
            if (k < digits[0].length) {
                carry.add(0, digits[0][k]);
                carry.addProduct(digits[1][k], radix);
            }
            result[k] = carry.takeBits(LIMB_BITS);
        }
        return Limbs.join(result, 0, result.length, LIMB_BITS);
    }
}
