package org.shimura.math.residues;

import org.shimura.algebra.LargeField;
import org.shimura.internal.Limbs;
import org.shimura.math.arithmetic.Integers;

/**
 * Residues modulo an odd L as k limbs of 52 bits, lowest first, where 2L is below 2^(52 k). A product is gathered in a
 * <em>sum</em>: an array of columns of weight 2^52, which may exceed 52 bits until they are carried. Offsets count
 * limbs.
 */
public final class Montgomery {
    public static final int BITS = LargeField.LIMB_BITS;
    public static final long MASK = (1L << BITS) - 1;

    /** So many products have halves that add up to less than 2^62. */
    private static final int RUN = 1024;

    public final int limbs;
    private final long[] modulus;

    /** This is -1/L modulo 2^52. */
    private final long factor;

    public Montgomery(LargeField field) {
        limbs = field.width();
        modulus = Limbs.of(field.modulus(), BITS, limbs);
        factor = negatedInverse(modulus[0]);
    }

    /** Returns -1/odd modulo 2^52. */
    static long negatedInverse(long odd) {
        return -Integers.inverseModuloWord(odd) & MASK;
    }

    /** Returns the product of two limbs without its low 52 bits. */
    static long high(long a, long b) {
        return Math.multiplyHigh(a << 6, b << 6);
    }

    /** Returns a sum that is zero. */
    public long[] newSum() {
        return new long[2 * limbs + 2];
    }

    /** Adds a limb times a residue, from a column on. Each column gains less than 2^53. */
    public void addRow(long[] sum, int column, long limb, long[] b, int bAt) {
        long carry = 0;
        for (int j = 0; j < limbs; j++) {
            long other = b[bAt + j];
            sum[column + j] += (limb * other & MASK) + carry;
            carry = high(limb, other);
        }
        sum[column + limbs] += carry;
    }

    /** Adds one product. With k up to 158, this and a reduction leave each column below 2^62. */
    public void addProduct(long[] sum, long[] a, int aAt, long[] b, int bAt) {
        for (int i = 0; i < limbs; i++) {
            addRow(sum, i, a[aAt + i], b, bAt);
        }
    }

    /** Adds the dot product of so many consecutive residues, and carries. */
    public void addProducts(long[] sum, long[] a, int aAt, long[] b, int bAt, int count) {
        for (int first = 0; first < count; first += RUN) {
            int span = Math.min(RUN, count - first) * limbs;
            for (int i = 0; i < limbs; i++) {
                for (int j = 0; j < limbs; j++) {
                    addRun(sum, i + j, a, aAt + first * limbs + i, b, bAt + first * limbs + j, span);
                }
            }
            for (int c = 0; c + 1 < sum.length; c++) {
                sum[c + 1] += sum[c] >>> BITS;
                sum[c] &= MASK;
            }
        }
    }

    private void addRun(long[] sum, int column, long[] a, int aAt, long[] b, int bAt, int span) {
        long wrapped = 0;
        long high = 0;
        for (int t = 0; t < span; t += limbs) {
            wrapped += a[aAt + t] * b[bAt + t];
            high += high(a[aAt + t], b[bAt + t]);
        }
        long low = wrapped - (high << BITS);
        high += low >>> BITS;
        sum[column] += low & MASK;
        sum[column + 1] += high & MASK;
        sum[column + 2] += high >>> BITS;
    }

    /** Writes a sum over 2^(52 steps), modulo L, and clears it. It must be below L times that power. */
    public void reduce(long[] sum, int steps, long[] target, int at) {
        for (int i = 0; i < steps; i++) {
            addRow(sum, i, sum[i] * factor & MASK, modulus, 0);
            sum[i + 1] += sum[i] >>> BITS;
            sum[i] = 0;
        }
        long carry = 0;
        for (int j = 0; j < limbs; j++) {
            carry += sum[steps + j] - modulus[j];
            sum[steps + j] = 0;
            target[at + j] = carry & MASK;
            carry >>= BITS;
        }
        restore(target, at, carry);
    }

    /** Adds a residue to another, in place. */
    public void add(long[] target, int at, long[] b, int bAt) {
        long carry = 0;
        for (int j = 0; j < limbs; j++) {
            carry += target[at + j] + b[bAt + j] - modulus[j];
            target[at + j] = carry & MASK;
            carry >>= BITS;
        }
        restore(target, at, carry);
    }

    public void subtract(long[] target, int at, long[] b, int bAt) {
        long carry = 0;
        for (int j = 0; j < limbs; j++) {
            carry += target[at + j] - b[bAt + j];
            target[at + j] = carry & MASK;
            carry >>= BITS;
        }
        restore(target, at, carry);
    }

    /** Adds L if the borrow is -1, and nothing if it is 0. */
    private void restore(long[] target, int at, long borrow) {
        long carry = 0;
        for (int j = 0; j < limbs; j++) {
            carry += target[at + j] + (modulus[j] & borrow);
            target[at + j] = carry & MASK;
            carry >>= BITS;
        }
    }
}
