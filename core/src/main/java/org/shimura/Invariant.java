package org.shimura;

/** A function of higher degree than the Hauptmodul, whose modular polynomials are smaller than Phi_N by that factor. */
public enum Invariant {
    /**
     * A coordinate on the curve's deepest cover of genus 0, or on a twist of that. On the classical curve it is
     * gamma_2.
     */
    COVER,

    /** The cube root of j, on the classical curve, at levels prime to 3. It is PARI's {@code inv = 5}. */
    GAMMA2,

    /** Weber's f, on the classical curve, at prime levels from 5 on. It is PARI's {@code inv = 1}. */
    WEBER
}
