package org.shimura.core.arithmetic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.engine.ModularKernels;

/**
 * An engine's kernels bound to one prime, with the linear-time operations that go between them. Polynomials are arrays,
 * constant term first. Division by zero raises {@link UnluckyPrimeException}.
 *
 * @param field the residues
 * @param kernels does everything that takes more than linear time
 */
public record Modulo(PrimeField field, ModularKernels kernels) {
    /** Returns residues that are the same on every run and stand for no simple fraction. */
    public long[] genericResidues(int count, int stream) {
        SplittableRandom random = new SplittableRandom(31 * field.modulus() + stream);
        long[] residues = new long[count];
        Arrays.setAll(residues, i -> field.reduce(random.nextLong()));
        return residues;
    }

    public long reduce(Rational value) {
        return divide(field.reduce(value.numerator()), field.reduce(value.denominator()));
    }

    public long[] reduce(IntPolynomial f) {
        return field.reduce(f);
    }

    /** Returns the rectangular array whose entry [i][j] is the coefficient of x^i y^j. */
    public long[][] reduce(BivariatePolynomial f) {
        int width = f.degreeY() + 1;
        long[][] rows = new long[f.degreeX() + 1][];
        Arrays.setAll(rows, i -> Arrays.copyOf(field.reduce(f.row(i)), width));
        return rows;
    }

    public long inverse(long a) {
        if (a == 0) {
            throw new UnluckyPrimeException("a denominator vanishes");
        }
        return field.inverse(a);
    }

    public long divide(long a, long b) {
        return field.multiply(a, inverse(b));
    }

    /** Inverts every entry with one field inversion (Montgomery's trick). */
    public long[] inverses(long[] values) {
        long[] result = new long[values.length];
        long product = 1;
        for (int i = 0; i < values.length; i++) {
            result[i] = product;
            product = field.multiply(product, values[i]);
        }
        long inverse = inverse(product);
        for (int i = values.length - 1; i >= 0; i--) {
            result[i] = field.multiply(result[i], inverse);
            inverse = field.multiply(inverse, values[i]);
        }
        return result;
    }

    /** Returns 1, a, ..., a^(count - 1). */
    public long[] powers(long a, int count) {
        long[] powers = new long[count];
        // Four interleaved chains hide the latency of a multiplication.
        long fourth = field.pow(a, 4);
        for (int i = 0; i < count; i++) {
            powers[i] = i < 4 ? field.pow(a, i) : field.multiply(powers[i - 4], fourth);
        }
        return powers;
    }

    /** Returns 0!, 1!, ..., (count - 1)!. */
    public long[] factorials(int count) {
        long[] factorials = new long[count];
        Arrays.setAll(factorials, i -> i == 0 ? 1 : field.multiply(factorials[i - 1], i));
        return factorials;
    }

