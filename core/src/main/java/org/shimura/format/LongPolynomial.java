package org.shimura.format;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.shimura.DecimalPolynomial;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.math.lifting.Context;

/**
 * A polynomial whose digits may not fit in memory, as a stream of its nonzero terms in descending order. A symmetric
 * one has only those x^i y^j with i >= j.
 */
final class LongPolynomial implements Value {
    private final boolean bivariate;
    private final boolean symmetric;

    /** The exponents of each term, i in the high half. */
    private final long[] monomials;

    private final IntBinaryOperator signs;

    /** The coefficients of the terms, and the stream of their digits. */
    private final List<BigInteger> coefficients;

    private final Consumer<ObjIntConsumer<String>> digits;

    /** The term of x^i y^j, with the digits of its absolute value. */
    record Term(int i, int j, boolean negative, String digits) {}

    private LongPolynomial(Context context, BivariatePolynomial polynomial, boolean bivariate) {
        this.bivariate = bivariate;
        symmetric = bivariate && polynomial.equals(polynomial.transpose());
        signs = (i, j) -> polynomial.coefficient(i, j).signum();
        monomials = monomials(
                polynomial.degreeX(), i -> symmetric ? i : polynomial.row(i).degree(), signs);
        coefficients = IntStream.range(0, monomials.length)
                .mapToObj(k -> polynomial.coefficient(i(k), j(k)))
                .toList();
        digits = action -> Digits.forEach(context, coefficients, action);
    }

    LongPolynomial(Context context, DecimalPolynomial polynomial) {
        bivariate = true;
        symmetric = true;
        signs = polynomial::signum;
        monomials = monomials(polynomial.degree(), i -> i, signs);
        digits = action -> Digits.forEach(context, monomials.length, k -> polynomial.digits(i(k), j(k)), action);
        // Only the first few are ever parsed, to see whether the polynomial is small.
        coefficients = new AbstractList<>() {
            @Override
            public BigInteger get(int k) {
                BigInteger size = new BigInteger(polynomial.digits(i(k), j(k)));
                return polynomial.signum(i(k), j(k)) < 0 ? size.negate() : size;
            }

            @Override
            public int size() {
                return monomials.length;
            }
        };
    }

    private static long[] monomials(int degree, IntUnaryOperator lastInRow, IntBinaryOperator signs) {
        LongStream.Builder found = LongStream.builder();
        for (int i = degree; i >= 0; i--) {
            for (int j = lastInRow.applyAsInt(i); j >= 0; j--) {
                if (signs.applyAsInt(i, j) != 0) {
                    found.add((long) i << Integer.SIZE | j);
                }
            }
        }
        return found.build().toArray();
    }

    private int i(int term) {
        return (int) (monomials[term] >> Integer.SIZE);
    }

    private int j(int term) {
        return (int) monomials[term];
    }

    static LongPolynomial inXAndY(Context context, BivariatePolynomial polynomial) {
        return new LongPolynomial(context, polynomial, true);
    }

    static LongPolynomial inY(Context context, IntPolynomial polynomial) {
        return new LongPolynomial(context, BivariatePolynomial.inY(polynomial), false);
    }

    boolean isBivariate() {
        return bivariate;
    }

    boolean isSymmetric() {
        return symmetric;
    }

    boolean isConstant() {
        return monomials.length == 0 || monomials[0] == 0;
    }

    boolean isSmall() {
        return Digits.isSmall(coefficients);
    }

    /** Tells whether each coefficient is sure to have at most that many digits. */
    boolean hasAtMost(int count) {
        return coefficients.stream().allMatch(c -> c.bitLength() <= 3 * count);
    }

    /** Returns the exponents of a term in the variables that the polynomial has. */
    String exponents(Term term, String separator) {
        return (bivariate ? term.i() + separator : "") + term.j();
    }

    /** Writes it as a sum, with the gap before each sign. A term and its mirror image share their coefficient. */
    void write(Consumer<String> out, Notation n, String gap) {
        Sum sum = new Sum(n, out, gap, monomials.length);
        forEach(term -> {
            String monomial = monomial(n, term.i(), term.j());
            if (symmetric && term.i() != term.j()) {
                monomial = "(" + monomial + " + " + monomial(n, term.j(), term.i()) + ")";
            }
            sum.add(term.negative(), n.natural(term.digits()), monomial);
        });
    }

    private static String monomial(Notation n, int i, int j) {
        return n.times(n.power("x", i), n.power("y", j));
    }

    /** Passes on the terms in order, from one thread at a time. */
    void forEach(Consumer<Term> action) {
        digits.accept((text, k) -> action.accept(new Term(i(k), j(k), signs.applyAsInt(i(k), j(k)) < 0, text)));
    }
}
