package org.shimura.purejava.simd;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Euclid;

/**
 * Chinese remaindering by Lagrange's formula: the sum of y(p) M / p, where y(p) is the centred quotient of the residue
 * by M / p modulo p. The table of the M / p is kept for the next call, while memory allows.
 */
public final class VectorChineseRemainder {
    /** The table of so many primes takes 134 MB, and a tree of products is as fast. */
    private static final int MOST_PRIMES = 4096;

    /** With fewer columns, the table does not pay. */
    private static final int LEAST_COLUMNS = 64;

    /** The quotient of a sum by M is read from so many leading bits of M. */
    private static final int LEADING_BITS = 40;

    private static SoftReference<VectorChineseRemainder> last = new SoftReference<>(null);

    private final List<PrimeField> fields;
    private final DoubleField[] doubleFields;
    private final BigInteger product;
    private final double[][] cofactors;
    private final double[] weights;
    private final long[] productDigits;
    private final int droppedBits;
    private final long leading;

    private VectorChineseRemainder(List<PrimeField> fields) {
        this.fields = List.copyOf(fields);
        BigInteger all = BigInteger.ONE;
        for (PrimeField field : fields) {
            all = all.multiply(BigInteger.valueOf(field.modulus()));
        }
        product = all;
        int length = BalancedDigits.count(product);
        doubleFields = new DoubleField[fields.size()];
        cofactors = new double[fields.size()][length];
        weights = new double[fields.size()];
        for (int i = 0; i < weights.length; i++) {
            Interruption.check();
            PrimeField field = fields.get(i);
            BigInteger cofactor = product.divide(BigInteger.valueOf(field.modulus()));
            BalancedDigits.balance(cofactor, cofactors[i]);
            doubleFields[i] = new DoubleField(field);
            weights[i] = doubleFields[i].centre(field.inverse(field.reduce(cofactor)));
        }
        double[] digits = BalancedDigits.balanced(product);
        productDigits = new long[length + LongCombination.SPARE_PLACES];
        for (int k = 0; k < length; k++) {
            productDigits[k] = (long) digits[k];
        }
        droppedBits = product.bitLength() - LEADING_BITS;
        leading = product.shiftRight(droppedBits).longValueExact();
    }

    /** Tells whether this method can serve, and is the faster. */
    public static boolean suits(List<PrimeField> fields, int columns) {
        boolean suits = fields.size() <= MOST_PRIMES && columns >= LEAST_COLUMNS;
        for (int i = 0; i < fields.size() && suits; i++) {
            suits = DoubleField.suits(fields.get(i));
        }
        return suits;
    }

    public static List<BigInteger> combine(List<PrimeField> fields, long[][] residues) {
        Scratch.recycle();
        return prepared(fields).combine(residues);
    }

    private static synchronized VectorChineseRemainder prepared(List<PrimeField> fields) {
        VectorChineseRemainder known = last.get();
        if (known == null || !known.fields.equals(fields)) {
            known = new VectorChineseRemainder(fields);
            last = new SoftReference<>(known);
        }
        return known;
    }

    private List<BigInteger> combine(long[][] residues) {
        BigInteger[] values = new BigInteger[residues[0].length];
        LongCombination combination = new LongCombination(cofactors, BalancedDigits.RADIX, values.length);
        for (int from = 0; from < values.length; from += combination.lanes) {
            for (int i = 0; i < weights.length; i++) {
                doubleFields[i].load(residues[i], from, combination.multipliers[i]);
                doubleFields[i].scale(combination.multipliers[i], weights[i]);
            }
            double[][] sums = combination.combine(weights.length);
            for (int j = 0; j < sums.length && from + j < values.length; j++) {
                values[from + j] = balance(sums[j]);
            }
        }
        return List.of(values);
    }

    /** The sum is at most 2^11 M. Its leading bits give the nearest multiple of M, unless it is almost halfway. */
    private BigInteger balance(double[] sum) {
        long top = 0;
        for (int k = Math.max(0, droppedBits / BalancedDigits.BITS - 1); k < sum.length; k++) {
            // The total is below 2^52, so terms may wrap.
            int shift = k * BalancedDigits.BITS - droppedBits;
            long digit = (long) sum[k];
            top += shift < 0 ? digit >> Math.min(-shift, Long.SIZE - 1) : shift < Long.SIZE ? digit << shift : 0;
        }
        BigInteger value =
                BalancedDigits.subtractMultiple(sum, Math.floorDiv(top + leading / 2, leading), productDigits);
        return value.abs().bitLength() < product.bitLength() - 1 ? value : Euclid.balanced(value, product);
    }
}
