package org.shimura.math.numerics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Complex numbers in fixed point, for many sums of a few hundred bits, where BigInteger would spend its time on
 * allocation. Digit k has the weight 2^(-24k), and all but the first lie within 2^23. Each digit of all entries is one
 * array of doubles, so the loops vectorise. Entries are changed in place.
 *
 * <p>Entries must stay below 2^23, and multipliers below 4. A column of a product then has two terms within 2^49, two
 * within 2^48 from a leading digit that has grown, and the others within 2^46. So it is exact up to 32 digits.
 */
public final class FixedVector {
    private static final int BITS = 24;
    private static final double BASE = 1 << BITS;

    private final int length;
    private final double[][] re;
    private final double[][] im;

    private FixedVector(int length, int digits) {
        this.length = length;
        re = new double[digits][length];
        im = new double[digits][length];
    }

    /** Returns zeros that can keep so many bits after the point. */
    public static FixedVector zero(int length, int bits) {
        return new FixedVector(length, digitsFor(bits));
    }

    /** The first digit is the integer part, and the last one of a product lacks its carry. */
    private static int digitsFor(int bits) {
        return (bits + BITS - 1) / BITS + 2;
    }

    /** Returns numbers in the form that the right side of a product needs: the integer part is in digit 1. */
    public static FixedVector multipliers(List<BigComplex> values, int bits) {
        FixedVector vector = zero(values.size(), bits);
        for (int i = 0; i < values.size(); i++) {
            BigComplex z = values.get(i).inUnits(-BITS * (vector.re.length - 1));
            split(z.re(), vector.re, i);
            split(z.im(), vector.im, i);
        }
        return vector;
    }

    private static void split(BigInteger value, double[][] digits, int i) {
        BigInteger rest = value;
        for (int k = digits.length - 1; k > 1; k--) {
            digits[k][i] = rest.intValue() & ((1 << BITS) - 1);
            rest = rest.shiftRight(BITS);
        }
        digits[1][i] = rest.doubleValue();
        balance(digits, i, 1);
    }

    private static void balance(double[][] digits, int i, int top) {
        for (int k = digits.length - 1; k > top; k--) {
            double carry = Math.rint(digits[k][i] / BASE);
            digits[k][i] -= carry * BASE;
            digits[k - 1][i] += carry;
        }
    }

    public int length() {
        return length;
    }

    public BigComplex get(int i) {
        BigInteger x = BigInteger.ZERO;
        BigInteger y = BigInteger.ZERO;
        for (int k = 0; k < re.length; k++) {
            x = x.shiftLeft(BITS).add(BigInteger.valueOf((long) re[k][i]));
            y = y.shiftLeft(BITS).add(BigInteger.valueOf((long) im[k][i]));
        }
        return new BigComplex(x, y, -BITS * (re.length - 1));
    }

    /** Returns entry i less entry j of another vector. Doubles reach down to 1000 bits. */
    public Complex difference(int i, FixedVector other, int j) {
        double x = 0;
        double y = 0;
        double weight = 1;
        // From the top, the sums are exact until they have 53 bits, so cancellation loses nothing.
        for (int k = 0; k < re.length; k++, weight /= BASE) {
            x += (re[k][i] - other.re[k][j]) * weight;
            y += (im[k][i] - other.im[k][j]) * weight;
        }
        return new Complex(x, y);
    }

    /** Makes entry i a sign times entry j of another vector. */
    public void set(int i, int sign, FixedVector other, int j) {
        for (int k = 0; k < re.length; k++) {
            re[k][i] = sign * other.re[k][j];
            im[k][i] = sign * other.im[k][j];
        }
    }

    /**
     * Adds to an entry.
     *
     * @throws ArithmeticException if the summand is too large, or no number
     */
    public void add(int i, Complex z) {
        if (!(z.norm() < 0x1p42)) {
            throw new ArithmeticException("an approximation overflowed");
        }
        add(re, i, z.re());
        add(im, i, z.im());
    }

    private static void add(double[][] digits, int i, double value) {
        double rest = value;
        for (double[] digit : digits) {
            digit[i] += Math.rint(rest);
            rest = (rest - Math.rint(rest)) * BASE;
        }
        balance(digits, i, 0);
    }

    /** Multiplies each entry by its multiplier and adds its addend, to some bits. */
    public void multiplyAdd(FixedVector multipliers, FixedVector addends, int bits) {
        multiplyAdd(multipliers, 0, Math.min(re.length, digitsFor(bits)), new double[2][length], (k, x, y) -> {
            for (int i = 0; i < length; i++) {
                x[i] += addends.re[k][i];
                y[i] += addends.im[k][i];
            }
        });
    }

    /** Adds digit k of something to the real and the imaginary parts of a column. */
    private interface Addend {
        void addTo(int k, double[] x, double[] y);
    }

