package org.shimura.core.descent;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.Normalisation;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.Lifter;

/**
 * The equation of Weber's function f at a prime level N from 5 on, by q-expansions. With u = q^(1/48) and Q = u^24, f
 * is g(Q) / u, where g is the product of 1 + Q^k over the odd k. The roots of the equation are f(N tau), and the N
 * series in which u is replaced by an N-th root of itself. Only the terms x^i y^j with Ni + j = N + 1 modulo 24 occur.
 */
public final class WeberEquation {
    private static final int M = 24;

    private final FiniteField field;
    private final int level;

    /** The series in T and u below are packed by T^k u^e = z^((k stride + e) / 24), where e is at most N. */
    private final int stride;

    private WeberEquation(FiniteField field, int level) {
        this.field = field;
        this.level = level;
        stride = level + M * (level / M + 2);
    }

    /** Returns j as a function of f. */
    public static RationalFunction j() {
        IntPolynomial power = IntPolynomial.X.pow(M);
        return RationalFunction.of(power.subtract(IntPolynomial.of(16)).pow(3), power);
    }

    /** Returns the polynomial, not yet certified. It has 1/72 of the height of Phi_N. */
    public static BivariatePolynomial lift(Context context, HeckeData classical, int level) {
        List<Integer> support = new ArrayList<>();
        for (int i = 0; i <= level + 1; i++) {
            for (int j = Math.floorMod(level + 1 - level * i, M); j <= i; j += M) {
                support.add(Triangle.index(i, j));
            }
        }
        Lifter lifter = new Lifter(context, support.size(), new Normalisation(classical, level).height() / (3 * M));
        return Triangle.polynomial(
                support,
                lifter.lift(field -> new WeberEquation(field, level).image()).numerators(),
                level + 1);
    }

    /**
     * Returns the coefficients of the support. That of y^(n-k) is E_k - f(N tau) E_(k-1), and f(N tau) is u^-N so far.
     */
    private FieldVector image() {
        int n = level + 1;
        FieldSeries g = expansion(level * n / M + 1);
        long[] product = exponential(powerSums(g));
        List<FieldVector> faber = faber(g.terms().slice(0, n / M + 2).toSeries());
        LongStream.Builder image = LongStream.builder();
        for (int i = 0; i <= n; i++) {
            int first = Math.floorMod(n - level * i, M);
            long[] poles = new long[(n - first) / M + 1];
            for (int r = 0; r < poles.length; r++) {
                int order = first + r * M;
                poles[r] = field.subtract(term(product, n - i, -order), term(product, n - i - 1, level - order));
            }
            for (int j = first; j <= i; j += M) {
                image.add(faber.get(j).slice(0, (n - j) / M + 1).dot(field.vector(poles), j / M));
            }
        }
        return field.vector(image.build().toArray());
    }

    /** Returns g, as the sum of Q^(k^2) / (1 - Q^2) ... (1 - Q^2k), by Horner's rule (Euler). */
    private FieldSeries expansion(int terms) {
        long[] g = new long[terms];
        g[0] = 1;
        for (int k = (int) Integers.sqrt(terms - 1); k > 0; k--) {
            long[] next = new long[terms];
            for (int i = 2 * k - 1; i < terms; i++) {
                next[i] = field.add(g[i - 2 * k + 1], i < 2 * k ? 0 : next[i - 2 * k]);
            }
            next[0] = 1;
            g = next;
        }
        return field.vector(g).toSeries();
    }

    private int place(int k, int e) {
        return (k * stride + e) / M;
    }

    /** Returns the least e from 0 up at which T^k u^e can occur. */
    private int first(int k) {
        return Math.floorMod(-k * level, M);
    }

