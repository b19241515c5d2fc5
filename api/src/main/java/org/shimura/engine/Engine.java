package org.shimura.engine;

import java.util.Optional;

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
}
