package org.shimura.core.field;

/** A computation modulo one prime met a singular system. Another prime will do, unless the cause is in the data. */
public final class UnluckyPrimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The reason is shown to the user if prime after prime is unlucky. */
    public UnluckyPrimeException(String reason) {
        super(reason, null, false, false);
    }
}
