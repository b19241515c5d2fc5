package org.shimura.engine;

/** An implementation of exact algebra. Get one from {@link Engines}. */
public interface Engine {
    /** Returns the name that selects this engine, such as {@code java} or {@code flint}. */
    String name();

    /** Returns the version of the code that does the algebra. */
    String version();

    Polynomials polynomials();

    Resultants resultants();

    Factoring factoring();

    LinearAlgebra linearAlgebra();

    ModularKernels modular();

    BigIntegers integers();
}
