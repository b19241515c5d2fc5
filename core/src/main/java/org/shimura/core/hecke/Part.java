package org.shimura.core.hecke;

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

    /** Returns how often a newform that is old at just these primes occurs on the curve, if it occurs at all. */
    int multiplicity(Quotient quotient) {
        long lower = quotient.group().stream()
                .filter(m -> Integers.gcd(m, oldAt) == 1)
                .count();
        return (int) ((lower << Integers.primeDivisors(oldAt).size())
                / quotient.group().size());
    }
}
