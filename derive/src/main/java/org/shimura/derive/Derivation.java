package org.shimura.derive;

import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.UpperHalfPlane;

/** Derives a curve X_0^D(M)/W from its name alone. */
public final class Derivation {
    private Derivation() {}

    /**
     * Returns the curve, certified, in its published coordinate or else in that of the rule in docs/curves.md. Its
     * {@link ShimuraCurve#fileText()} is the curve file.
     *
     * @throws IllegalArgumentException unless D is above 1, the product of an even number of distinct primes, and of
     *     genus at most 2
     * @throws IllegalStateException if no proposal passes the certificate, at any precision
     */
    public static ShimuraCurve derive(Shimura shimura, int discriminant) {
        if (discriminant < 0) {
            throw new IllegalArgumentException(discriminant + " is not a product of an even number of distinct primes");
        }
        return derive(shimura, Integer.toString(discriminant));
    }

    /** As {@link #derive(Shimura, int)}, for a name such as {@code 26}, {@code 6,5} or {@code 22/w2}. */
    public static ShimuraCurve derive(Shimura shimura, String name) {
        return UpperHalfPlane.derive(shimura, name);
    }
}
