package org.shimura.core.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.residues.Vectors;

/**
 * A field of prime order, with the kernels that compute over it. Its elements are the longs from 0 to p - 1. Division
 * by zero raises {@link UnluckyPrimeException}. The factories keep the array that they are given, so the caller must
 * not change it afterwards.
 *
 * @param prime the arithmetic of the elements
 * @param kernels does everything that takes more than linear time
 */
public record FiniteField(PrimeField prime, ModularKernels kernels) {
    public long characteristic() {
        return prime.modulus();
    }

    public long reduce(long value) {
        return prime.reduce(value);
    }

    public long reduce(BigInteger value) {
        return prime.reduce(value);
    }

    public long reduce(Rational value) {
        return divide(reduce(value.numerator()), reduce(value.denominator()));
    }

    public FieldPolynomial reduce(IntPolynomial f) {
        return polynomial(prime.reduce(f));
    }

    /** Returns the matrix whose entry (i, j) is the coefficient of x^i y^j. */
    public FieldMatrix reduce(BivariatePolynomial f) {
        int width = f.degreeY() + 1;
        long[][] rows = new long[f.degreeX() + 1][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Arrays.copyOf(prime.reduce(f.row(i)), width);
        }
        return new FieldMatrix(this, rows, width);
    }

    public FieldMatrix reduce(RationalMatrix matrix) {
        long[][] rows = new long[matrix.rows()][];
        Arrays.setAll(rows, i -> matrix.row(i).stream().mapToLong(this::reduce).toArray());
        return new FieldMatrix(this, rows, matrix.columns());
    }

    /** Returns f(x, y) at one x. */
    public FieldPolynomial reduceAt(BivariatePolynomial f, long x) {
        FieldPolynomial value = polynomial();
        for (int i = f.degreeX(); i >= 0; i--) {
            value = reduce(f.row(i)).addMultiple(x, value);
        }
        return value;
    }

    public long add(long a, long b) {
        return prime.add(a, b);
    }

    public long subtract(long a, long b) {
        return prime.subtract(a, b);
    }

    public long negate(long a) {
        return prime.negate(a);
    }

    public long multiply(long a, long b) {
        return prime.multiply(a, b);
    }

    /** Returns a power with an exponent from 0 up. */
    public long pow(long a, long exponent) {
        return prime.pow(a, exponent);
    }

    public long inverse(long a) {
        requireUnit(a != 0);
        return prime.inverse(a);
    }

    public long divide(long a, long b) {
        return multiply(a, inverse(b));
    }

    static void requireUnit(boolean invertible) {
        if (!invertible) {
            throw new UnluckyPrimeException("a denominator vanishes");
        }
    }

    public FieldVector vector(long... entries) {
        return new FieldVector(this, entries);
    }

    /** Returns the polynomial with these coefficients, constant term first. */
    public FieldPolynomial polynomial(long... coefficients) {
        return new FieldPolynomial(this, coefficients);
    }

    /** Returns the vector whose entries are all the same. */
    public FieldVector constant(long value, int length) {
        long[] entries = new long[length];
        Arrays.fill(entries, value);
        return vector(entries);
    }

    /** Returns 1, a, ..., a^(count - 1). */
    public FieldVector powers(long a, int count) {
        return vector(Vectors.powers(prime, a, count));
    }

    /** Returns 0!, 1!, ..., (count - 1)!. */
    public FieldVector factorials(int count) {
        return vector(Vectors.factorials(prime, count));
    }

    /** Returns an element that is drawn afresh. */
    public long random() {
        return new SplittableRandom().nextLong(characteristic());
    }

    /** Returns elements that are the same on every run and stand for no simple fraction. */
    public FieldVector generic(int count, int stream) {
        SplittableRandom random = new SplittableRandom(31 * characteristic() + stream);
        long[] entries = new long[count];
        for (int i = 0; i < count; i++) {
            entries[i] = reduce(random.nextLong());
        }
        return vector(entries);
    }
}
