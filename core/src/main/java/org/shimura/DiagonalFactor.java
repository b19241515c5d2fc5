package org.shimura;

/**
 * An irreducible factor of Phi_N(x, x), or its root at infinity.
 *
 * @param points its roots
 * @param multiplicity its exponent
 */
public record DiagonalFactor(SingularModulus points, int multiplicity) {}
