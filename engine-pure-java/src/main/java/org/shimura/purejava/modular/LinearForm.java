package org.shimura.purejava.modular;

/**
 * The map (x, y) to ax + by on natural numbers of one length, by transforms, of which those of a and b are kept.
 * Numbers are limbs of {@link #LIMB_BITS} bits, most significant first. An instance belongs to one thread.
 */
public final class LinearForm {
    public static final int LIMB_BITS = 48;

    /** With this many limbs, a coefficient of the form has at most 116 bits, which two primes determine. */
    public static final int MAX_LIMBS = 1 << 19;

    private final int limbs;
    private final Convolution convolution;
    private final long[][] first;
    private final long[][] second;

    public LinearForm(long[] a, long[] b) {
        limbs = a.length;
        convolution = Convolution.overIntegers(116, 2 * limbs - 1);
        first = convolution.transform(a, limbs);
        second = convolution.transform(b, limbs);
    }

    public long[] apply(long[] x, long[] y) {
        long[][] sum = convolution.transform(x, limbs);
        long[][] other = convolution.transform(y, limbs);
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

    private long[] carry(long[][] digits) {
        long radix = convolution.prime(0);
        long[] result = new long[2 * limbs + 1];
        WideSum carry = new WideSum();
        for (int k = result.length - 1; k >= 0; k--) {
            if (k >= 2) {
                carry.add(0, digits[0][k - 2]);
                carry.addProduct(digits[1][k - 2], radix);
            }
            result[k] = carry.takeBits(LIMB_BITS);
        }
        return result;
    }
}
