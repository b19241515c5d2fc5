package org.shimura.math.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.shimura.algebra.LargeField;
import org.shimura.math.residues.Montgomery;

/**
 * A prime L of more than a word. Products are {@link Montgomery}'s, which divide by R = 2^(52 (k + 1)), so one factor
 * is first multiplied by R. The spare limb in R lets a dot product of any length take one reduction.
 */
final class LimbArithmetic implements Arithmetic {
    /** From this length on, a dot product is faster limb by limb than term by term. */
    private static final int LONG_DOT = 4;

    private final LargeField field;
    private final Montgomery limbs;
    private final int k;

    /** R^2 modulo L. */
    private final long[] square;

    LimbArithmetic(LargeField field) {
        this.field = field;
        limbs = new Montgomery(field);
        k = field.width();
        square = field.reduce(List.of(BigInteger.ONE.shiftLeft(2 * Montgomery.BITS * (k + 1))));
    }

    @Override
    public int width() {
        return k;
    }

    @Override
    public BigInteger characteristic() {
        return field.modulus();
    }

    @Override
    public long[] encode(long[] integers) {
        if (field.modulus().bitLength() <= Long.SIZE) {
            return encode(LongStream.of(integers).mapToObj(BigInteger::valueOf).toList());
        }
        long[] f = new long[integers.length * k];
        long[] size = new long[k];
        for (int i = 0; i < integers.length; i++) {
            long magnitude = Math.abs(integers[i]);
            size[0] = magnitude & Montgomery.MASK;
            size[1] = magnitude >>> Montgomery.BITS;
            if (integers[i] < 0) {
                limbs.subtract(f, i * k, size, 0);
            } else {
                System.arraycopy(size, 0, f, i * k, k);
            }
        }
        return f;
    }

    @Override
    public long[] encode(List<BigInteger> integers) {
        return field.reduce(integers);
    }

    @Override
    public List<BigInteger> decode(long[] f) {
        return field.lift(f);
    }

    @Override
    public long[] add(long[] f, long[] g) {
        long[] sum = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int at = 0; at < g.length; at += k) {
            limbs.add(sum, at, g, at);
        }
        return sum;
    }

    @Override
    public long[] subtract(long[] f, long[] g) {
        long[] difference = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int at = 0; at < g.length; at += k) {
            limbs.subtract(difference, at, g, at);
        }
        return difference;
    }

    @Override
    public long[] scale(long[] f, long[] scalar) {
        return products(f, timesRadix(scalar), 0);
    }

    @Override
    public long[] pointwise(long[] f, long[] g) {
        return products(timesRadix(f), g, 1);
    }

    @Override
    public UnaryOperator<long[]> multiplier(long[] g) {
        long[] scaled = timesRadix(g);
        return f -> products(f, scaled, 1);
    }

    /** Multiplies each entry by R. */
    long[] timesRadix(long[] f) {
        return products(f, square, 0);
    }

    private long[] products(long[] f, long[] g, int step) {
        long[] product = new long[f.length];
        long[] sum = limbs.newSum();
        for (int at = 0; at < f.length; at += k) {
            limbs.addProduct(sum, f, at, g, step * at);
            limbs.reduce(sum, k + 1, product, at);
        }
        return product;
    }

    @Override
    public long[] inverse(long[] element) {
        return encode(List.of(decode(element).get(0).modInverse(field.modulus())));
    }

    @Override
    public void dot(long[] f, int fFrom, long[] g, int gFrom, int length, long[] target, int at) {
        long[] sum = limbs.newSum();
        dotOverRadix(sum, f, fFrom * k, g, gFrom * k, length, target, at * k);
        dotOverRadix(sum, target, at * k, square, 0, 1, target, at * k);
    }

    /** Writes a dot product divided by R, by way of a sum that is zero. The places count limbs. */
    void dotOverRadix(long[] sum, long[] f, int fAt, long[] g, int gAt, int length, long[] target, int at) {
        if (length >= LONG_DOT) {
            limbs.addProducts(sum, f, fAt, g, gAt, length);
        } else {
            // Three products and a reduction add up to less than (8k + 2) 2^52 in a column, which is below 2^63.
            for (int t = 0; t < length; t++) {
                limbs.addProduct(sum, f, fAt + t * k, g, gAt + t * k);
            }
        }
        limbs.reduce(sum, k + 1, target, at);
    }
}
