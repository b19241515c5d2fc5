package org.shimura.contract;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.shimura.algebra.PrimeField;

/** Textbook algebra modulo a prime: slow, and plainly right. */
public final class ModularOracle {
    private final PrimeField field;

    public ModularOracle(PrimeField field) {
        this.field = field;
    }

    static long[] trim(long[] f) {
        int length = f.length;
        while (length > 0 && f[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(f, length);
    }

    static long[][] copy(long[][] rows) {
        return Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
    }

    /** Adds c x^shift f to the series {@code sum}, as far as that is known. */
    private void addMultiple(long[] sum, long c, int shift, long[] f) {
        for (int i = 0; i < f.length && i + shift < sum.length; i++) {
            sum[i + shift] = field.add(sum[i + shift], field.multiply(c, f[i]));
        }
    }

    long[] multiplySeries(long[] f, long[] g, int length) {
        long[] product = new long[length];
        for (int i = 0; i < f.length; i++) {
            addMultiple(product, f[i], i, g);
        }
        return product;
    }

    public long[] multiply(long[] f, long[] g) {
        return trim(multiplySeries(f, g, f.length + g.length));
    }

    public long[][] divide(long[] f, long[] g) {
        long[] divisor = trim(g);
        long inverse = field.inverse(divisor[divisor.length - 1]);
        long[] remainder = f.clone();
        long[] quotient = new long[f.length];
        for (int i = f.length - divisor.length; i >= 0; i--) {
            quotient[i] = field.multiply(remainder[i + divisor.length - 1], inverse);
            addMultiple(remainder, field.negate(quotient[i]), i, divisor);
        }
        return new long[][] {trim(quotient), trim(remainder)};
    }

    long[] gcd(long[] f, long[] g) {
        long[] a = trim(f);
        long[] b = trim(g);
        while (b.length > 0) {
            long[] remainder = divide(a, b)[1];
            a = b;
            b = remainder;
        }
        return a.length == 0 ? a : multiply(a, new long[] {field.inverse(a[a.length - 1])});
    }

    long evaluate(long[] f, long x) {
        long value = 0;
        for (int i = f.length - 1; i >= 0; i--) {
            value = field.add(field.multiply(value, x), f[i]);
        }
        return value;
    }

    long[] withRoots(long[] roots) {
        long[] f = {1};
        for (long root : roots) {
            f = multiply(new long[] {field.negate(root), 1}, f);
        }
        return f;
    }

    long[][] productOfLinearFactors(long[][] roots) {
        int length = roots[0].length;
        long[][] product = new long[roots.length + 1][length];
        product[0][0] = 1;
        for (int j = 0; j < roots.length; j++) {
            for (int i = j + 1; i >= 0; i--) {
                long[] next = i == 0 ? new long[length] : product[i - 1].clone();
                addMultiple(next, field.negate(1), 0, multiplySeries(product[i], roots[j], length));
                product[i] = next;
            }
        }
        return product;
    }

    long dot(long[] a, long[] b) {
        long sum = 0;
        for (int i = 0; i < Math.min(a.length, b.length); i++) {
            sum = field.add(sum, field.multiply(a[i], b[i]));
        }
        return sum;
    }

    static long[][] table(int rows, int columns, BiFunction<Integer, Integer, Long> entry) {
        return IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToLong(j -> entry.apply(i, j))
                        .toArray())
                .toArray(long[][]::new);
    }

    long[][] dotProducts(long[][] rows, long[][] columns) {
        return table(rows.length, columns.length, (i, j) -> dot(rows[i], columns[j]));
    }

    long[][] rowReduce(long[][] matrix) {
        long[][] rows = copy(matrix);
        int rank = 0;
        for (int c = 0; rank < rows.length && c < rows[0].length; c++) {
            for (int i = rank + 1; i < rows.length && rows[rank][c] == 0; i++) {
                addMultiple(rows[rank], 1, 0, rows[i]);
            }
            if (rows[rank][c] != 0) {
                long[] unit = multiplySeries(new long[] {field.inverse(rows[rank][c])}, rows[rank], rows[0].length);
                for (long[] row : rows) {
                    addMultiple(row, field.negate(row[c]), 0, unit);
                }
                rows[rank++] = unit;
            }
        }
        return Arrays.copyOf(rows, rank);
    }
}
