package org.shimura;

import java.util.List;

/**
 * A simple factor of the Jacobian of a quotient X_0^D(M)/W, up to isogeny over Q. It is the abelian variety of an orbit
 * of classical newforms of weight 2, and its dimension is the degree of their field.
 *
 * @param newform in which a is the first of a_p0, a_p0 + 2 a_p1, ... that tells apart the newforms of its level and
 *     signs, where the p_i are the primes that do not divide that level
 * @param level at which it is new: a multiple of D that divides DM
 * @param signs the eigenvalue of the classical involution w_p, for each prime of the level, ascending. At a prime of D
 *     the involution of the Shimura curve has the opposite one.
 * @param multiplicity how often it occurs
 */
public record IsogenyFactor(Newform newform, int level, List<Integer> signs, int multiplicity) {
    public IsogenyFactor {
        signs = List.copyOf(signs);
    }

    public int dimension() {
        return newform.field().degree();
    }
}
