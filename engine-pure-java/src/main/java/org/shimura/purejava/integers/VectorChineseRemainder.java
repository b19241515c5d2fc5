package org.shimura.purejava.integers;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.shimura.algebra.PrimeField;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.residues.DecimalPlaces;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.simd.BalancedDigits;
import org.shimura.purejava.simd.DoubleField;
import org.shimura.purejava.simd.LongCombination;
import org.shimura.purejava.simd.Scratch;
import org.shimura.purejava.simd.Transposition;
import org.shimura.purejava.simd.VectorDecimals;

/**
 * Chinese remaindering by Lagrange's formula: the sum of y(p) M / p, where y(p) is the centred quotient of the residue
 * by M / p modulo p. The {@link CofactorTable} is in the radix of the result, and is kept for the next call, while
 * memory allows.
 */
final class VectorChineseRemainder {
    /** A sum is then at most 2^11 M. Beyond, a tree of products is as fast. */
    private static final int MOST_PRIMES = 4096;

    /** With fewer columns, the table does not pay. */
    private static final int LEAST_COLUMNS = 64;

    /** The quotient of a sum by M is read from the places that start so far below the top of M. */
    private static final int LEADING_PLACES = 3;

    /** That quotient errs by less than 2^-30, so its nearest integer is sure unless it is farther than this. */
    private static final double SURE = 0.4999;

    private static SoftReference<CofactorTable> last = new SoftReference<>(null);

    private final CofactorTable table;

    /** The places of M, as many as a sum has. */
    private final long[] places;

    /** Makes a number from a sum and the multiple of M that is nearest to it. */
    private interface Finish<T> {
        T of(double[] sum, long multiple, boolean sure, int column);
    }

    private VectorChineseRemainder(List<PrimeField> fields, long radix) {
        table = prepared(fields, radix);
        places = Arrays.copyOf(table.places, table.length());
    }

    /** Tells whether this method can serve, and is the faster. */
    static boolean suits(List<PrimeField> fields, int columns) {
        return fields.size() <= MOST_PRIMES && columns >= LEAST_COLUMNS && DoubleField.suits(fields);
    }

    static List<BigInteger> inBinary(List<PrimeField> fields, long[][] residues) {
        VectorChineseRemainder method = new VectorChineseRemainder(fields, BalancedDigits.RADIX);
        return method.combine(residues, (sum, multiple, sure, column) -> {
            BigInteger value = BalancedDigits.subtractMultiple(sum, multiple, method.places);
            return sure ? value : Euclid.balanced(value, method.table.product);
        });
    }

    /** Returns the places of each number. One that is almost M / 2 in size is left to another method. */
    static long[][] inDecimal(List<PrimeField> fields, long[][] residues, IntFunction<long[]> column) {
        VectorChineseRemainder method = new VectorChineseRemainder(fields, DecimalPlaces.RADIX);
        long[] spare = new long[method.places.length];
        return method.combine(
                        residues,
                        (sum, multiple, sure, j) -> sure ? method.decimal(sum, multiple, spare) : column.apply(j))
                .toArray(long[][]::new);
    }

    private static synchronized CofactorTable prepared(List<PrimeField> fields, long radix) {
        CofactorTable known = last.get();
        if (known == null || known.radix != radix || !known.fields.equals(fields)) {
            known = new CofactorTable(fields, radix);
            last = new SoftReference<>(known);
        }
        return known;
    }

    private <T> List<T> combine(long[][] residues, Finish<T> finish) {
        Scratch.recycle();
        int count = residues[0].length;
        int lanes = LongCombination.lanes(count);
        CofactorTable.Combinations combinations = table.onLanes(lanes);
        double[][] sums = Scratch.zeros(lanes, places.length);
        double modulus = leading(Arrays.stream(places).asDoubleStream().toArray());
        List<T> values = new ArrayList<>(count);
        while (values.size() < count) {
            int from = values.size();
            Transposition.copy(
                    combinations.of((row, i) -> {
                        DoubleField field = new DoubleField(table.fields.get(i));
                        field.load(residues[i], from, row);
                        field.scale(row, field.centre(table.inverses[i]));
                    }),
                    sums);
            for (int j = 0; j < lanes && from + j < count; j++) {
                double quotient = leading(sums[j]) / modulus;
                long multiple = (long) (quotient + (quotient < 0 ? -0.5 : 0.5));
                values.add(finish.of(sums[j], multiple, Math.abs(quotient - multiple) < SURE, from + j));
            }
        }
        return Collections.unmodifiableList(values);
    }

    /** Horner's rule, in which each step rounds once, and is within 3 of the whole number over a power of the radix. */
    private double leading(double[] number) {
        double top = 0;
        for (int k = number.length - 1; k >= Math.max(0, table.places.length - LEADING_PLACES); k--) {
            top = Math.fma(top, (double) table.radix, number[k]);
        }
        return top;
    }

    /** A negative number comes as its complement to a power of the radix, which is taken off place by place. */
    private long[] decimal(double[] sum, long multiple, long[] number) {
        boolean negative = VectorDecimals.carry(sum, multiple, places, number) < 0;
        int lowest = Vectors.valuation(number);
        if (negative) {
            number[lowest]--;
            for (int k = lowest; k < number.length; k++) {
                number[k] -= DecimalPlaces.RADIX - 1;
            }
        }
        return Arrays.copyOf(number, Vectors.degree(number) + 1);
    }
}
