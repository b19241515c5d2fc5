package org.shimura.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A dense polynomial in Z[x, y]. Terms are in lexicographic order with x before y. Polynomials are ordered by degree
 * in x, then by their {@linkplain #row rows} from the highest down.
 */
public final class BivariatePolynomial implements Comparable<BivariatePolynomial> {
    public static final BivariatePolynomial ZERO = of(List.of());
    public static final BivariatePolynomial ONE = inX(IntPolynomial.ONE);
    public static final BivariatePolynomial X = inX(IntPolynomial.X);
    public static final BivariatePolynomial Y = inY(IntPolynomial.X);

    /** Entry i is the coefficient of x^i; the last is nonzero. */
    private final List<IntPolynomial> rows;

    private BivariatePolynomial(List<IntPolynomial> rows) {
        this.rows = rows;
    }

    /** Returns the sum of {@code x^i rows[i](y)}. */
    public static BivariatePolynomial of(List<IntPolynomial> rows) {
        int length = rows.size();
        while (length > 0 && rows.get(length - 1).isZero()) {
            length--;
        }
        return new BivariatePolynomial(List.copyOf(rows.subList(0, length)));
    }

    /** Returns the sum of {@code x^i row(i)(y)} over {@code 0 <= i < length}. */
    public static BivariatePolynomial generate(int length, IntFunction<IntPolynomial> row) {
        IntPolynomial[] rows = new IntPolynomial[Math.max(length, 0)];
        Arrays.setAll(rows, row);
        return of(Arrays.asList(rows));
    }

    /** Returns f(x). */
    public static BivariatePolynomial inX(IntPolynomial f) {
        return inY(f).transpose();
    }

    /** Returns f(y). */
    public static BivariatePolynomial inY(IntPolynomial f) {
        return of(List.of(f));
    }

    /** Returns the degree in x, which is -1 for zero. */
    public int degreeX() {
        return rows.size() - 1;
    }

    /** Returns the degree in y, which is -1 for zero. */
    public int degreeY() {
        int degree = -1;
        for (IntPolynomial row : rows) {
            degree = Math.max(degree, row.degree());
        }
        return degree;
    }

    public boolean isZero() {
        return rows.isEmpty();
    }

    /** Returns the coefficient of x^i, a polynomial in y, for any i. */
    public IntPolynomial row(int i) {
        return i >= 0 && i < rows.size() ? rows.get(i) : IntPolynomial.ZERO;
    }

    /** Returns the coefficient of x^i y^j, for any i and j. */
    public BigInteger coefficient(int i, int j) {
        return row(i).coefficient(j);
    }

    /** Returns the coefficient of the first term, which is 0 for zero. */
    public BigInteger leadingCoefficient() {
        return row(degreeX()).leadingCoefficient();
    }

    /** Swaps x and y. */
    public BivariatePolynomial transpose() {
        return generate(degreeY() + 1, j -> IntPolynomial.generate(rows.size(), i -> coefficient(i, j)));
    }

    public BivariatePolynomial add(BivariatePolynomial other) {
        return generate(Math.max(rows.size(), other.rows.size()), i -> row(i).add(other.row(i)));
    }

    public BivariatePolynomial subtract(BivariatePolynomial other) {
        return add(other.negate());
    }

    public BivariatePolynomial negate() {
        return generate(rows.size(), i -> row(i).negate());
    }

    public BivariatePolynomial multiply(BigInteger scalar) {
        return generate(rows.size(), i -> row(i).multiply(scalar));
    }

    public BivariatePolynomial multiply(BivariatePolynomial other) {
        return generate(degreeX() + other.degreeX() + 1, k -> {
            IntPolynomial sum = IntPolynomial.ZERO;
            for (int i = Math.max(0, k - other.degreeX()); i <= Math.min(k, degreeX()); i++) {
                sum = sum.add(row(i).multiply(other.row(k - i)));
            }
            return sum;
        });
    }

    /** Returns f(x0, y), a polynomial in y. */
    public IntPolynomial evaluateX(BigInteger x0) {
        IntPolynomial value = IntPolynomial.ZERO;
        for (int i = degreeX(); i >= 0; i--) {
            value = value.multiply(x0).add(row(i));
        }
        return value;
    }

    /** Returns the gcd of the coefficients: positive, or 0 for zero. */
    public BigInteger content() {
        BigInteger gcd = BigInteger.ZERO;
        for (IntPolynomial row : rows) {
            gcd = row.gcdWith(gcd);
        }
        return gcd;
    }

    /** Returns the multiple with content 1 and a positive first term; zero stays zero. */
    public BivariatePolynomial primitivePart() {
        BigInteger divisor = leadingCoefficient().signum() < 0 ? content().negate() : content();
        return generate(rows.size(), i -> row(i).divideExactly(divisor));
    }

    @Override
    public int compareTo(BivariatePolynomial other) {
        int order = Integer.compare(degreeX(), other.degreeX());
        for (int i = degreeX(); order == 0 && i >= 0; i--) {
            order = row(i).compareTo(other.row(i));
        }
        return order;
    }

    @Override
    @SuppressWarnings("exports") // Callers need not read JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof BivariatePolynomial that && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    /** Writes the expanded polynomial in the given variables: {@code x^2*y - 3*y + 1}. */
    public String toString(String x, String y) {
        Terms terms = new Terms();
        for (int i = degreeX(); i >= 0; i--) {
            for (int j = row(i).degree(); j >= 0; j--) {
                terms.add(coefficient(i, j), Terms.power(x, i) + (i > 0 && j > 0 ? "*" : "") + Terms.power(y, j));
            }
        }
        return terms.toString();
    }

    @Override
    public String toString() {
        return toString("x", "y");
    }
}
