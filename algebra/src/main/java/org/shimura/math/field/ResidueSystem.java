package org.shimura.math.field;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Vectors;
import org.shimura.math.residues.Montgomery;
import org.shimura.math.residues.ResidueBasis;

/**
 * Products of matrices and of polynomials modulo a large L, on the engine's kernels. The product over Z is taken modulo
 * the primes of a {@link ResidueBasis}, which the vector kernels serve.
 */
final class ResidueSystem {
    /** In units of one product of limbs: a conversion beyond its k, a term of a transform, and a call of a kernel. */
    private static final int CONVERSION = 8;

    private static final int TRANSFORM = 50;
    private static final int CALL = 8000;

    /** Entries of a polynomial that one task brings back. */
    private static final int BATCH = 256;

    private final BigInteger prime;
    private final Montgomery limbs;
    private final int k;
    private final ModularKernels kernels;
    private final Team team;
    private final int count;

    private @Nullable ResidueBasis basis;

    ResidueSystem(BigInteger prime, Montgomery limbs, ModularKernels kernels, Team team) {
        this.prime = prime;
        this.limbs = limbs;
        this.kernels = kernels;
        this.team = team;
        k = limbs.limbs;
        count = ResidueBasis.count(prime);
    }

    private synchronized ResidueBasis basis() {
        if (basis == null) {
            basis = new ResidueBasis(prime, limbs);
        }
        return basis;
    }

    /** Estimates a product of polynomials with so many terms, in products of limbs. */
    long costOfProduct(int terms) {
        return count * ((2L * (k + CONVERSION) + TRANSFORM) * terms + CALL);
    }

    /** Estimates a product of matrices likewise. A term on the vector kernels costs a third. */
    long costOfProducts(long rows, long columns, long depth) {
        long entries = (rows + columns) * depth + rows * columns;
        return count * (entries * (k + CONVERSION) + rows * columns * depth / 3 + CALL);
    }

    long[] multiply(long[] f, long[] g) {
        ResidueBasis system = basis();
        int terms = (f.length + g.length) / k - 1;
        long work = costOfProduct(terms);
        long[][] images = new long[count][];
        boolean square = Arrays.equals(f, g);
        team.forEach(count, work, i -> {
            long[] first = system.reduce(f, i);
            images[i] = kernels.multiply(system.field(i), first, square ? first : system.reduce(g, i));
        });
        long[] product = new long[terms * k];
        team.forEach(
                (terms + BATCH - 1) / BATCH,
                work / 2,
                b -> system.combine(images, b * BATCH, Math.min(terms, (b + 1) * BATCH), product));
        return product;
    }

    long[][] dotProducts(long[][] rows, long[][] columns) {
        ResidueBasis system = basis();
        long work = costOfProducts(rows.length, columns.length, Vectors.width(rows) / k);
        long[][][] images = new long[rows.length][count][];
        team.forEach(count, work, i -> {
            long[][] image = kernels.dotProducts(system.field(i), system.reduce(rows, i), system.reduce(columns, i));
            for (int r = 0; r < rows.length; r++) {
                images[r][i] = image[r];
            }
        });
        long[][] product = new long[rows.length][columns.length * k];
        team.forEach(
                rows.length,
                (long) rows.length * columns.length * count * (k + CONVERSION),
                r -> system.combine(images[r], 0, columns.length, product[r]));
        return product;
    }
}
