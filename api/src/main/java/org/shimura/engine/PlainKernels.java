package org.shimura.engine;

import java.util.Arrays;
import java.util.stream.Stream;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;

/** The defaults of {@link ModularKernels}. Each follows its definition, in cubic time. */
final class PlainKernels {
    private PlainKernels() {}

    static long[][] krylov(PrimeField field, long[] vector, long[][] matrix, int count) {
        long[][] columns = transpose(matrix);
        long[][] sequence = new long[count][];
        for (int k = 0; k < count; k++) {
            Interruption.check();
            long[] last = k == 0 ? vector : sequence[k - 1];
            sequence[k] = k == 0
                    ? vector.clone()
                    : Stream.of(columns).mapToLong(c -> field.dot(last, c)).toArray();
        }
        return sequence;
    }

    static long[][] composeSeries(ModularKernels kernels, PrimeField field, long[][] series, long[] inner) {
        int length = Stream.of(series).mapToInt(f -> f.length).max().orElse(0);
        long[][] images = kernels.dotProducts(field, series, powers(kernels, field, inner, length));
        Arrays.setAll(images, j -> Arrays.copyOf(images[j], series[j].length));
        return images;
    }

    /** Horner's rule, in which a step multiplies by r w / (1 - bw). */
    static long[] substituteMoebius(PrimeField field, long[] series, long[] ratios, long pole) {
        Interruption.check();
        long[] value = {};
        for (int m = series.length - 1; m >= 0; m--) {
            long[] next = new long[series.length - m];
            for (int i = 1; i < next.length; i++) {
                long term = field.multiply(ratios[m % ratios.length], value[i - 1]);
                next[i] = field.add(term, field.multiply(pole, next[i - 1]));
            }
            next[0] = series[m];
            value = next;
        }
        return value;
    }

    static long[][] shiftSymmetric(ModularKernels kernels, PrimeField field, long[][] triangle, long a) {
        int size = triangle.length;
        long[][] square = new long[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                square[i][j] = triangle[Math.max(i, j)][Math.min(i, j)];
            }
        }
        long[][] binomials = powers(kernels, field, new long[] {a, 1}, size);
        long[][] shifted = kernels.dotProducts(field, binomials, kernels.dotProducts(field, binomials, square));
        Arrays.setAll(shifted, i -> Arrays.copyOf(shifted[i], i + 1));
        return shifted;
    }

    static long[] chebyshevSums(PrimeField field, long[] points, long[] weights, int first, int count) {
        long[] upper = weights.clone();
        long[] lower = new long[points.length];
        long[] sums = new long[count];
        for (long n = -(long) first; n < count && count > 0; n++) {
            Interruption.check();
            long sum = 0;
            for (int i = 0; i < points.length; i++) {
                long next = field.subtract(field.multiply(points[i], upper[i]), lower[i]);
                sum = field.add(sum, upper[i]);
                lower[i] = upper[i];
                upper[i] = next;
            }
            sums[(int) Math.max(n, 0)] = sum;
        }
        return sums;
    }

    /** Returns the square matrix whose column m holds the first terms of f^m. */
    private static long[][] powers(ModularKernels kernels, PrimeField field, long[] f, int size) {
        long[][] powers = new long[size][];
        long[][] power = {Arrays.copyOf(new long[] {1}, size)};
        for (int m = 0; m < size; m++, power = kernels.multiplySeries(field, power, f)) {
            powers[m] = power[0];
        }
        return transpose(powers);
    }

    private static long[][] transpose(long[][] square) {
        long[][] columns = new long[square.length][];
        Arrays.setAll(columns, j -> Stream.of(square).mapToLong(row -> row[j]).toArray());
        return columns;
    }
}
