package org.shimura.engine;

/** The interfaces of an {@link Engine}. {@link Engines#auto()} chooses an engine for each. More may be added. */
public enum Subject {
    POLYNOMIALS,
    RESULTANTS,
    FACTORING,
    LINEAR_ALGEBRA,
    MODULAR,
    INTEGERS
}