    /**
     * Returns the sum of -p_k T^k, for the power sums p_k of the N roots, without the one pole N/u of p_N. The term u^e
     * of p_k is N times the term (Ne + k) / 24 of g^k: a dot product of a baby step and a giant step.
     */
    private long[] powerSums(FieldSeries g) {
        int steps = (int) Integers.sqrt(level) + 1;
        // Power k is delayed so that the terms that count lie at multiples of N. In a product the delays add up.
        int delay = Math.floorMod(
                -BigInteger.valueOf(M).modInverse(BigInteger.valueOf(level)).intValueExact(), level);
        int length = g.precision() + 2 * level;
        List<FieldVector> babies = new ArrayList<>();
        List<FieldVector> giants = new ArrayList<>();
        FieldSeries step = field.polynomial(1).toSeries(g.precision());
        for (; babies.size() < steps; step = step.multiply(g)) {
            babies.add(field.constant(0, babies.size() * delay % level)
                    .append(step.terms())
                    .slice(0, length));
        }
        for (FieldSeries giant = field.polynomial(1).toSeries(g.precision());
                giants.size() * steps <= level;
                giant = giant.multiply(step)) {
            giants.add(field.constant(0, giants.size() * steps * delay % level)
                    .append(giant.terms())
                    .slice(0, length)
                    .reverse());
        }
        long[] sums = new long[place(level + 1, 0) + 1];
        for (int at = 0; at < length; at += level) {
            Interruption.check();
            int from = length - 1 - at;
            FieldMatrix table = FieldMatrix.ofRows(
                            field, giants.size(), b -> giants.get(b).slice(from, length))
                    .multiplyTransposed(FieldMatrix.ofRows(field, babies));
            for (int k = 1; k <= level; k++) {
                int index = at - k % steps * delay % level - k / steps * steps * delay % level;
                int e = (M * index - k) / level;
                if (e >= 0 && e <= level) {
                    sums[place(k, e)] = field.multiply(table.get(k / steps, k % steps), field.negate(level));
                }
            }
        }
        return sums;
    }

    /** Returns the product of 1 - T r over the roots r, the sum of E_k T^k, by Newton's identities. */
    private long[] exponential(long[] sums) {
        long[] product = new long[sums.length];
        product[0] = 1;
        solve(field.vector(sums), product, 0, level + 1);
        return product;
    }

    /** Finds the E_k of a range, where each holds what those before the range add to k E_k. */
    private void solve(FieldVector sums, long[] product, int from, int to) {
        if (to - from == 1) {
            long inverse = field.inverse(Math.max(1, from));
            for (int e = first(from); e <= level; e += M) {
                product[place(from, e)] = field.multiply(product[place(from, e)], inverse);
            }
            return;
        }
        int middle = (from + to) / 2;
        solve(sums, product, from, middle);
        int start = place(from, first(from));
        FieldPolynomial known = field.polynomial(Arrays.copyOfRange(product, start, place(middle, first(middle))));
        FieldVector more = sums.slice(0, place(to - from, 0) + 1)
                .toSeries()
                .multiply(known)
                .terms();
        for (int k = middle; k < to; k++) {
            for (int e = first(k); e <= level; e += M) {
                product[place(k, e)] = field.add(product[place(k, e)], more.get(place(k, e) - start));
            }
        }
        solve(sums, product, middle, to);
    }

    /** Returns the term u^e of E_k, for an e that can occur. */
    private long term(long[] product, int k, int e) {
        if (k < 0 || k > level || e < 0) {
            return k == level && e == -1 ? field.negate(1) : 0;
        }
        return product[place(k, e)];
    }

    /**
     * Term r of series j is the coefficient of f^j in the polynomial with the pole u^-(j + 24r). It is -u f' / f^(j+1).
     */
    private List<FieldVector> faber(FieldSeries g) {
        FieldVector slope =
                g.terms().times(field.range(0, g.precision())).scale(-M).add(g.terms());
        FieldSeries inverse = field.polynomial(1).toSeries(g.precision()).divide(g);
        List<FieldVector> series = new ArrayList<>();
        for (FieldSeries next = slope.toSeries().multiply(inverse);
                series.size() <= level + 1;
                next = next.multiply(inverse)) {
            series.add(next.terms());
        }
        return series;
    }
}
