package org.shimura.engine;

import java.util.Arrays;
import java.util.Optional;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Primes;

/**
 * Arithmetic modulo a word-size prime, on bare arrays of residues. An entry outside 0 to p - 1 raises {@link
 * IllegalArgumentException}.
 *
 * <p>A <em>polynomial</em> is its coefficients, constant term first. Arguments may end in zeros and results never do,
 * so zero is the empty array. A <em>series</em> is known to as many terms as its array is long, and keeps its zeros.
 *
 * <p>The default methods follow their definitions. An engine overrides them for speed.
 */
public interface ModularKernels {
    /**
     * Returns the size in bits, from 40 to 59, of the primes on which these kernels do the most work for their time.
     * Jobs then take such primes, with roots of unity for transforms, as far as there are enough. Every prime must
     * work all the same.
     */
    default int primeBits() {
        return Primes.FAST_BITS;
    }

    /** Returns the product of polynomials. */
    long[] multiply(PrimeField field, long[] f, long[] g);

    /**
     * Returns the quotient and the remainder of polynomials, in that order.
     *
     * @throws ArithmeticException if g is zero
     */
    long[][] divideWithRemainder(PrimeField field, long[] f, long[] g);

    /** Returns the monic gcd of polynomials; gcd(0, 0) is 0. */
    long[] gcd(PrimeField field, long[] f, long[] g);

    /** Returns the resultant of polynomials, with the conventions of {@link Resultants}. */
    long resultant(PrimeField field, long[] f, long[] g);

    /**
     * Returns the inverse of f modulo m, of degree below that of m, or nothing if they have a common factor.
     *
     * @throws IllegalArgumentException if m is constant
     */
    Optional<long[]> inverseModulo(PrimeField field, long[] f, long[] m);

    /**
     * Returns the distinct roots in the field, in ascending order.
     *
     * @throws IllegalArgumentException if f is zero
     */
    long[] roots(PrimeField field, long[] f);

    /** Returns the table whose entry [i][j] is {@code polynomials[j]} at {@code points[i]}. */
    long[][] evaluate(PrimeField field, long[][] polynomials, long[] points);

    /**
     * Returns the first {@code length} terms of the series 1 / f.
     *
     * @throws IllegalArgumentException if {@code length < 1}
     * @throws ArithmeticException if the polynomial f has constant term 0
     */
    long[] inverseSeries(PrimeField field, long[] f, int length);

    /** Multiplies each series by one polynomial. The series may differ in length, and each keeps its own. */
    long[][] multiplySeries(PrimeField field, long[][] series, long[] factor);

    /**
     * Expands the product of Y - {@code roots[j]} over n series of one length. Entry i of the result, for i from 0 to
     * n, is the series that multiplies Y^i.
     *
     * @throws IllegalArgumentException if there is no series, or their lengths differ or are 0
     */
    long[][] productOfLinearFactors(PrimeField field, long[][] roots);

    /**
     * Returns the matrix product whose entry [i][j] is the dot product of {@code rows[i]} and {@code columns[j]}. The
     * vectors may differ in length: missing entries are 0, so a triangular factor costs half.
     */
    long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns);

    /**
     * Returns the nonzero rows of the reduced row echelon form; their number is the rank.
     *
     * @throws IllegalArgumentException if the rows differ in length
     */
    long[][] rowReduce(PrimeField field, long[][] matrix);

    /**
     * Returns the row vectors v, vM, vM^2, ..., so many of them. A matrix that is mostly zeros costs less.
     *
     * @throws IllegalArgumentException unless the matrix is square and as wide as the vector, and {@code count >= 0}
     */
    default long[][] krylov(PrimeField field, long[] vector, long[][] matrix, int count) {
        return PlainKernels.krylov(field, vector, matrix, count);
    }

    /**
     * Substitutes one polynomial in each series. The series may differ in length, and each keeps its own.
     *
     * @throws IllegalArgumentException if the polynomial has a constant term
     */
    default long[][] composeSeries(PrimeField field, long[][] series, long[] inner) {
        return PlainKernels.composeSeries(this, field, series, inner);
    }

    /**
     * Returns, for each j, the series sum_m c_m r_0 r_1 ... r_(m-1) z^m at z = w / (1 - b w). Here c is {@code
     * series[j]}, b is {@code poles[j]}, and r repeats {@code ratios[j]} with its period. With one ratio r this is
     * c(r w / (1 - b w)).
     *
     * @throws IllegalArgumentException unless the three arrays are equally long, the series have one length, from 1 to
     *     p, and the ratios have one length, from 1 up
     */
    default long[][] substituteMoebius(PrimeField field, long[][] series, long[][] ratios, long[] poles) {
        long[][] results = new long[series.length][];
        Arrays.setAll(results, j -> PlainKernels.substituteMoebius(field, series[j], ratios[j], poles[j]));
        return results;
    }

    /**
     * Takes a symmetric F(x, y) to F(x + a, y + a). In argument and result, row i holds the coefficients of x^i y^j for
     * j from 0 to i.
     *
     * @throws IllegalArgumentException unless there are at most p rows, of those lengths
     */
    default long[][] shiftSymmetric(PrimeField field, long[][] triangle, long a) {
        return PlainKernels.shiftSymmetric(this, field, triangle, a);
    }

    /**
     * Returns the sum of {@code weights[i]} S_n({@code points[i]}) for so many n, from the first on. Chebyshev's
     * polynomials have S_-1 = 0, S_0 = 1 and S_(n+1) = x S_n - S_(n-1). A trace formula is such a sum.
     *
     * @throws IllegalArgumentException if the arrays differ in length, or a number is negative
     */
    default long[] chebyshevSums(PrimeField field, long[] points, long[] weights, int first, int count) {
        return PlainKernels.chebyshevSums(field, points, weights, first, count);
    }

    /**
     * Evaluates a formula in polynomials in x and y. Entry [i][j] of a polynomial multiplies x^i y^j. Each step is a
     * sum of products: {@code steps[s][t]} lists the factors of term t by their indices, where the values of the steps
     * come after the polynomials. The value of the last step must be symmetric, and is returned as a triangle of {@link
     * #shiftSymmetric}. Its degree is counted formally, with a polynomial of s rows as one of degree s - 1.
     *
     * @throws IllegalArgumentException unless each polynomial is a nonempty square, there is a step, each step has a
     *     term, and each term has a factor, all of which come before its step
     */
    default long[][] sumOfProducts(PrimeField field, long[][][] polynomials, int[][][] steps) {
        return PlainKernels.sumOfProducts(this, field, polynomials, steps);
    }
}
