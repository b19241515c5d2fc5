package org.shimura.core.cover;

import java.util.List;
import org.shimura.core.curve.Quotient;
import org.shimura.math.arithmetic.Integers;

/**
 * A character of the group of all Atkin-Lehner involutions.
 *
 * @param negative the product of the primes p at which it is -1 on w_p
 */
public record Sign(long negative) {
    /** Returns the characters that are 1 on W, but for the trivial one. */
    public static List<Sign> trivialOn(Quotient quotient) {
        return Integers.divisors(quotient.conductor()).stream()
                .skip(1)
                .map(Sign::new)
                .filter(sign -> quotient.group().stream().allMatch(m -> sign.at(m) == 1))
                .toList();
    }

    /** Returns its value on w_m. */
    public int at(long m) {
        return Integers.moebius(Integers.gcd(negative, m));
    }

    public Sign multiply(Sign other) {
        return new Sign(Quotient.compose(negative, other.negative));
    }
}
