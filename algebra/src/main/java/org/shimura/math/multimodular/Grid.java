package org.shimura.math.multimodular;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.Vectors;

/** Evaluation and interpolation at the points 0, 1, ..., size - 1 of a field of large characteristic. */
public final class Grid {
    private final PrimeField field;
    private final SignedMontgomery montgomery;
    private final long[][] powers;
    private final long[] inverseFactorials;

    /** Prepares to evaluate polynomials of at most {@code length} coefficients. */
    public Grid(PrimeField field, int size, int length) {
        this.field = field;
        montgomery = new SignedMontgomery(field);
        powers = Vectors.vandermonde(field, LongStream.range(0, size).toArray(), length);
        inverseFactorials = Vectors.inverses(field, Vectors.factorials(field, size));
    }

    public long[] evaluate(long[] f) {
        return Vectors.apply(field, powers, f);
    }

    /** Returns the table whose entry [i][j] is polynomial j at the point i. */
    public long[][] evaluate(long[][] polynomials) {
        long[][] table = new long[powers.length][];
        Arrays.setAll(table, point -> Vectors.apply(field, polynomials, powers[point]));
        return table;
    }

    /** Returns the {@code size} coefficients of the polynomial with these values, by Newton's forward differences. */
    public long[] interpolate(long[] values) {
        int size = values.length;
        long[] differences = values.clone();
        long[] f = new long[size];
        for (int k = 0; k < size; k++) {
            f[k] = field.multiply(differences[0], inverseFactorials[k]);
            for (int i = 0; i < size - k - 1; i++) {
                differences[i] = field.subtract(differences[i + 1], differences[i]);
            }
        }
        for (int k = size - 2; k > 0; k--) {
            long point = montgomery.encode(k);
            for (int i = k; i < size - 1; i++) {
                f[i] = field.subtract(f[i], montgomery.normalize(montgomery.multiply(f[i + 1], point)));
            }
        }
        return f;
    }
}
