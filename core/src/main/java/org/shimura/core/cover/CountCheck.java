package org.shimura.core.cover;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.core.curve.Quotient;
import org.shimura.core.hecke.PointCounts;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;

/** Holds equations to the numbers of points that the trace formula gives over small prime fields. */
public final class CountCheck {
    /** A wrong quadratic twist shows at about every second prime. */
    private static final int PRIMES = 12;

    /** No equation with distinct roots has bad reduction at nearly every prime below this. */
    private static final int BOUND = 1000;

    private final Context context;
    private final Quotient full;
    private final PointCounts expected;

    public CountCheck(Context context, Quotient full) {
        this.context = context;
        this.full = full;
        expected = new PointCounts(full);
    }

    /**
     * Checks that y^2 = forms[i] has as many points as the quotient by groups[i], for each i, at the first odd primes
     * at which all have good reduction. Returns those primes.
     */
    public List<Integer> require(List<BinaryForm> forms, List<List<Integer>> groups) {
        return agreeing(forms, groups)
                .orElseThrow(() -> FreshPrime.withheld(
                        "an equation above curve " + full.name() + " is singular or disagrees with the trace formula"));
    }

    /** Returns the same primes, or nothing if the check fails. */
    public Optional<List<Integer>> agreeing(List<BinaryForm> forms, List<List<Integer>> groups) {
        List<Integer> primes = goodPrimes(forms).limit(PRIMES).boxed().toList();
        return Optional.of(primes)
                .filter(all -> all.size() == PRIMES && all.stream().allMatch(prime -> agrees(forms, groups, prime)));
    }

    /** Returns the small odd primes that do not divide DM, and at which all the forms have distinct roots. */
    public IntStream goodPrimes(List<BinaryForm> forms) {
        return full.goodPrimes()
                .takeWhile(prime -> prime < BOUND)
                .filter(prime -> prime > 2 && forms.stream().allMatch(form -> form.isSquarefree(context.field(prime))));
    }

    private boolean agrees(List<BinaryForm> forms, List<List<Integer>> groups, int prime) {
        return IntStream.range(0, forms.size())
                .allMatch(i -> Rational.of(IntStream.of(forms.get(i).fibres(PrimeField.of(prime)))
                                .sum())
                        .equals(expected.count(groups.get(i), prime)));
    }
}
