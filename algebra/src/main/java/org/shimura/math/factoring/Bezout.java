package org.shimura.math.factoring;

import java.util.Arrays;
import java.util.function.Supplier;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.math.field.UnluckyPrimeException;
import org.shimura.math.residues.Vectors;

/** Solves u h + v g = e modulo a prime, for fixed coprime monic g and h, with deg u < deg g and deg v < deg h. */
final class Bezout {
    private final PrimeField field;
    private final long[][] toLeft;
    private final long[][] toRight;

    Bezout(ModularKernels kernels, PrimeField field, long[] g, long[] h) {
        this.field = field;
        int n = g.length + h.length - 2;
        Supplier<UnluckyPrimeException> common = () -> new UnluckyPrimeException("two factors meet modulo the prime");
        toLeft = multiplicationMatrix(field, kernels.inverseModulo(field, h, g).orElseThrow(common), g, n);
        toRight = multiplicationMatrix(field, kernels.inverseModulo(field, g, h).orElseThrow(common), h, n);
    }

    /** Returns the matrix whose column j is x^j f modulo a monic polynomial of higher degree than f. */
    private static long[][] multiplicationMatrix(PrimeField field, long[] f, long[] modulus, int columns) {
        int degree = modulus.length - 1;
        long[][] matrix = new long[degree][columns];
        long[] column = Arrays.copyOf(f, degree);
        for (int j = 0; j < columns; j++) {
            long top = column[degree - 1];
            for (int i = degree - 1; i >= 0; i--) {
                matrix[i][j] = column[i];
                column[i] = field.subtract(i == 0 ? 0 : column[i - 1], field.multiply(top, modulus[i]));
            }
        }
        return matrix;
    }

    /** Returns u. */
    long[] left(long[] e) {
        return Vectors.apply(field, toLeft, e);
    }

    /** Returns v. */
    long[] right(long[] e) {
        return Vectors.apply(field, toRight, e);
    }
}
