package org.shimura.flint;

import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.Vectors;

/** Evaluation of many polynomials at shared points. */
final class Evaluation {
    /** From this many polynomials on, a product with the table of powers beats taking them one by one. */
    private static final int MATRIX_EVALUATION = 4;

    private Evaluation() {}

    /** Returns the table whose entry [i][j] is {@code polynomials[j]} at {@code points[i]}. */
    static long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        if (polynomials.length >= MATRIX_EVALUATION || points.length == 0) {
            return DotProducts.of(field, Vectors.vandermonde(field, points, Vectors.width(polynomials)), polynomials);
        }
        long[][] table = new long[points.length][polynomials.length];
        long[] values = new long[points.length];
        try (Scope scope = new Scope()) {
            for (int j = 0; j < polynomials.length; j++) {
                Flint.nmodPolyEvaluateNmodVec(values, NmodPoly.of(scope, field, polynomials[j]), points, points.length);
                for (int i = 0; i < points.length; i++) {
                    table[i][j] = values[i];
                }
            }
        }
        return table;
    }
}
