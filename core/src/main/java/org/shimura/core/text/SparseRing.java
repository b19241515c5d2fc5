package org.shimura.core.text;

import java.util.HashMap;
import java.util.Map;
import org.shimura.algebra.PrimeField;

/**
 * Polynomials in x and y modulo a prime, as maps from monomials to nonzero residues. The work allowed is a constant
 * plus a multiple of the length of the text, so a short text cannot take long.
 */
final class SparseRing implements Ring<Map<Integer, Long>> {
    /** Above the degree of Phi_N at every level up to 10,000. */
    static final int MAX_DEGREE = 30_000;

    /** The monomial x^i y^j is i * STRIDE + j. It is odd so that the keys of a hash table spread. */
    private static final int STRIDE = 32_771;

    private static final long FREE_WORK = 3_000_000;
    private static final int WORK_PER_ATOM = 64;
    private static final int WORD_DIGITS = 18;
    private static final long WORD = 1_000_000_000_000_000_000L;

    private final PrimeField field;
    private final long word;
    private final long maxTerms;
    private long work = FREE_WORK;

    /** The expected degree sets how many terms may be held. */
    SparseRing(PrimeField field, int degree) {
        this.field = field;
        word = field.reduce(WORD);
        maxTerms = 2 * (degree + 1L) * (degree + 1) + (1 << 20);
    }

    PrimeField field() {
        return field;
    }

    static int monomial(int i, int j) {
        if (i > MAX_DEGREE || j > MAX_DEGREE) {
            throw new ArithmeticException("the degree is above the limit of " + MAX_DEGREE);
        }
        return i * STRIDE + j;
    }

    static int degreeX(int monomial) {
        return monomial / STRIDE;
    }

    static int degreeY(int monomial) {
        return monomial % STRIDE;
    }

    /** Reduces decimal digits by Horner's rule, a word at a time. */
    long residue(CharSequence digits) {
        long residue = 0;
        int length = digits.length();
        for (int i = 0, end = length % WORD_DIGITS; end <= length; end += WORD_DIGITS) {
            long chunk = 0;
            for (; i < end; i++) {
                chunk = 10 * chunk + (digits.charAt(i) - '0');
            }
            residue = field.add(field.multiply(residue, word), field.reduce(chunk));
        }
        return residue;
    }

    long inverse(long residue) {
        if (residue == 0) {
            throw new ArithmeticException("division by zero");
        }
        return field.inverse(residue);
    }

    void requireRoom(Map<Integer, Long> f) {
        if (f.size() > maxTerms) {
            throw new ArithmeticException("there are more than " + maxTerms + " terms, the limit at this level");
        }
    }

    @Override
    public Map<Integer, Long> integer(CharSequence digits) {
        work += WORK_PER_ATOM;
        return term(0, residue(digits));
    }

    @Override
    public Map<Integer, Long> variable(int index) {
        work += WORK_PER_ATOM;
        return term(monomial(1 - index, index), 1);
    }

    private Map<Integer, Long> term(int monomial, long residue) {
        Map<Integer, Long> f = new HashMap<>(2);
        accumulate(f, monomial, residue);
        return f;
    }

    private void accumulate(Map<Integer, Long> f, int monomial, long residue) {
        long sum = field.add(f.getOrDefault(monomial, 0L), residue);
        if (sum == 0) {
            f.remove(monomial);
        } else {
            f.put(monomial, sum);
            requireRoom(f);
        }
    }

    @Override
    public Map<Integer, Long> add(Map<Integer, Long> a, Map<Integer, Long> b) {
        if (a.size() < b.size()) {
            return add(b, a);
        }
        spend(b.size());
        b.forEach((monomial, residue) -> accumulate(a, monomial, residue));
        return a;
    }

    @Override
    public Map<Integer, Long> negate(Map<Integer, Long> a) {
        spend(a.size());
        a.replaceAll((monomial, residue) -> field.negate(residue));
        return a;
    }

    @Override
    public Map<Integer, Long> multiply(Map<Integer, Long> a, Map<Integer, Long> b) {
        spend((long) a.size() * b.size());
        Map<Integer, Long> product = new HashMap<>(2);
        a.forEach((m, c) -> b.forEach((n, d) ->
                accumulate(product, monomial(degreeX(m) + degreeX(n), degreeY(m) + degreeY(n)), field.multiply(c, d))));
        return product;
    }

    @Override
    public Map<Integer, Long> divide(Map<Integer, Long> a, Map<Integer, Long> b) {
        if (b.size() > (b.containsKey(0) ? 1 : 0)) {
            throw new ArithmeticException("expected a polynomial, but a variable is in a denominator");
        }
        return multiply(a, term(0, inverse(b.getOrDefault(0, 0L))));
    }

    @Override
    public Map<Integer, Long> power(Map<Integer, Long> base, int exponent) {
        if (base.size() == 1) {
            Map.Entry<Integer, Long> term = base.entrySet().iterator().next();
            int capped = Math.min(exponent, MAX_DEGREE + 1); // So the degrees below stay under 2^30.
            return term(
                    monomial(degreeX(term.getKey()) * capped, degreeY(term.getKey()) * capped),
                    field.pow(term.getValue(), exponent));
        }
        Map<Integer, Long> power = term(0, 1);
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = multiply(power, power);
            power = (exponent & bit) == 0 ? power : multiply(power, base);
        }
        return power;
    }

    private void spend(long operations) {
        work -= operations;
        if (work < 0) {
            throw new ArithmeticException("the expression is too large to expand");
        }
    }
}
