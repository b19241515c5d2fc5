package org.shimura.flint;

import org.shimura.algebra.PrimeField;

/** Evaluation and interpolation of many polynomials at shared points. */
final class Evaluation {
    /** From this many polynomials on, a product with the table of powers beats taking them one by one. */
    private static final int MATRIX_EVALUATION = 4;

    /** One cubic Vandermonde solve pays when there is a polynomial for every so many points. */
    private static final int POINTS_PER_POLYNOMIAL = 8;

    private Evaluation() {}

    /** Returns the table whose entry [i][j] is {@code polynomials[j]} at {@code points[i]}. */
    static long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        if (polynomials.length >= MATRIX_EVALUATION || points.length == 0) {
            return DotProducts.of(field, powers(field, points, DotProducts.longest(polynomials)), polynomials);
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

    /** Inverts {@link #evaluate} at distinct points; each polynomial has one coefficient for each point. */
    static long[][] interpolate(PrimeField field, long[][] table, long[] points) {
        int n = points.length;
        int count = table[0].length;
        try (Scope scope = new Scope()) {
            if (count >= n / POINTS_PER_POLYNOMIAL) {
                NmodMat vandermonde = NmodMat.of(scope, field, powers(field, points, n), n);
                NmodMat solution = NmodMat.create(scope, field, n, count);
                Flint.nmodMatSolve(
                        solution.address(),
                        vandermonde.address(),
                        NmodMat.of(scope, field, table, count).address());
                return solution.transpose(scope, field).firstRows(count);
            }
            long[][] polynomials = NmodMat.of(scope, field, table, count)
                    .transpose(scope, field)
                    .firstRows(count);
            long f = NmodPoly.create(scope, field);
            for (int j = 0; j < count; j++) {
                Flint.nmodPolyInterpolateNmodVec(f, points, polynomials[j], n);
                polynomials[j] = NmodPoly.slice(f, 0, n);
            }
            return polynomials;
        }
    }

    private static long[][] powers(PrimeField field, long[] points, int count) {
        long[][] powers = new long[points.length][count];
        for (int i = 0; i < points.length; i++) {
            long power = 1;
            for (int k = 0; k < count; k++) {
                powers[i][k] = power;
                power = field.multiply(power, points[i]);
            }
        }
        return powers;
    }
}
