package org.shimura.math.lifting;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Primes;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * Computes and checks modulo a prime that is drawn afresh: one of about 2^39 primes of 58 bits, whatever primes the
 * engine likes. A nonzero integer of b bits is divisible by it with probability about b / 2^44.
 */
public final class FreshPrime {
    private static final int ATTEMPTS = 3;

    private FreshPrime() {}

    public static PrimeField draw() {
        long top = 1L << (Primes.FAST_BITS - 1);
        return PrimeField.of(Primes.fourierPrimeBelow(new SplittableRandom().nextLong(top / 2, top)));
    }

    public static FiniteField field(Context context) {
        return new FiniteField(draw(), context.engine().modular());
    }

    /** Runs a computation modulo fresh primes until one is not unlucky. */
    public static <T> T at(Context context, Function<FiniteField, T> computation) {
        return at(() -> field(context), ATTEMPTS, computation);
    }

    /** As {@link #at(Context, Function)}, for a computation that needs special primes; they must be random ones. */
    public static <T> T at(Supplier<FiniteField> fields, Function<FiniteField, T> computation) {
        return at(fields, Lifter.MAX_UNLUCKY, computation);
    }

    private static <T> T at(Supplier<FiniteField> fields, int attempts, Function<FiniteField, T> computation) {
        for (int attempt = 1; ; attempt++) {
            try {
                return computation.apply(fields.get());
            } catch (UnluckyPrimeException e) {
                if (attempt == attempts) {
                    throw new IllegalStateException(e.getMessage(), e);
                }
            }
        }
    }

    /**
     * Returns normally if a result passes its check.
     *
     * @throws IllegalStateException naming the result, if it does not
     */
    public static void confirm(Context context, String result, Predicate<FiniteField> check) {
        confirm(() -> field(context), result, check);
    }

    public static void confirm(Supplier<FiniteField> fields, String result, Predicate<FiniteField> check) {
        if (!at(fields, check::test)) {
            throw withheld(result + " is wrong modulo a random prime");
        }
    }

    /** Withholds a result, with a finding, unless a check has held. */
    public static void require(boolean holds, String finding) {
        if (!holds) {
            throw withheld(finding);
        }
    }

    /** Returns the failure that takes the place of a result. */
    public static IllegalStateException withheld(String finding) {
        return new IllegalStateException("the result failed its certificate and is withheld (" + finding + ")");
    }
}
