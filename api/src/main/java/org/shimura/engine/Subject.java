package org.shimura.engine;

/** The interfaces of an {@link Engine}. Each holds some of its {@link Operation}s. More may be added. */
public enum Subject {
    POLYNOMIALS,
    RESULTANTS,
    FACTORING,
    LINEAR_ALGEBRA,
    MODULAR,
    INTEGERS,
    FIELDS
}
