package org.shimura.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.algebra.Rational;
import org.shimura.core.cover.BinaryForm;
import org.shimura.core.curve.Quotient;
import org.shimura.core.hecke.PointCounts;
import org.shimura.internal.Primes;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;

/** Holds equations to the numbers of points that the trace formula gives over small prime fields. */
final class CountCheck {
    /** A wrong quadratic twist shows at about every second prime. */
    private static final int PRIMES = 12;

    /** No equation with distinct roots has bad reduction at nearly every prime below this. */
    private static final int BOUND = 1000;

    private final Context context;
    private final Quotient full;
    private final PointCounts expected;

    CountCheck(Context context, Quotient full) {
        this.context = context;
        this.full = full;
        expected = new PointCounts(full);
    }

    /**
     * Checks that y^2 = forms[i] has as many points as the quotient by groups[i], for each i, at the first odd primes
     * at which all have good reduction. Returns those primes.
     */
    List<Integer> require(List<BinaryForm> forms, List<List<Integer>> groups) {
        List<Integer> primes = new ArrayList<>();
        for (int prime = 3; primes.size() < PRIMES; prime += 2) {
            if (prime > BOUND) {
                throw FreshPrime.withheld("an equation above curve " + full.name() + " is singular");
            }
            if (full.admits(prime) && Primes.isPrime(prime) && agrees(forms, groups, context.field(prime))) {
                primes.add(prime);
            }
        }
        return List.copyOf(primes);
    }

    /** Returns false at a prime of bad reduction. */
    private boolean agrees(List<BinaryForm> forms, List<List<Integer>> groups, FiniteField field) {
        int prime = (int) field.characteristic();
        for (int i = 0; i < forms.size(); i++) {
            if (!forms.get(i).isSquarefree(field)) {
                return false;
            }
            if (!Rational.of(IntStream.of(forms.get(i).fibres(field.prime())).sum())
                    .equals(expected.count(groups.get(i), prime))) {
                throw FreshPrime.withheld(
                        "an equation above curve " + full.name() + " disagrees with the trace formula modulo " + prime);
            }
        }
        return true;
    }
}
