package org.shimura.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.math.lifting.Context;

/**
 * A polynomial whose digits may not fit in memory, as a stream of its nonzero terms in descending order. A symmetric
 * one has only those x^i y^j with i >= j.
 */
final class LongPolynomial implements Value {
    /** Up to here BigInteger converts everything in less time than a native engine takes to load. */
    private static final long SMALL_BITS = 1 << 20;

    /** A batch is over a megabyte of text: the hand-over between threads costs nothing beside it. */
    private static final long BATCH_BITS = 1 << 22;

    /** A batch has at least so many terms, since vector kernels convert one to a lane. */
    private static final int BATCH_TERMS = 160;

    /** What a term weighs in a batch, besides its coefficient. */
    private static final int TERM_BITS = 256;

    private final Context context;
    private final BivariatePolynomial polynomial;
    private final boolean bivariate;
    private final boolean symmetric;

    /** The exponents of each term, i in the high half. */
    private final List<long[]> batches = new ArrayList<>();

    private final long count;
    private final long bits;
    private final int longest;

    /** The term of x^i y^j, with the digits of its absolute value. */
    record Term(int i, int j, boolean negative, String digits) {}

    private LongPolynomial(Context context, BivariatePolynomial polynomial, boolean bivariate) {
        this.context = context;
        this.polynomial = polynomial;
        this.bivariate = bivariate;
        symmetric = bivariate && polynomial.equals(polynomial.transpose());
        List<Long> batch = new ArrayList<>();
        long terms = 0;
        long total = 0;
        long closed = 0;
        int most = 0;
        for (int i = polynomial.degreeX(); i >= 0; i--) {
            for (int j = symmetric ? i : polynomial.row(i).degree(); j >= 0; j--) {
                BigInteger c = polynomial.coefficient(i, j);
                if (c.signum() != 0) {
                    batch.add((long) i << Integer.SIZE | j);
                    terms++;
                    most = Math.max(most, c.bitLength());
                    total += c.bitLength() + TERM_BITS;
                    if (total - closed > BATCH_BITS && batch.size() >= BATCH_TERMS) {
                        closed = total;
                        close(batch);
                    }
                }
            }
        }
        close(batch);
        count = terms;
        bits = total;
        longest = most;
    }

    private void close(List<Long> batch) {
        batches.add(batch.stream().mapToLong(Long::longValue).toArray());
        batch.clear();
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
        return bits <= SMALL_BITS;
    }

    /** Tells whether each coefficient is sure to have at most that many digits. */
    boolean hasAtMost(int digits) {
        return longest <= 3 * digits;
    }

    /** Returns the exponents of a term in the variables that the polynomial has. */
    List<Integer> exponents(Term term) {
        return bivariate ? List.of(term.i(), term.j()) : List.of(term.j());
    }

    /** Writes it as a sum, with the gap before each sign. A term and its mirror image share their coefficient. */
    void write(Consumer<String> out, Notation n, String gap) {
        Sum sum = new Sum(n, out, gap, count);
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

    /** Passes on the terms in order, from one thread at a time, while the others convert the batches that follow. */
    void forEach(Consumer<Term> action) {
        Sequencer sequencer = new Sequencer();
        (isSmall() ? context.quiet() : context).forEach("writing", batches.size(), k -> {
            List<Term> terms = convert(batches.get(k));
            sequencer.take(k, () -> terms.forEach(action));
        });
    }

    private List<Term> convert(long[] batch) {
        List<BigInteger> sizes = new ArrayList<>();
        for (long exponents : batch) {
            sizes.add(polynomial
                    .coefficient((int) (exponents >> Integer.SIZE), (int) exponents)
                    .abs());
        }
        Iterator<String> digits = isSmall() || sizes.stream().allMatch(c -> c.bitLength() < Long.SIZE)
                ? sizes.stream().map(Digits::of).iterator()
                : Digits.of(context.engine().integers(), sizes).iterator();
        List<Term> terms = new ArrayList<>();
        for (long exponents : batch) {
            int i = (int) (exponents >> Integer.SIZE);
            int j = (int) exponents;
            terms.add(new Term(i, j, polynomial.coefficient(i, j).signum() < 0, digits.next()));
        }
        return terms;
    }
}
