package org.shimura.engine;

import java.util.Optional;
import org.shimura.algebra.LargeField;

/** An implementation of exact algebra. Get one from {@link Engines}. */
public interface Engine {
    /** Returns the name that selects this engine, such as {@code java} or {@code flint}. */
    String name();

    /** Returns the version of the code that does the algebra. */
    String version();

    /** Says, in a few words for people, which of its kernels run here, if the engine has several sets. */
    default Optional<String> path() {
        return Optional.empty();
    }

    Polynomials polynomials();

    Resultants resultants();

    Factoring factoring();

    LinearAlgebra linearAlgebra();

    ModularKernels modular();

    BigIntegers integers();

    /**
     * Returns the kernels for a prime field of any size, if this engine has its own. The default has none, and the
     * library then computes over the field by way of {@link #modular}.
     */
    default Optional<FieldKernels> over(LargeField field, Workers workers) {
        return Optional.empty();
    }
}
