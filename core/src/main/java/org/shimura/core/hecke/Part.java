package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.curve.LocalFactor;
import org.shimura.core.curve.Quotient;
import org.shimura.math.arithmetic.Integers;

/**
 * The forms that are new at some primes of M and old at some others. Hecke operators and involutions keep them.
 *
 * @param newAt the product of the first primes
 * @param oldAt that of the second
 */
public record Part(int newAt, int oldAt) {
    public static final Part ALL = new Part(1, 1);

    /** Returns the forms that come from the newforms of one Eichler level, a divisor of M. */
    static Part fromLevel(Quotient quotient, long level) {
        return new Part((int) level, (int) (quotient.eichlerLevel() / level));
    }

    /** Returns the factors that give the traces on this part, in place of those of the curve. */
    List<LocalFactor> restrict(List<LocalFactor> factors) {
        List<LocalFactor> restricted = new ArrayList<>();
        for (LocalFactor factor : factors) {
            long q = factor.prime();
            restricted.add(oldAt % q == 0 ? new Old(q) : newAt % q == 0 ? new New(q) : factor);
        }
        return restricted;
    }

    /** Two copies of the forms without this prime. */
    private record Old(long prime) implements LocalFactor {
        @Override
        public long index() {
            return 2;
        }

        @Override
        public int embeddings(int symbol) {
            return 2;
        }
    }

    /** What is left of {@link LocalFactor.Eichler} without those. */
    private record New(long prime) implements LocalFactor {
        @Override
        public long index() {
            return prime - 1;
        }

        @Override
        public int embeddings(int symbol) {
            return symbol - 1;
        }
    }

    /** Returns how often a newform that is old at just these primes occurs on the curve, if it occurs at all. */
    int multiplicity(Quotient quotient) {
        long lower = quotient.group().stream()
                .filter(m -> Integers.gcd(m, oldAt) == 1)
                .count();
        return (int) ((lower << Integers.primeDivisors(oldAt).size())
                / quotient.group().size());
    }
}
