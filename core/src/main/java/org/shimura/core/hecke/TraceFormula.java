package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.PrimeField;
import org.shimura.core.curve.LocalFactor;
import org.shimura.core.curve.Quotient;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.ClassNumber;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.arithmetic.QuadraticOrder;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/**
 * Eichler's trace formula, for the normalised operators T_a / a^(k/2 - 1):
 *
 * <pre>
 * |W| trace = [a is a square] (k - 1) phi(D) sigma(M) / 12
 *             - 1/2 sum_(m in W) sum_(m r^2 &lt; 4a) U_k(m r^2 / a) H(m^2 r^2 - 4am)</pre>
 *
 * <p>Here U_2 = 1, U_0 = -1, U_(k+2)(z) = (z - 2) U_k - U_(k-2), and H counts optimal embeddings, weighted by units.
 * Each prime p of M gives a factor to H and p + 1 to the first term. On the forms that are old at p both factors are 2,
 * and the m that p divides drop out; the new forms have the rest.
 * The classical curve adds half the sum of max(d, a/d)^(k-1) / a^(k/2-1) over the divisors d, Eisenstein series
 * included. The terms depend on neither the weight nor the prime, and are kept.
 */
final class TraceFormula {
    private final Quotient quotient;
    private final List<LocalFactor> factors;
    private final Map<Long, Long> classNumbers = new ConcurrentHashMap<>();
    private final Map<Index, Terms> terms = new ConcurrentHashMap<>();

