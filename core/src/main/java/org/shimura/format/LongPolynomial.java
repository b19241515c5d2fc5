package org.shimura.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.math.lifting.Context;

/**
 * A polynomial whose digits may not fit in memory, as a stream of its nonzero terms in descending order. A symmetric
 * one has only those x^i y^j with i >= j.
 */
final class LongPolynomial implements Value {
    private final Context context;
    private final BivariatePolynomial polynomial;
    private final boolean bivariate;
    private final boolean symmetric;

    /** The exponents of each term, i in the high half. */
    private final long[] monomials;

    private final List<BigInteger> coefficients = new ArrayList<>();

    /** The term of x^i y^j, with the digits of its absolute value. */
    record Term(int i, int j, boolean negative, String digits) {}

    private LongPolynomial(Context context, BivariatePolynomial polynomial, boolean bivariate) {
        this.context = context;
        this.polynomial = polynomial;
        this.bivariate = bivariate;
        symmetric = bivariate && polynomial.equals(polynomial.transpose());
        LongStream.Builder found = LongStream.builder();
        for (int i = polynomial.degreeX(); i >= 0; i--) {
            for (int j = symmetric ? i : polynomial.row(i).degree(); j >= 0; j--) {
                BigInteger c = polynomial.coefficient(i, j);
                if (c.signum() != 0) {
                    found.add((long) i << Integer.SIZE | j);
                    coefficients.add(c);
                }
            }
        }
        monomials = found.build().toArray();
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
        return polynomial.degreeX() <= 0 && polynomial.degreeY() <= 0;
    }

    boolean isSmall() {
        return Digits.isSmall(coefficients);
    }

    /** Tells whether each coefficient is sure to have at most that many digits. */
    boolean hasAtMost(int digits) {
        return coefficients.stream().allMatch(c -> c.bitLength() <= 3 * digits);
    }

    /** Returns the exponents of a term in the variables that the polynomial has. */
    List<Integer> exponents(Term term) {
        return bivariate ? List.of(term.i(), term.j()) : List.of(term.j());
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
        Digits.forEach(context, coefficients, (digits, k) -> {
            int i = (int) (monomials[k] >> Integer.SIZE);
            int j = (int) monomials[k];
            action.accept(new Term(i, j, coefficients.get(k).signum() < 0, digits));
        });
    }
}
