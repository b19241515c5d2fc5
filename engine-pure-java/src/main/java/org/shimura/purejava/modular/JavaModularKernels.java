package org.shimura.purejava.modular;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;

/** Arithmetic modulo a word-size prime in Java. Arguments are taken to be valid. */
public final class JavaModularKernels implements ModularKernels {
    private static long[] trim(long[] f) {
        int n = f.length;
        while (n > 0 && f[n - 1] == 0) {
            n--;
        }
        return Arrays.copyOf(f, n);
    }

    private static long[] low(PrimeField field, long[] f, long[] g, int length) {
        long[] reversed = new long[g.length];
        Arrays.setAll(reversed, i -> g[g.length - 1 - i]);
        long[] h = new long[length];
        for (int k = 0; k < length; k++) {
            int from = Math.max(0, k - g.length + 1);
            h[k] = field.dot(f, from, reversed, g.length - 1 - k + from, Math.min(k + 1, f.length) - from);
        }
        return h;
    }

    private static long[] subtract(PrimeField field, long[] f, long[] g) {
        long[] h = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int i = 0; i < g.length; i++) {
            h[i] = field.subtract(h[i], g[i]);
        }
        return h;
    }

    private static long[] scale(PrimeField field, long[] f, long c) {
        return Arrays.stream(f).map(x -> field.multiply(x, c)).toArray();
    }

    @Override
    public long[] multiply(PrimeField field, long[] f, long[] g) {
        return trim(low(field, f, g, f.length + g.length));
    }

    @Override
    public long[][] divideWithRemainder(PrimeField field, long[] f, long[] g) {
        long[] r = trim(f);
        long[] b = trim(g);
        long[] q = new long[Math.max(0, r.length - b.length + 1)];
        long inverse = field.inverse(b[b.length - 1]);
        for (int k = q.length - 1; k >= 0; k--) {
            q[k] = field.multiply(r[k + b.length - 1], inverse);
            for (int i = 0; i < b.length; i++) {
                r[k + i] = field.subtract(r[k + i], field.multiply(q[k], b[i]));
            }
        }
        return new long[][] {q, trim(r)};
    }

    @Override
    public long[] gcd(PrimeField field, long[] f, long[] g) {
        long[] a = trim(f);
        long[] b = trim(g);
        while (b.length > 0) {
            long[] r = divideWithRemainder(field, a, b)[1];
            a = b;
            b = r;
        }
        return a.length == 0 ? a : scale(field, a, field.inverse(a[a.length - 1]));
    }

    @Override
    public long resultant(PrimeField field, long[] f, long[] g) {
        long[] a = trim(f);
        long[] b = trim(g);
        long result = 1;
        while (a.length > 0 && b.length > 1) {
            long[] r = divideWithRemainder(field, a, b)[1];
            result = field.multiply(result, field.pow(b[b.length - 1], a.length - r.length));
            result = a.length % 2 == 0 && b.length % 2 == 0 ? field.negate(result) : result;
            a = b;
            b = r;
        }
        return a.length == 0 || b.length == 0 ? 0 : field.multiply(result, field.pow(b[0], a.length - 1));
    }

    @Override
    public Optional<long[]> inverseModulo(PrimeField field, long[] f, long[] m) {
        long[] a = trim(m);
        long[] b = divideWithRemainder(field, f, m)[1];
        long[] u = {};
        long[] v = {1};
        while (b.length > 1) {
            long[][] division = divideWithRemainder(field, a, b);
            long[] w = subtract(field, u, multiply(field, division[0], v));
            a = b;
            b = division[1];
            u = v;
            v = w;
        }
        return b.length == 0 ? Optional.empty() : Optional.of(trim(scale(field, v, field.inverse(b[0]))));
    }

    private long[] power(PrimeField field, long[] base, long exponent, long[] m) {
        long[] power = {1};
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            power = multiply(field, power, power);
            power = divideWithRemainder(field, (exponent & bit) == 0 ? power : multiply(field, power, base), m)[1];
        }
        return power;
    }

    @Override
    public long[] roots(PrimeField field, long[] f) {
        long[] x = {0, 1};
        return split(field, gcd(field, f, subtract(field, power(field, x, field.modulus(), f), x)), 0)
                .sorted()
                .toArray();
    }

    private LongStream split(PrimeField field, long[] f, long shift) {
        if (f.length <= 2) {
            return f.length == 2 ? LongStream.of(field.negate(f[0])) : LongStream.empty();
        }
        if (field.modulus() == 2) {
            return LongStream.of(0, 1);
        }
        for (long a = shift; ; a++) {
            long[] power = power(field, new long[] {field.reduce(a), 1}, field.modulus() / 2, f);
            long[] g = gcd(field, f, subtract(field, power, new long[] {1}));
            if (g.length > 1 && g.length < f.length) {
                return LongStream.concat(
                        split(field, g, a + 1), split(field, divideWithRemainder(field, f, g)[0], a + 1));
            }
        }
    }

    @Override
    public long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        int length = Arrays.stream(polynomials).mapToInt(f -> f.length).max().orElse(0);
        long[][] powers = new long[points.length][length];
        for (int i = 0; i < points.length; i++) {
            for (int k = 0; k < length; k++) {
                powers[i][k] = k == 0 ? 1 : field.multiply(powers[i][k - 1], points[i]);
            }
        }
        return dotProducts(field, powers, polynomials);
    }

    @Override
    public long[] inverseSeries(PrimeField field, long[] f, int length) {
        long[] g = {field.inverse(f[0])};
        while (g.length < length) {
            int n = Math.min(length, 2 * g.length);
            g = low(field, g, subtract(field, new long[] {field.reduce(2)}, low(field, f, g, n)), n);
        }
        return g;
    }

    @Override
    public long[][] multiplySeries(PrimeField field, long[][] series, long[] factor) {
        return Arrays.stream(series).map(f -> low(field, f, factor, f.length)).toArray(long[][]::new);
    }

    @Override
    public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
        int length = roots[0].length;
        long[][] product = new long[roots.length + 1][length];
        product[0][0] = 1;
        for (int j = 0; j < roots.length; j++) {
            for (int i = j + 1; i >= 0; i--) {
                long[] shifted = i == 0 ? new long[0] : product[i - 1];
                product[i] = subtract(field, shifted, low(field, product[i], roots[j], length));
            }
        }
        return product;
    }

    @Override
    public long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns) {
        return Arrays.stream(rows)
                .map(row ->
                        Arrays.stream(columns).mapToLong(c -> field.dot(row, c)).toArray())
                .toArray(long[][]::new);
    }

    @Override
    public long[][] rowReduce(PrimeField field, long[][] matrix) {
        long[][] rows = matrix.clone();
        int rank = 0;
        for (int j = 0; rank < rows.length && j < rows[0].length; j++) {
            int pivot = rank;
            while (pivot < rows.length && rows[pivot][j] == 0) {
                pivot++;
            }
            if (pivot < rows.length) {
                long[] row = scale(field, rows[pivot], field.inverse(rows[pivot][j]));
                rows[pivot] = rows[rank];
                for (int i = 0; i < rows.length; i++) {
                    rows[i] = i == rank ? row : subtract(field, rows[i], scale(field, row, rows[i][j]));
                }
                rank++;
            }
        }
        return Arrays.copyOf(rows, rank);
    }
}