    /** T_a w_twist on a part. Linking the generated methods of a record would add 20 ms to a short run. */
    record Index(long a, int twist, Part part) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Index that
                    && a == that.a
                    && twist == that.twist
                    && part.newAt() == that.part.newAt()
                    && part.oldAt() == that.part.oldAt();
        }

        @Override
        public int hashCode() {
            return 31 * (31 * Long.hashCode(a) + twist) + part.newAt();
        }
    }

    /** Parallel arrays: m r^2, and 6 H counted for both signs of r. */
    static final class Terms {
        final long[] squares;
        final long[] embeddings;

        Terms(List<Long> squares, List<Long> embeddings) {
            this.squares = squares.stream().mapToLong(Long::longValue).toArray();
            this.embeddings = embeddings.stream().mapToLong(Long::longValue).toArray();
        }
    }

    TraceFormula(Quotient quotient) {
        this.quotient = quotient;
        factors = quotient.localFactors();
    }

    /** Finds the terms of an operator, which cost about its index. */
    Terms terms(Index index) {
        return terms.computeIfAbsent(index, this::collect);
    }

    /** Returns 12 |W| times the trace in each even weight k from the bottom, at least 4, to the top, at entry k/2. */
    FieldVector traces(FiniteField field, Index index, int bottom, int top) {
        Terms sum = terms(index);
        long inverse = field.inverse(index.a());
        long[] multipliers = new long[sum.squares.length];
        long[] current = new long[multipliers.length];
        long[] previous = new long[current.length];
        for (int i = 0; i < current.length; i++) {
            multipliers[i] = field.subtract(field.multiply(sum.squares[i], inverse), 2);
            long[] start = chebyshev(field.prime(), multipliers[i], bottom / 2 - 2);
            current[i] = field.multiply(start[0], field.reduce(sum.embeddings[i]));
            previous[i] = field.multiply(start[1], field.reduce(sum.embeddings[i]));
        }
        long volume = volume(index);
        long[] traces = new long[top / 2 + 1];
        for (int k = bottom; k <= top; k += 2) {
            traces[k / 2] = field.subtract((k - 1) * volume, advance(field.prime(), multipliers, current, previous));
            long[] newest = previous;
            previous = current;
            current = newest;
        }
        if (quotient.discriminant() == 1) {
            for (long d : Integers.divisors(index.a())) {
                long larger = Math.max(d, index.a() / d);
                long ratio = field.multiply(field.multiply(larger, larger), inverse);
                long term = field.multiply(6 * larger, field.pow(ratio, bottom / 2 - 1));
                for (int h = bottom / 2; h < traces.length; h++) {
                    traces[h] = field.add(traces[h], term);
                    term = field.multiply(term, ratio);
                }
            }
        }
        return field.vector(traces);
    }

    /** Returns the factor of k - 1 in the term of the identity, which is 0 unless the operator contains that. */
    long volume(Index index) {
        long volume = quotient.group().contains(index.twist()) && Integers.isSquare(index.a()) ? 1 : 0;
        for (LocalFactor factor : index.part().restrict(factors)) {
            volume *= factor.index();
        }
        return volume;
    }

    /** Returns U_(2n+2) and U_2n at z = c + 2, by doubling: U_(2n+2) is S_n + S_(n-1), for Chebyshev's S at c. */
    private static long[] chebyshev(PrimeField field, long c, int n) {
        long upper = 1;
        long lower = 0;
        for (int bit = Integer.highestOneBit(n); bit != 0; bit >>= 1) {
            long even = field.multiply(field.add(upper, lower), field.subtract(upper, lower));
            long odd = field.multiply(lower, field.subtract(field.add(upper, upper), field.multiply(c, lower)));
            upper = (n & bit) == 0 ? even : field.subtract(field.multiply(c, even), odd);
            lower = (n & bit) == 0 ? odd : even;
        }
        return new long[] {field.add(upper, lower), field.add(lower, field.subtract(field.multiply(c, lower), upper))};
    }

    /** Overwrites the previous terms with those of the next weight, and returns their sum. */
    private static long advance(PrimeField field, long[] multipliers, long[] current, long[] previous) {
        long sum = 0;
        for (int i = 0; i < current.length; i++) {
            previous[i] = field.subtract(field.multiply(multipliers[i], current[i]), previous[i]);
            sum = field.add(sum, previous[i]);
        }
        return sum;
    }

    private Terms collect(Index index) {
        List<Long> squares = new ArrayList<>();
        List<Long> embeddings = new ArrayList<>();
        for (int element : quotient.group()) {
            long m = Quotient.compose(element, index.twist());
            // The old forms add nothing to the trace of an m that p divides, so there the new ones have all of it.
            Part part = new Part(
                    (int) (index.part().newAt() / Integers.gcd(index.part().newAt(), m)),
                    index.part().oldAt());
            List<LocalFactor> local = part.restrict(factors);
            for (long r = 0; m * r * r < 4 * index.a() && Integers.gcd(m, part.oldAt()) == 1; r++) {
                Interruption.check();
                long d = m * (m * r * r - 4 * index.a());
                long count = vanishes(d, local) ? 0 : embeddings(d, local);
                if (count != 0) {
                    squares.add(m * r * r);
                    embeddings.add(r == 0 ? count : 2 * count);
                }
            }
        }
        return new Terms(squares, embeddings);
    }

    /** A quick test that disposes of most terms when DM has many primes. */
    private static boolean vanishes(long d, List<LocalFactor> local) {
        for (LocalFactor factor : local) {
            int symbol = Integers.kronecker(d, factor.prime());
            if (symbol != 0 && factor.embeddings(symbol) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns 6 H(d): the sum over the orders that contain the one of discriminant d. */
    private long embeddings(long d, List<LocalFactor> local) {
        QuadraticOrder smallest = QuadraticOrder.of(d);
        long sum = 0;
        for (long g : Integers.divisors(smallest.conductor())) {
            QuadraticOrder order = new QuadraticOrder(smallest.fundamental(), g);
            long count = order.classIndex();
            for (LocalFactor factor : local) {
                count *= factor.embeddings(order);
            }
            sum += count;
        }
        if (sum == 0) {
            return 0;
        }
        return 6
                / new QuadraticOrder(smallest.fundamental(), 1).units()
                * sum
                * classNumbers.computeIfAbsent(smallest.fundamental(), ClassNumber::of);
    }
}
