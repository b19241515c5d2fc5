package org.shimura;

import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;

/**
 * A Galois orbit of classical newforms of level D whose eigenvalues occur on the curve. Its Hecke field is Q(a), where
 * a is the coefficient a_p at the level p of the curve's seed; with several seeds it is a_p0 + 2 a_p1 + ....
 *
 * @param weight k
 * @param field the minimal polynomial of a, monic
 * @param coefficients the Fourier coefficients from a_1 = 1 on, as polynomials in a over Q
 */
public record Newform(int weight, IntPolynomial field, List<RationalFunction> coefficients) {
    public Newform {
        coefficients = List.copyOf(coefficients);
    }

    /** Returns a_n, counting from 1. */
    public RationalFunction coefficient(int n) {
        return coefficients.get(n - 1);
    }
}
