package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Workers;
import org.shimura.internal.Primes;
import org.shimura.math.multimodular.Sizes;

/**
 * The leading bits of long products, by {@link IntegerConvolution} of their digits. Each result is the product over
 * 2^dropped, to within 2. Digits are balanced about 0, so rounding errors grow like the root of their number. Where
 * they show all the same, as with periodic digits, the product is taken again with smaller digits.
 */
public final class FourierProduct {

    private static final double TOLERANCE = 0.25;

    /** The bits of a digit. */
    private final int width;

    private volatile boolean doubtful;

    private FourierProduct(int width) {
        this.width = width;
    }

    /** Two digits of w bits, t such terms and the transform's own error must leave two bits of a double's 53. */
    private static <T> T reliably(long terms, Function<FourierProduct, T> computation) {
        for (int width = (94 - Primes.bitLength(terms / 20)) / 4; ; width -= 2) {
            FourierProduct product = new FourierProduct(Math.min(width, 21));
            T result = computation.apply(product);
            if (!product.doubtful) {
                return result;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    static BigInteger of(BigInteger x, BigInteger y, int dropped) {
        int shorter = Math.min(x.bitLength(), y.bitLength());

        return reliably(shorter, product -> {
            int count = product.digits(x.bitLength()) + product.digits(y.bitLength());
            int length = IntegerConvolution.length((count + 1) / 2);
            double[] f = product.cut(x, new double[2 * length], 0);
            double[] g = x == y ? f : product.cut(y, new double[2 * length], 0);
            return product.assemble(f, 0, count, IntegerConvolution.multiply(f, g, length), dropped);
        });
    }

    /** Returns the real and the imaginary part of (a + bi)(c + di). */
    @SuppressWarnings("ReferenceEquality")
    static List<BigInteger> of(BigInteger a, BigInteger b, BigInteger c, BigInteger d, int dropped) {
        int bitsX = Math.max(a.bitLength(), b.bitLength());
        int bitsY = Math.max(c.bitLength(), d.bitLength());
        return reliably(Math.min(bitsX, bitsY), product -> {
            int count = product.digits(bitsX) + product.digits(bitsY);
            int length = IntegerConvolution.length(count);
            double[] f = product.cut(a, b, length);
            int scale = IntegerConvolution.multiply(f, a == c && b == d ? f : product.cut(c, d, length), length);
            return List.of(
                    product.assemble(f, 0, count, scale, dropped), product.assemble(f, length, count, scale, dropped));
        });
    }

    /** Multiplies nonzero polynomials by Kronecker's substitution. */
    public static IntPolynomial of(IntPolynomial x, IntPolynomial y, int dropped, Workers workers) {
        BigInteger[] result = new BigInteger[x.degree() + y.degree() + 1];
        int bitsX = Sizes.height(x);
        int bitsY = Sizes.height(y);
        return reliably(Math.min(bitsX, bitsY) * (Math.min(x.degree(), y.degree()) + 1L), product -> {
            int slot = product.digits(bitsX) + product.digits(bitsY);
            int length = IntegerConvolution.length(((long) slot * result.length + 1) / 2);
            double[] f = new double[Math.multiplyExact(2, length)];
            double[] g = new double[f.length];
            long work = 4L * f.length;
            workers.forEach(x.degree() + 1, work, i -> product.cut(x.coefficient(i), f, i * slot));
            workers.forEach(y.degree() + 1, work, i -> product.cut(y.coefficient(i), g, i * slot));
            int scale = IntegerConvolution.multiply(workers, f, g, length);
            workers.forEach(result.length, work, i -> result[i] = product.assemble(f, i * slot, slot, scale, dropped));
            return IntPolynomial.of(List.of(result));
        });
    }

    private int digits(int bits) {
        return bits / width + 1;
    }

    private double[] cut(BigInteger re, BigInteger im, int length) {
        return cut(im, cut(re, new double[2 * length], 0), length);
    }

    /** Each field of the two's complement is read with a sign, and lends its top bit to the next. */
    private double[] cut(BigInteger value, double[] target, int from) {
        byte[] bytes = value.toByteArray();
        int end = from + digits(value.bitLength());
        int unused = Long.SIZE - width;
        int next = bytes.length - 1;
        long sign = bytes[0] >> 7;
        long buffer = 0;
        int held = 0;
        long borrow = 0;
        for (int i = from; i < end; i++) {
            if (held < width) {
                buffer |= (next >= 3 ? word(bytes, next - 3) : topWord(bytes, next, sign)) << held;
                next -= Integer.BYTES;
                held += Integer.SIZE;
            }
            long digit = buffer << unused >> unused;
            target[i] = (double) (digit + borrow);
            borrow = digit >>> 63;
            buffer >>>= width;
            held -= width;
        }
        return target;
    }

    private static long word(byte[] bytes, int at) {
        return (bytes[at] & 0xffL) << 24
                | (bytes[at + 1] & 0xff) << 16
                | (bytes[at + 2] & 0xff) << 8
                | (bytes[at + 3] & 0xff);
    }

    private static long topWord(byte[] bytes, int last, long sign) {
        long word = sign;
        for (int i = 0; i <= last; i++) {
            word = word << Byte.SIZE | (bytes[i] & 0xff);
        }
        return word & 0xffff_ffffL;
    }

    /** A term is below 2^53, so those that start over 56 bits below the result's last bit do not count. */
    private BigInteger assemble(double[] terms, int from, int count, int scale, int dropped) {
        int skipped = Math.min(count, Math.max(0, dropped - 56) / width);
        int words = (count - skipped + 2) * width / Integer.SIZE + 1;
        byte[] bytes = new byte[Integer.BYTES * words];
        double inverse = 1.0 / scale;
        long mask = (1L << width) - 1;
        long carry = 0;
        long buffer = 0;
        int held = 0;
        boolean suspect = false;
        for (int i = from + skipped, at = bytes.length; at > 0; i++) {
            if (i < from + count) {
                double term = terms[i] * inverse;
                double nearest = Math.rint(term);
                suspect |= Math.abs(term - nearest) > TOLERANCE;
                carry += (long) nearest;
            }
            buffer |= (carry & mask) << held;
            carry >>= width;
            held += width;
            if (held >= Integer.SIZE) {
                at -= Integer.BYTES;
                bytes[at] = (byte) (buffer >>> 24);
                bytes[at + 1] = (byte) (buffer >>> 16);
                bytes[at + 2] = (byte) (buffer >>> 8);
                bytes[at + 3] = (byte) buffer;
                buffer >>>= Integer.SIZE;
                held -= Integer.SIZE;
            }
        }
        if (suspect) {
            doubtful = true;
        }
        return new BigInteger(bytes).shiftRight(dropped - skipped * width);
    }
}
