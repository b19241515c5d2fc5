package org.shimura.core.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shimura.core.arithmetic.Integers;
import org.shimura.internal.residues.Vectors;

/** A polynomial in one variable. */
public final class FieldPolynomial {
    final FiniteField field;

    /** The constant term is first, and the last is nonzero. */
    final long[] coefficients;

    FieldPolynomial(FiniteField field, long[] coefficients) {
        this.field = field;
        int length = Vectors.degree(coefficients) + 1;
        this.coefficients = length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
    }

    /** Returns the matrix whose entry (i, j) is polynomial j at point i. */
    public static FieldMatrix evaluate(List<FieldPolynomial> polynomials, FieldVector points) {
        FiniteField field = points.field;
        long[][] arrays = new long[polynomials.size()][];
        for (int j = 0; j < arrays.length; j++) {
            arrays[j] = polynomials.get(j).coefficients;
        }
        return new FieldMatrix(field, field.kernels().evaluate(field.prime(), arrays, points.entries), arrays.length);
    }

    /**
     * Returns the sum of the products f_r g_r, as one product: with k of them, it is every k-th coefficient of (sum z^r
     * f_r(z^k)) (sum z^(k-1-r) g_r(z^k)). That saves calls and copies where one factor of each is short.
     */
    public static FieldPolynomial sumOfProducts(FieldPolynomial[] f, FieldPolynomial[] g) {
        FiniteField field = f[0].field;
        int k = f.length;
        long[] product = field.kernels().multiply(field.prime(), interleave(f, false), interleave(g, true));
        long[] sum = new long[product.length / k];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = product[k * i + k - 1];
        }
        return field.polynomial(sum);
    }

    private static long[] interleave(FieldPolynomial[] parts, boolean backwards) {
        int k = parts.length;
        int length = 0;
        for (FieldPolynomial part : parts) {
            length = Math.max(length, part.coefficients.length);
        }
        long[] all = new long[k * length];
        for (int r = 0; r < k; r++) {
            spread(parts[r].coefficients, all, backwards ? k - 1 - r : r, k);
        }
        return all;
    }

    private static void spread(long[] source, long[] target, int first, int step) {
        for (int i = 0; i < source.length; i++) {
            target[first + step * i] = source[i];
        }
    }

    /** Returns the sum of the polynomials, each times its scalar. */
    public static FieldPolynomial combine(FieldVector scalars, List<FieldPolynomial> polynomials) {
        FieldVector sum = scalars.field.vector();
        for (int i = 0; i < polynomials.size(); i++) {
            sum = sum.addMultiple(scalars.get(i), polynomials.get(i).coefficients());
        }
        return sum.toPolynomial();
    }

    /** Returns the product of t - x over the entries x. */
    public static FieldPolynomial withRoots(FieldVector roots) {
        FiniteField field = roots.field;
        long[] product = new long[roots.length() + 1];
        product[0] = 1;
        for (int k = 0; k < roots.length(); k++) {
            for (int i = k + 1; i >= 0; i--) {
                product[i] = field.subtract(i == 0 ? 0 : product[i - 1], field.multiply(roots.get(k), product[i]));
            }
        }
        return field.polynomial(product);
    }

    public FiniteField field() {
        return field;
    }

    /** Returns the degree, which is -1 for zero. */
    public int degree() {
        return coefficients.length - 1;
    }

    public boolean isZero() {
        return coefficients.length == 0;
    }

    /** Returns the coefficient of t^i, for any i from 0 up. */
    public long coefficient(int i) {
        return i < coefficients.length ? coefficients[i] : 0;
    }

    /** Returns the degree + 1 coefficients. */
    public FieldVector coefficients() {
        return field.vector(coefficients);
    }

    /** Returns the first coefficients, padded with zeros. */
    public FieldVector coefficients(int count) {
        return coefficients().slice(0, count);
    }

    public FieldSeries toSeries(int precision) {
        return coefficients(precision).toSeries();
    }

    /** Returns t^degree f(1/t), for a degree no lower than its own. */
    public FieldPolynomial reverse(int degree) {
        return coefficients(degree + 1).reverse().toPolynomial();
    }

    public FieldPolynomial add(FieldPolynomial other) {
        return coefficients().add(other.coefficients()).toPolynomial();
    }

    public FieldPolynomial subtract(FieldPolynomial other) {
        return addMultiple(field.negate(1), other);
    }

    public FieldPolynomial addMultiple(long scalar, FieldPolynomial other) {
        return coefficients().addMultiple(scalar, other.coefficients()).toPolynomial();
    }

    public FieldPolynomial scale(long scalar) {
        return coefficients().scale(scalar).toPolynomial();
    }

    public FieldPolynomial negate() {
        return scale(field.negate(1));
    }

    public FieldPolynomial monic() {
        return coefficients().monic().toPolynomial();
    }

    /** Tells whether both are nonzero and differ by a scalar factor. */
    public boolean isProportionalTo(FieldPolynomial other) {
        return !isZero() && !other.isZero() && monic().equals(other.monic());
    }

    public FieldPolynomial derivative() {
        return field.polynomial(Vectors.derivative(field.prime(), coefficients));
    }

    public long evaluate(long x) {
        long value = 0;
        for (int i = degree(); i >= 0; i--) {
            value = field.add(field.multiply(value, x), coefficients[i]);
        }
        return value;
    }

    public FieldVector evaluate(FieldVector points) {
        return evaluate(List.of(this), points).column(0);
    }

    /** Returns the value at a square matrix, by Paterson and Stockmeyer's 2 sqrt(degree) products. */
    public FieldMatrix evaluate(FieldMatrix matrix) {
        int stride = (int) Integers.sqrt(coefficients.length) + 1;
        FieldMatrix value = FieldMatrix.zero(field, matrix.height());
        List<FieldMatrix> powers = new ArrayList<>(List.of(FieldMatrix.identity(field, matrix.height()), matrix));
        while (powers.size() <= Math.min(stride, degree())) {
            powers.add(powers.get(powers.size() - 1).multiply(matrix));
        }
        for (int i = degree(); i >= 0; i--) {
            value = value.addMultiple(coefficients[i], powers.get(i % stride));
            value = i > 0 && i % stride == 0 ? value.multiply(powers.get(stride)) : value;
        }
        return value;
    }

    /** Returns f(t + a), by one convolution: with coefficients scaled by factorials, the shift is exp(a d/dt). */
    public FieldPolynomial shift(long a) {
        FieldVector factorials = field.factorials(coefficients.length);
        FieldVector inverses = factorials.inverses();
        FieldPolynomial exponential =
                inverses.times(field.powers(a, coefficients.length)).toPolynomial();
        FieldSeries reversed = coefficients().times(factorials).reverse().toSeries();
        return reversed.multiply(exponential).terms().reverse().times(inverses).toPolynomial();
    }

    public FieldPolynomial multiply(FieldPolynomial other) {
        return field.polynomial(field.kernels().multiply(field.prime(), coefficients, other.coefficients));
    }

    public FieldPolynomial quotient(FieldPolynomial divisor) {
        return field.polynomial(divide(divisor)[0]);
    }

    public FieldPolynomial remainder(FieldPolynomial divisor) {
        return field.polynomial(divide(divisor)[1]);
    }

    private long[][] divide(FieldPolynomial divisor) {
        return field.kernels().divideWithRemainder(field.prime(), coefficients, divisor.ofDegree(0));
    }

    private long[] ofDegree(int least) {
        if (degree() < least) {
            throw new UnluckyPrimeException("a divisor degenerates");
        }
        return coefficients;
    }

    /** Returns this over g, modulo m. */
    public FieldPolynomial divideModulo(FieldPolynomial g, FieldPolynomial m) {
        Optional<long[]> inverse = field.kernels().inverseModulo(field.prime(), g.coefficients, m.ofDegree(1));
        if (inverse.isEmpty()) {
            throw new UnluckyPrimeException("two polynomials that should be coprime are not");
        }
        return multiply(field.polynomial(inverse.get())).remainder(m);
    }

    /** Returns the monic gcd. */
    public FieldPolynomial gcd(FieldPolynomial other) {
        return field.polynomial(field.kernels().gcd(field.prime(), coefficients, other.coefficients));
    }

    public long resultant(FieldPolynomial other) {
        return field.kernels().resultant(field.prime(), coefficients, other.coefficients);
    }

    /** Returns the distinct roots in the field, ascending. */
    public FieldVector roots() {
        return field.vector(field.kernels().roots(field.prime(), ofDegree(0)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldPolynomial that && coefficients().equals(that.coefficients());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    @Override
    public String toString() {
        return Arrays.toString(coefficients);
    }
}
