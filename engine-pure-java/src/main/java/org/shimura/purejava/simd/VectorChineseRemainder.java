package org.shimura.purejava.simd;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.internal.Limbs;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.residues.DecimalPlaces;
import org.shimura.math.residues.Vectors;

/**
 * Chinese remaindering by Lagrange's formula: the sum of y(p) M / p, where y(p) is the centred quotient of the residue by
 * M / p modulo p. The table of the M / p is in the radix of the result, and is kept for the next call, while memory allows.
 */
public final class VectorChineseRemainder {
    /** The table of so many primes takes 134 MB, and a tree of products is as fast. */
    private static final int MOST_PRIMES = 4096;

    /** With fewer columns, the table does not pay. */
    private static final int LEAST_COLUMNS = 64;

    /** The quotient of a sum by M is read from the places that start so far below the top of M. */
    private static final int LEADING_PLACES = 3;

    /** That quotient errs by less than 2^-38, so its nearest integer is sure unless it is farther than this. */
    private static final double SURE = 0.4999;

    private static SoftReference<VectorChineseRemainder> last = new SoftReference<>(null);

    private final List<PrimeField> fields;
    private final long radix;
    private final DoubleField[] doubleFields;
    private final BigInteger product;
    private final double[][] cofactors;
    private final double[] weights;

    /** The places of M, none negative, with room for those of a sum. */
    private final long[] places;

    private final int firstLeading;
    private final double leading;

    /** Makes a number from a sum and the multiple of M that is nearest to it. */
    private interface Finish<T> {
        T of(double[] sum, long multiple, boolean sure, int column);
    }

    private VectorChineseRemainder(List<PrimeField> fields, long radix) {
        this.fields = List.copyOf(fields);
        this.radix = radix;
        BigInteger all = BigInteger.ONE;
        for (PrimeField field : fields) {
            all = all.multiply(BigInteger.valueOf(field.modulus()));
        }
        product = all;
        long[] digits = radix == BalancedDigits.RADIX ? Limbs.of(all, BalancedDigits.BITS) : DecimalPlaces.of(all);
        places = Arrays.copyOf(digits, digits.length + LongCombination.SPARE_PLACES);
        firstLeading = Math.max(0, digits.length - LEADING_PLACES);
        double[] copy = new double[digits.length];
        Arrays.setAll(copy, k -> (double) digits[k]);
        leading = leading(copy);
        doubleFields = new DoubleField[fields.size()];
        cofactors = new double[fields.size()][];
        weights = new double[fields.size()];
        for (int i = 0; i < weights.length; i++) {
            Interruption.check();
            PrimeField field = fields.get(i);
            long[] cofactor = divide(digits, field);
            cofactors[i] = balance(cofactor);
            doubleFields[i] = new DoubleField(field);
            long residue = Vectors.evaluate(field, Vectors.reduce(field, cofactor), field.reduce(radix));
            weights[i] = doubleFields[i].centre(field.inverse(residue));
        }
    }

    /** Long division by a prime of M. The quotient of a step is below the radix, so its low word is all of it. */
    private long[] divide(long[] dividend, PrimeField field) {
        long p = field.modulus();
        long inverse = Integers.inverseModuloWord(p | 1);
        long shift = field.reduce(radix);
        long[] quotient = new long[dividend.length];
        long rest = 0;
        for (int k = dividend.length - 1; k >= 0; k--) {
            long next = field.reduce(field.multiply(rest, shift) + dividend[k]);
            long multiple = rest * radix + dividend[k] - next;
            quotient[k] = p == 2 ? multiple / 2 : multiple * inverse;
            rest = next;
        }
        return quotient;
    }

    /** Returns a cofactor in places of at most half the radix. It is at most M / 2, so it needs no further place. */
    private double[] balance(long[] number) {
        double[] balanced = new double[number.length];
        long carry = 0;
        for (int k = 0; k < number.length; k++) {
            long sum = number[k] + carry;
            carry = (radix / 2 - sum) >>> (Long.SIZE - 1);
            balanced[k] = (double) (sum - carry * radix);
        }
        return balanced;
    }

    /** Tells whether this method can serve, and is the faster. */
    public static boolean suits(List<PrimeField> fields, int columns) {
        return fields.size() <= MOST_PRIMES && columns >= LEAST_COLUMNS && DoubleField.suits(fields);
    }

    public static List<BigInteger> combine(List<PrimeField> fields, long[][] residues) {
        VectorChineseRemainder table = prepared(fields, BalancedDigits.RADIX);
        return table.combine(residues, (sum, multiple, sure, column) -> {
            BigInteger value = BalancedDigits.subtractMultiple(sum, multiple, table.places);
            return sure ? value : Euclid.balanced(value, table.product);
        });
    }

    /** Returns the places of each number. One that is almost M / 2 in size is left to another method. */
    public static long[][] inDecimal(List<PrimeField> fields, long[][] residues, IntFunction<long[]> column) {
        VectorChineseRemainder table = prepared(fields, DecimalPlaces.RADIX);
        long[] spare = new long[table.places.length];
        return table.combine(residues, (sum, multiple, sure, j) -> sure ? table.decimal(sum, multiple, spare) : column.apply(j))
                .toArray(long[][]::new);
    }

    private static synchronized VectorChineseRemainder prepared(List<PrimeField> fields, long radix) {
        VectorChineseRemainder known = last.get();
        if (known == null || known.radix != radix || !known.fields.equals(fields)) {
            known = new VectorChineseRemainder(fields, radix);
            last = new SoftReference<>(known);
        }
        return known;
    }

    /** A sum is at most 2^11 M. */
    private <T> List<T> combine(long[][] residues, Finish<T> finish) {
        Scratch.recycle();
        int count = residues[0].length;
        List<T> values = new ArrayList<>(count);
        LongCombination combination = new LongCombination(cofactors, radix, count);
        for (int from = 0; from < count; from += combination.lanes) {
            for (int i = 0; i < weights.length; i++) {
                doubleFields[i].load(residues[i], from, combination.multipliers[i]);
                doubleFields[i].scale(combination.multipliers[i], weights[i]);
            }
            double[][] sums = combination.combine(weights.length);
            for (int j = 0; j < sums.length && from + j < count; j++) {
                double quotient = leading(sums[j]) / leading;
                long multiple = (long) (quotient + (quotient < 0 ? -0.5 : 0.5));
                values.add(finish.of(sums[j], multiple, Math.abs(quotient - multiple) < SURE, from + j));
            }
        }
        return Collections.unmodifiableList(values);
    }

    /** Horner's rule, in which each step rounds once, and is within 3 of the whole number over a power of the radix. */
    private double leading(double[] number) {
        double top = 0;
        for (int k = number.length - 1; k >= firstLeading; k--) {
            top = Math.fma(top, (double) radix, number[k]);
        }
        return top;
    }

    /** A negative number comes as its complement. Less 1, that has the places 10^14 - 1 - d of its absolute value. */
    private long[] decimal(double[] sum, long multiple, long[] number) {
        boolean negative = VectorDecimals.carry(sum, multiple, places, number) < 0;
        for (int k = Vectors.valuation(number), lowest = k; negative && k < number.length; k++) {
            number[k] -= k == lowest ? radix : radix - 1;
        }
        return Arrays.copyOf(number, Vectors.degree(number) + 1);
    }
}