    /** Multiplies entry by entry; b is at least as long as a. */
    public long[] pointwise(long[] a, long[] b) {
        long[] product = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = field.multiply(a[i], b[i]);
        }
        return product;
    }

    /** Returns the product of all entries. */
    public long product(long[] values) {
        long product = 1;
        for (long value : values) {
            product = field.multiply(product, value);
        }
        return product;
    }

    public long[] scale(long[] f, long scalar) {
        long[] scaled = new long[f.length];
        for (int i = 0; i < f.length; i++) {
            scaled[i] = field.multiply(f[i], scalar);
        }
        return scaled;
    }

    /** Returns f + scalar g, as long as the longer of them. */
    public long[] addMultiple(long[] f, long scalar, long[] g) {
        long[] sum = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int i = 0; i < g.length; i++) {
            sum[i] = field.add(sum[i], field.multiply(scalar, g[i]));
        }
        return sum;
    }

    public long[] add(long[] f, long[] g) {
        long[] sum = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int i = 0; i < g.length; i++) {
            sum[i] = field.add(sum[i], g[i]);
        }
        return sum;
    }

    public long[] subtract(long[] f, long[] g) {
        return addMultiple(f, field.negate(1), g);
    }

    /** Scales so that the last nonzero entry is 1, and keeps the length. */
    public long[] monic(long[] f) {
        int degree = degree(f);
        return scale(f, inverse(degree < 0 ? 0 : f[degree]));
    }

    public long[] derivative(long[] f) {
        long[] derivative = new long[Math.max(f.length - 1, 0)];
        for (int i = 1; i < f.length; i++) {
            derivative[i - 1] = field.multiply(f[i], i);
        }
        return derivative;
    }

    public long evaluate(long[] f, long x) {
        return field.dot(f, powers(x, f.length));
    }

    /** Returns the values of f at the points. */
    public long[] evaluate(long[] f, long[] points) {
        long[] values = new long[points.length];
        for (int i = f.length - 1; i >= 0; i--) {
            for (int j = 0; j < points.length; j++) {
                values[j] = field.add(field.multiply(values[j], points[j]), f[i]);
            }
        }
        return values;
    }

    /** Returns the matrix times a column vector. */
    public long[] apply(long[][] matrix, long[] vector) {
        long[] image = new long[matrix.length];
        for (int i = 0; i < image.length; i++) {
            image[i] = field.dot(matrix[i], vector);
        }
        return image;
    }

    public long[] multiply(long[] f, long[] g) {
        return kernels.multiply(field, f, g);
    }

    public long[] quotient(long[] f, long[] g) {
        return kernels.divideWithRemainder(field, f, ofDegree(0, g))[0];
    }

    public long[] remainder(long[] f, long[] g) {
        return kernels.divideWithRemainder(field, f, ofDegree(0, g))[1];
    }

    private static long[] ofDegree(int least, long[] divisor) {
        if (degree(divisor) < least) {
            throw new UnluckyPrimeException("a divisor degenerates");
        }
        return divisor;
    }

    public long[] gcd(long[] f, long[] g) {
        return kernels.gcd(field, f, g);
    }

    /** Returns f / g modulo m. */
    public long[] divideModulo(long[] f, long[] g, long[] m) {
        long[] inverse = kernels.inverseModulo(field, g, ofDegree(1, m))
                .orElseThrow(() -> new UnluckyPrimeException("two polynomials that should be coprime are not"));
        return remainder(multiply(f, inverse), m);
    }

    /** Returns the first terms of the series fg. */
    public long[] multiplySeries(long[] f, long[] g, int length) {
        return kernels.multiplySeries(field, new long[][] {Arrays.copyOf(f, length)}, g)[0];
    }

    /** Returns the first terms of the series f / g. */
    public long[] divideSeries(long[] f, long[] g, int length) {
        if (g[0] == 0) {
            throw new UnluckyPrimeException("a denominator vanishes");
        }
        return multiplySeries(f, kernels.inverseSeries(field, g, length), length);
    }

    public long[][] rowReduce(long[][] matrix) {
        return kernels.rowReduce(field, matrix);
    }

    /** Returns the inverse Vandermonde matrix, which takes values at distinct points to coefficients (Lagrange). */
    public long[][] interpolator(long[] points) {
        int n = points.length;
        long[] master = new long[n + 1];
        master[0] = 1;
        for (int t = 0; t < n; t++) {
            for (int i = t + 1; i >= 0; i--) {
                master[i] = field.subtract(i == 0 ? 0 : master[i - 1], field.multiply(points[t], master[i]));
            }
        }
        long[] weights = inverses(evaluate(derivative(master), points));
        long[][] matrix = new long[n][];
        long[] quotients = new long[n];
        for (int i = n - 1; i >= 0; i--) {
            for (int t = 0; t < n; t++) {
                quotients[t] = field.add(master[i + 1], field.multiply(quotients[t], points[t]));
            }
            matrix[i] = pointwise(quotients, weights);
        }
        return matrix;
    }

    /** Returns the index of the last nonzero entry, or -1. */
    public static int degree(long[] f) {
        int degree = f.length - 1;
        while (degree >= 0 && f[degree] == 0) {
            degree--;
        }
        return degree;
    }

    /** Returns the index of the first nonzero entry, or the length. */
    public static int valuation(long[] f) {
        int valuation = 0;
        while (valuation < f.length && f[valuation] == 0) {
            valuation++;
        }
        return valuation;
    }

    public static long[] reverse(long[] f) {
        long[] reversed = new long[f.length];
        for (int i = 0; i < f.length; i++) {
            reversed[i] = f[f.length - 1 - i];
        }
        return reversed;
    }

    /** Transposes a rectangular array with at least one row. */
    public static long[][] transpose(long[][] matrix) {
        long[][] transpose = new long[matrix[0].length][matrix.length];
        // Eight rows at a time fill whole cache lines of the result.
        for (int start = 0; start < matrix.length; start += 8) {
            int end = Math.min(matrix.length, start + 8);
            for (int j = 0; j < transpose.length; j++) {
                for (int i = start; i < end; i++) {
                    transpose[j][i] = matrix[i][j];
                }
            }
        }
        return transpose;
    }
}
