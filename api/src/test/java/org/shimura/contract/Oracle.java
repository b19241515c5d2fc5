package org.shimura.contract;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;

/** Textbook algebra over Z and Q: slow, and plainly right. */
final class Oracle {
    private Oracle() {}

    static Rational sum(int terms, IntFunction<Rational> term) {
        return IntStream.range(0, terms).mapToObj(term).reduce(Rational.ZERO, Rational::add);
    }

    static RationalMatrix multiply(RationalMatrix a, RationalMatrix b) {
        return RationalMatrix.generate(
                a.rows(),
                b.columns(),
                (i, j) -> sum(a.columns(), k -> a.get(i, k).multiply(b.get(k, j))));
    }

    /** Clears the denominators, then eliminates without fractions. */
    static Rational determinant(RationalMatrix a) {
        BigInteger[][] rows = new BigInteger[a.rows()][];
        BigInteger scale = BigInteger.ONE;
        for (int i = 0; i < rows.length; i++) {
            BigInteger common =
                    a.row(i).stream().map(Rational::denominator).reduce(BigInteger.ONE, BigInteger::multiply);
            rows[i] = a.row(i).stream()
                    .map(entry -> entry.numerator().multiply(common).divide(entry.denominator()))
                    .toArray(BigInteger[]::new);
            scale = scale.multiply(common);
        }
        return Rational.of(bareiss(rows), scale);
    }

    private static BigInteger bareiss(BigInteger[][] m) {
        BigInteger pivot = BigInteger.ONE;
        for (int k = 0; k < m.length; k++) {
            for (int i = k + 1; i < m.length && m[k][k].signum() == 0; i++) {
                for (int j = k; j < m.length; j++) {
                    m[k][j] = m[k][j].add(m[i][j]);
                }
            }
            if (m[k][k].signum() == 0) {
                return BigInteger.ZERO;
            }
            for (int i = k + 1; i < m.length; i++) {
                for (int j = k + 1; j < m.length; j++) {
                    m[i][j] = m[i][j].multiply(m[k][k])
                            .subtract(m[i][k].multiply(m[k][j]))
                            .divide(pivot);
                }
            }
            pivot = m[k][k];
        }
        return pivot;
    }

    /** Returns Sylvester's determinant for the formal degrees m and n, where -1 stands for a zero polynomial. */
    static BigInteger sylvester(IntPolynomial f, int m, IntPolynomial g, int n) {
        if (m < 0 || n < 0) {
            return BigInteger.ZERO;
        }
        return determinant(RationalMatrix.generate(
                        m + n, m + n, (i, j) -> Rational.of(i < n ? f.coefficient(m + i - j) : g.coefficient(i - j))))
                .numerator();
    }

    static BigInteger resultant(IntPolynomial f, IntPolynomial g) {
        return sylvester(f, f.degree(), g, g.degree());
    }

    /** Euclid's algorithm on primitive parts. */
    static IntPolynomial gcd(IntPolynomial f, IntPolynomial g) {
        IntPolynomial a = f.primitivePart();
        IntPolynomial b = g.primitivePart();
        while (!b.isZero()) {
            while (a.degree() >= b.degree()) {
                IntPolynomial shifted = b.multiply(IntPolynomial.X.pow(a.degree() - b.degree()));
                a = a.multiply(b.leadingCoefficient()).subtract(shifted.multiply(a.leadingCoefficient()));
            }
            IntPolynomial remainder = a.primitivePart();
            a = b;
            b = remainder;
        }
        return a.multiply(f.content().gcd(g.content()));
    }

    static RationalMatrix rowReduce(RationalMatrix a) {
        List<List<Rational>> rows =
                new ArrayList<>(IntStream.range(0, a.rows()).mapToObj(a::row).toList());
        int rank = 0;
        for (int column = 0; column < a.columns(); column++) {
            int c = column;
            int found = IntStream.range(rank, a.rows())
                    .filter(i -> rows.get(i).get(c).signum() != 0)
                    .findFirst()
                    .orElse(-1);
            if (found >= 0) {
                Collections.swap(rows, rank, found);
                List<Rational> pivot = rows.get(rank);
                List<Rational> unit =
                        pivot.stream().map(entry -> entry.divide(pivot.get(c))).toList();
                rows.replaceAll(row -> IntStream.range(0, row.size())
                        .mapToObj(j -> row.get(j).subtract(row.get(c).multiply(unit.get(j))))
                        .toList());
                rows.set(rank++, unit);
            }
        }
        return RationalMatrix.generate(rank, a.columns(), (i, j) -> rows.get(i).get(j));
    }

    /** Returns the minimal polynomial of the sum of the square roots of the primes. */
    static IntPolynomial swinnertonDyer(int... primes) {
        IntPolynomial f = IntPolynomial.X;
        for (int p : primes) {
            // Horner's rule gives f(x + sqrt p) = a + b sqrt p, whose norm is the next f.
            BigInteger square = BigInteger.valueOf(p);
            IntPolynomial a = IntPolynomial.ZERO;
            IntPolynomial b = IntPolynomial.ZERO;
            for (int i = f.degree(); i >= 0; i--) {
                IntPolynomial next = a.multiply(IntPolynomial.X).add(b.multiply(square));
                b = b.multiply(IntPolynomial.X).add(a);
                a = next.add(IntPolynomial.constant(f.coefficient(i)));
            }
            f = a.pow(2).subtract(b.pow(2).multiply(square));
        }
        return f;
    }

    /** Returns the factorization with these irreducible factors, which may repeat. */
    static <T extends Comparable<T>> Factorization<T> factorization(BigInteger constant, List<T> factors) {
        return new Factorization<>(
                constant, factors.stream().map(f -> new Factor<>(f, 1)).toList());
    }

    /** Returns the polynomial whose coefficient of x^i y^j is {@code rows[i][j]}. */
    static BivariatePolynomial bivariate(long[][] rows) {
        return BivariatePolynomial.generate(rows.length, i -> IntPolynomial.of(rows[i]));
    }
}
