package org.shimura.math.field;

import java.util.Optional;
import java.util.function.Supplier;

/** A computation modulo one prime met a singular system. Another prime will do, unless the cause is in the data. */
public final class UnluckyPrimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The reason is shown to the user if prime after prime is unlucky. */
    public UnluckyPrimeException(String reason) {
        super(reason, null, false, false);
    }

    /** Returns the result of a computation, or nothing if it is unlucky and the caller has another way. */
    public static <T> Optional<T> attempt(Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (UnluckyPrimeException unlucky) {
            return Optional.empty();
        }
    }
}
