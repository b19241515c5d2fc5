package org.shimura.engine;

import java.util.Arrays;
import java.util.stream.Stream;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Degrees;
import org.shimura.internal.Interruption;

/** The defaults of the kernels. Each follows its definition, in cubic time at most. */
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

    /** Multiplies by Kronecker's substitution x = y^size, which no product overflows. */
    static long[][] sumOfProducts(ModularKernels kernels, PrimeField field, long[][][] polynomials, int[][][] steps) {
        int[] degrees = Degrees.of(polynomials, steps);
        long[][][] values = Arrays.copyOf(polynomials, degrees.length);
        for (int s = polynomials.length; s < values.length; s++) {
            int size = degrees[s] + 1;
            values[s] = new long[size][size];
            for (int[] term : steps[s - polynomials.length]) {
                long[] product = pack(values[term[0]], size);
                for (int k = 1; k < term.length; k++) {
                    product = kernels.multiply(field, product, pack(values[term[k]], size));
                }
                addPacked(field, values[s], product);
            }
        }
        long[][] last = values[values.length - 1];
        Arrays.setAll(last, i -> Arrays.copyOf(last[i], i + 1));
        return last;
    }

    private static long[] pack(long[][] square, int stride) {
        long[] packed = new long[square.length * stride];
        for (int i = 0; i < square.length; i++) {
            System.arraycopy(square[i], 0, packed, i * stride, square.length);
        }
        return packed;
    }

    private static void addPacked(PrimeField field, long[][] square, long[] packed) {
        for (int i = 0, at = 0; at < packed.length; i++) {
            for (int j = 0; j < square.length && at < packed.length; j++) {
                square[i][j] = field.add(square[i][j], packed[at++]);
            }
        }
    }

    /** Cuts a signed numeral into the places of {@link BigIntegers#decimalRemainder}. */
    static long[] places(String numeral) {
        int start = numeral.startsWith("-") ? 1 : 0;
        int width = BigIntegers.PLACE_DIGITS;
        long[] places = new long[numeral.equals("0") ? 0 : (numeral.length() - start + width - 1) / width];
        for (int k = 0, end = numeral.length(); k < places.length; k++, end -= width) {
            places[k] = (1 - 2 * start) * Long.parseLong(numeral, Math.max(start, end - width), end, 10);
        }
        return places;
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
