package org.shimura.math.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.LargeField;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Workers;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.Montgomery;
import org.shimura.math.residues.ResidueBasis;
import org.shimura.math.residues.Vectors;
import org.shimura.math.residues.Words;

/**
 * Products of matrices and of polynomials modulo a large L. A long one is taken over Z, modulo the primes of a
 * {@link ResidueBasis}, on an engine's modular kernels. A short one is taken term by term.
 */
final class ResidueSystem {
    /** In units of one product of limbs: a conversion beyond its k, a term of a transform, and a call of a kernel. */
    private static final int CONVERSION = 8;

    private static final int TRANSFORM = 50;
    private static final int CALL = 8000;

    /** Entries of a polynomial that one task brings back. */
    private static final int BATCH = 256;

    private final LargeField field;
    private final LimbArithmetic arithmetic;
    private final Montgomery limbs;
    private final int k;
    private final ModularKernels kernels;
    private final Workers team;
    private final int count;

    private @Nullable ResidueBasis basis;

    ResidueSystem(LargeField field, ModularKernels kernels, Workers team) {
        this.field = field;
        arithmetic = new LimbArithmetic(field);
        limbs = new Montgomery(field);
        this.kernels = kernels;
        this.team = team;
        k = limbs.limbs;
        count = ResidueBasis.count(field.modulus());
    }

    private synchronized ResidueBasis basis() {
        if (basis == null) {
            basis = new ResidueBasis(field);
        }
        return basis;
    }

    /** Estimates a product of polynomials with so many terms, in products of limbs. */
    private long costOfProduct(int terms) {
        return count * ((2L * (k + CONVERSION) + TRANSFORM) * terms + CALL);
    }

    /** Estimates a product of matrices likewise. A term on the vector kernels costs a third. */
    private long costOfProducts(long rows, long columns, long depth) {
        long entries = (rows + columns) * depth + rows * columns;
        return count * (entries * (k + CONVERSION) + rows * columns * depth / 3 + CALL);
    }

    private long[] byResidues(long[] f, long[] g) {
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

    private long[][] byResidues(long[][] rows, long[][] columns) {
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

    long[] multiply(long[] f, long[] g) {
        int m = f.length / k;
        int n = g.length / k;
        if (m < n || n == 0) {
            return m < n ? multiply(g, f) : new long[0];
        }
        if (costOfProduct(m + n) < ((long) m * n + m + n) * k * k) {
            return byResidues(f, g);
        }
        long[] reversed = Words.reverse(arithmetic.timesRadix(g), k);
        long[] product = new long[(m + n - 1) * k];
        long[] sum = limbs.newSum();
        for (int i = 0; i < m + n - 1; i++) {
            int from = Math.max(0, i - n + 1);
            arithmetic.dotOverRadix(
                    sum, f, from * k, reversed, (n - 1 - i + from) * k, Math.min(i + 1, m) - from, product, i * k);
        }
        return product;
    }

    long[][] dotProducts(long[][] rows, long[][] columns) {
        long depth = Math.min(Vectors.width(rows), Vectors.width(columns)) / k;
        long work = (long) rows.length * columns.length * (depth + 2) * k * k;
        if (costOfProducts(rows.length, columns.length, depth) < work) {
            return byResidues(rows, columns);
        }
        boolean fewRows = rows.length <= columns.length;
        long[][] left = fewRows ? timesRadix(rows) : rows;
        long[][] right = fewRows ? columns : timesRadix(columns);
        long[][] product = new long[rows.length][columns.length * k];
        int shares = team.sizeFor(work);
        team.forEach(shares, work, s -> {
            long[] sum = limbs.newSum();
            for (int j = s; j < columns.length; j += shares) {
                Interruption.check();
                for (int i = 0; i < rows.length; i++) {
                    int length = Math.min(rows[i].length, columns[j].length) / k;
                    arithmetic.dotOverRadix(sum, left[i], 0, right[j], 0, length, product[i], j * k);
                }
            }
        });
        return product;
    }

    private long[][] timesRadix(long[][] vectors) {
        return Arrays.stream(vectors).map(arithmetic::timesRadix).toArray(long[][]::new);
    }
}