    /** Works on the digits from one to before another. Each needs only those above it, so it goes from the last. */
    private void multiplyAdd(FixedVector multipliers, int from, int to, double[][] column, Addend addend) {
        double[] x = column[0];
        double[] y = column[1];
        for (int k = to - 1; k >= from; k--) {
            addend.addTo(k, x, y);
            for (int j = from; j < k; j++) {
                addProducts(x, re[j], multipliers.re[k - j], -1, im[j], multipliers.im[k - j]);
                addProducts(y, re[j], multipliers.im[k - j], 1, im[j], multipliers.re[k - j]);
            }
            carry(x, re[k], k == from ? 0 : 1 / BASE);
            carry(y, im[k], k == from ? 0 : 1 / BASE);
        }
    }

    private static void addProducts(double[] sum, double[] a, double[] b, double sign, double[] c, double[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] + sign * c[i] * d[i];
        }
    }

    /** Leaves the carry in the column. The top digit has the scale 0, and keeps all. */
    private static void carry(double[] column, double[] digit, double scale) {
        for (int i = 0; i < column.length; i++) {
            digit[i] = column[i] - Math.rint(column[i] * scale) * BASE;
        }
        for (int i = 0; i < column.length; i++) {
            column[i] = Math.rint(column[i] * scale);
        }
    }

    /**
     * Returns the sums of this series at some points, which are multipliers below 0.7, to some bits. Term n needs only
     * the digits between its own leading one and those that the n-th powers of the points make negligible.
     */
    public FixedVector sumAt(FixedVector points, int bits) {
        double size = 1;
        for (int i = 0; i < points.length; i++) {
            size = Math.max(size, 1 + Math.hypot(points.re[1][i], points.im[1][i]));
        }
        double decay = BITS - Math.log(size) / Math.log(2);
        FixedVector sums = new FixedVector(points.length, re.length);
        double[][] column = new double[2][points.length];
        for (int n = Math.min(length - 1, (int) (bits / decay)), leading = re.length; n >= 0; n--) {
            for (int k = leading - 1; k >= 0; k--) {
                leading = re[k][n] != 0 || im[k][n] != 0 ? k : leading;
            }
            int term = n;
            int to = Math.min(re.length, digitsFor(bits - (int) (n * decay)));
            sums.multiplyAdd(points, leading, to, column, (k, x, y) -> {
                addConstant(x, re[k][term]);
                addConstant(y, im[k][term]);
            });
        }
        return sums;
    }

    private static void addConstant(double[] column, double constant) {
        for (int i = 0; i < column.length; i++) {
            column[i] += constant;
        }
    }

    /**
     * Returns the sums of values[s] times roots[ns], for each n, by Cooley and Tukey's recursion. The roots are all
     * powers of one root of unity, each repeated in a vector of multipliers.
     */
    public static List<FixedVector> transform(List<FixedVector> values, List<FixedVector> roots, int bits) {
        return Arrays.asList(transform(values, roots, 0, 1, bits));
    }

    private static FixedVector[] transform(
            List<FixedVector> values, List<FixedVector> roots, int offset, int stride, int bits) {
        FixedVector[] sums = new FixedVector[values.size() / stride];
        int radix = sums.length % 2 == 0 ? 2 : sums.length;
        for (int r = radix - 1; r >= 0; r--) {
            FixedVector[] part = radix == sums.length
                    ? new FixedVector[] {values.get(offset + r * stride)}
                    : transform(values, roots, offset + r * stride, radix * stride, bits);
            for (int n = 0; n < sums.length; n++) {
                if (r == radix - 1) {
                    sums[n] = part[n % part.length].copy();
                } else {
                    sums[n].multiplyAdd(roots.get(n * stride), part[n % part.length], bits);
                }
            }
        }
        return sums;
    }

    private FixedVector copy() {
        FixedVector copy = new FixedVector(length, re.length);
        for (int k = 0; k < re.length; k++) {
            System.arraycopy(re[k], 0, copy.re[k], 0, length);
            System.arraycopy(im[k], 0, copy.im[k], 0, length);
        }
        return copy;
    }

    /** Returns all digits: the first of each real part, and so on, and then those of the imaginary parts. */
    public long[] toWords() {
        return Stream.concat(Stream.of(re), Stream.of(im))
                .flatMapToDouble(DoubleStream::of)
                .mapToLong(digit -> (long) digit)
                .toArray();
    }

    /** Takes the digits of a vector of this shape, from an index on. */
    public void setWords(long[] words, int from) {
        for (int k = 0; k < 2 * re.length; k++) {
            int start = from + k * length;
            Arrays.setAll(k < re.length ? re[k] : im[k - re.length], i -> (double) words[start + i]);
        }
    }
}
