package org.shimura.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.shimura.internal.LehmerGcd;

/** A dense polynomial in Z[x]. The order is by degree, then by coefficients from the leading one down. */
public final class IntPolynomial implements Comparable<IntPolynomial> {
    public static final IntPolynomial ZERO = of();
    public static final IntPolynomial ONE = of(1);
    public static final IntPolynomial X = of(0, 1);

    /** Constant term first; the last is nonzero. */
    private final List<BigInteger> coefficients;

    private IntPolynomial(List<BigInteger> coefficients) {
        this.coefficients = coefficients;
    }

    /** Takes the coefficients, constant term first. */
    public static IntPolynomial of(long... coefficients) {
        return generate(coefficients.length, i -> BigInteger.valueOf(coefficients[i]));
    }

    /** Takes the coefficients, constant term first. */
    public static IntPolynomial of(List<BigInteger> coefficients) {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).signum() == 0) {
            length--;
        }
        return new IntPolynomial(List.copyOf(coefficients.subList(0, length)));
    }

    public static IntPolynomial constant(BigInteger value) {
        return of(List.of(value));
    }

    /** Returns the sum of {@code coefficient(i) x^i} over {@code 0 <= i < length}. */
    public static IntPolynomial generate(int length, IntFunction<BigInteger> coefficient) {
        BigInteger[] values = new BigInteger[Math.max(length, 0)];
        Arrays.setAll(values, coefficient);
        return of(Arrays.asList(values));
    }

    /** Returns the degree, which is -1 for zero. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    /** Returns the coefficient of x^i, for any i. */
    public BigInteger coefficient(int i) {
        return i >= 0 && i < coefficients.size() ? coefficients.get(i) : BigInteger.ZERO;
    }

    /** Returns the degree + 1 coefficients, constant term first. */
    public List<BigInteger> coefficients() {
        return coefficients;
    }

    /** Returns the leading coefficient, which is 0 for zero. */
    public BigInteger leadingCoefficient() {
        return coefficient(degree());
    }

    public IntPolynomial add(IntPolynomial other) {
        return generate(
                Math.max(degree(), other.degree()) + 1, i -> coefficient(i).add(other.coefficient(i)));
    }

    public IntPolynomial subtract(IntPolynomial other) {
        return add(other.negate());
    }

    public IntPolynomial negate() {
        return generate(degree() + 1, i -> coefficient(i).negate());
    }

    public IntPolynomial multiply(BigInteger scalar) {
        return generate(degree() + 1, i -> coefficient(i).multiply(scalar));
    }

    public IntPolynomial multiply(IntPolynomial other) {
        return generate(degree() + other.degree() + 1, k -> {
            BigInteger sum = BigInteger.ZERO;
            for (int i = Math.max(0, k - other.degree()); i <= Math.min(k, degree()); i++) {
                sum = sum.add(coefficient(i).multiply(other.coefficient(k - i)));
            }
            return sum;
        });
    }

    /**
     * Returns a power; 0^0 is 1.
     *
     * @throws IllegalArgumentException if {@code exponent < 0}
     */
    public IntPolynomial pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("negative exponent " + exponent);
        }
        if (exponent == 0) {
            return ONE;
        }
        IntPolynomial half = pow(exponent / 2);
        IntPolynomial square = half.multiply(half);
        return exponent % 2 == 0 ? square : square.multiply(this);
    }

    /**
     * Divides every coefficient.
     *
     * @throws ArithmeticException if the scalar is 0 or leaves a remainder
     */
    public IntPolynomial divideExactly(BigInteger scalar) {
        if (scalar.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (scalar.equals(BigInteger.ONE)) {
            return this;
        }
        return generate(degree() + 1, i -> {
            BigInteger[] division = coefficient(i).divideAndRemainder(scalar);
            if (division[1].signum() != 0) {
                throw new ArithmeticException("the coefficient of degree " + i + " is not divisible");
            }
            return division[0];
        });
    }

    /**
     * Returns the remainder of c times this on division by a nonzero g, for some power c of its leading coefficient.
     */
    IntPolynomial pseudoRemainder(IntPolynomial g) {
        IntPolynomial rest = this;
        while (rest.degree() >= g.degree()) {
            IntPolynomial f = rest;
            int shift = f.degree() - g.degree();
            rest = generate(
                    f.degree(),
                    i -> f.coefficient(i)
                            .multiply(g.leadingCoefficient())
                            .subtract(g.coefficient(i - shift).multiply(f.leadingCoefficient())));
        }
        return rest;
    }

    public IntPolynomial derivative() {
        return generate(degree(), i -> coefficient(i + 1).multiply(BigInteger.valueOf(i + 1L)));
    }

    public BigInteger evaluate(BigInteger x) {
        BigInteger value = BigInteger.ZERO;
        for (int i = degree(); i >= 0; i--) {
            value = value.multiply(x).add(coefficient(i));
        }
        return value;
    }

    /** Returns the gcd of the coefficients: positive, or 0 for zero. */
    public BigInteger content() {
        return gcdWith(BigInteger.ZERO);
    }

    BigInteger gcdWith(BigInteger start) {
        BigInteger gcd = start;
        for (int i = degree(); i >= 0 && !gcd.equals(BigInteger.ONE); i--) {
            gcd = LehmerGcd.of(gcd, coefficient(i));
        }
        return gcd;
    }

    /** Returns the multiple with content 1 and a positive leading coefficient; zero stays zero. */
    public IntPolynomial primitivePart() {
        return isZero()
                ? this
                : divideExactly(leadingCoefficient().signum() < 0 ? content().negate() : content());
    }

    @Override
    public int compareTo(IntPolynomial other) {
        int order = Integer.compare(degree(), other.degree());
        for (int i = degree(); order == 0 && i >= 0; i--) {
            order = coefficient(i).compareTo(other.coefficient(i));
        }
        return order;
    }

    @Override
    @SuppressWarnings("exports") // Callers need not read JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof IntPolynomial that && coefficients.equals(that.coefficients);
    }

    @Override
    public int hashCode() {
        return coefficients.hashCode();
    }

    /** Writes the polynomial as PARI/GP does, in the given variable: {@code 25*t^2 - t + 500}. */
    public String toString(String variable) {
        Terms terms = new Terms();
        for (int i = degree(); i >= 0; i--) {
            terms.add(coefficient(i), Terms.power(variable, i));
        }
        return terms.toString();
    }

    @Override
    public String toString() {
        return toString("x");
    }
}
