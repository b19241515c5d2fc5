package org.shimura;

import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;

/**
 * A Galois orbit of classical newforms whose eigenvalues occur on the curve. Its Hecke field is Q(a), where
 * a is the coefficient a_p at the level p of the curve's seed; with several seeds it is a_p0 + 2 a_p1 + ....
 *
 * @param weight k
 * @param field the minimal polynomial of a, monic
 * @param coefficients the Fourier coefficients from a_1 = 1 on, as polynomials in a over Q
 * @param eichlerLevel the divisor M' of the curve's M such that the form is new of level DM'
 */
public record Newform(int weight, IntPolynomial field, List<RationalFunction> coefficients, int eichlerLevel) {
    public Newform {
        coefficients = List.copyOf(coefficients);
    }

    /** Makes a newform of level D. */
    public Newform(int weight, IntPolynomial field, List<RationalFunction> coefficients) {
        this(weight, field, coefficients, 1);
    }

    /** Returns a_n, counting from 1. */
    public RationalFunction coefficient(int n) {
        return coefficients.get(n - 1);
    }
}
