package org.shimura.purejava.linear;

import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.modular.Echelon;
import org.shimura.purejava.modular.JavaModularKernels;

/** The characteristic polynomial modulo a prime, as the product over a chain of cyclic quotient spaces. */
final class Krylov {
    private Krylov() {}

    static long[] characteristicPolynomial(PrimeField field, long[][] matrix) {
        int n = matrix.length;
        ModularKernels kernels = new JavaModularKernels();
        Echelon echelon = new Echelon(field, n, n);
        long[] product = {1};
        for (int column = 0; column < n; column++) {
            // A unit vector that is not at a pivot lies outside the span.
            if (!echelon.isPivot(column)) {
                long[] unit = new long[n];
                unit[column] = 1;
                echelon.insert(unit);
                product = kernels.multiply(field, product, annihilator(field, matrix, echelon));
            }
        }
        return Vectors.scale(field, product, field.inverse(product[n]));
    }

    /**
     * Extends the basis to an invariant space, and returns a multiple of the minimal polynomial of its last vector v
     * modulo the earlier ones. In that quotient new vector j is P_j(A) v, and table[i][j] is coefficient i of P_j.
     */
    private static long[] annihilator(PrimeField field, long[][] matrix, Echelon echelon) {
        int start = echelon.rank() - 1;
        int room = matrix.length - start;
        List<long[]> table = new ArrayList<>();
        long[] polynomial = {1};
        for (int k = 0; ; k++) {
            table.add(new long[room]);
            long[] weights = echelon.insert(Vectors.apply(field, matrix, echelon.lastVector()));
            long[] next = new long[k + 2];
            System.arraycopy(polynomial, 0, next, 1, k + 1);
            for (int i = 0; i <= k; i++) {
                table.get(i)[k] = polynomial[i];
                next[i] = field.subtract(next[i], field.dot(table.get(i), i, weights, start + i, k + 1 - i));
            }
            if (weights.length == start + k + 1) {
                return next;
            }
            polynomial = Vectors.scale(field, next, field.inverse(weights[start + k + 1]));
        }
    }
}
