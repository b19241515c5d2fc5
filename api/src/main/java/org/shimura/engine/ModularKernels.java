package org.shimura.engine;

import java.util.Optional;
import org.shimura.algebra.PrimeField;

/**
 * Arithmetic modulo a word-size prime, on bare arrays of residues. An entry outside 0 to p - 1 raises {@link
 * IllegalArgumentException}.
 *
 * <p>A <em>polynomial</em> is its coefficients, constant term first. Arguments may end in zeros and results never do,
 * so zero is the empty array. A <em>series</em> is known to as many terms as its array is long, and keeps its zeros.
 */
public interface ModularKernels {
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
}
