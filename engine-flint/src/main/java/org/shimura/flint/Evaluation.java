package org.shimura.flint;

import java.util.Arrays;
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
            long[][] powers = new long[points.length][];
            int terms = Vectors.width(polynomials);
            Arrays.setAll(powers, i -> Vectors.powers(field, points[i], terms));
            return DotProducts.of(field, powers, polynomials);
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
