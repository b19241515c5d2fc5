package org.shimura;

/** The ways to compute a modular polynomial. They give the same result. */
public enum Method {
    /** The fastest that applies. */
    AUTO,

    /** From the moments of one fibre, modulo many primes. Any level. */
    MOMENTS,

    /** Yang's: a factor of a resultant. Small prime levels. */
    RESULTANT
}
