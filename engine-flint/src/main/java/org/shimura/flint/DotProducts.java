package org.shimura.flint;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.Vectors;

/** Dot products of ragged vectors by {@code nmod_mat_mul}, in tiles that leave out most of the missing entries. */
final class DotProducts {
    /** Vectors to a tile when their lengths differ: copying a tile then costs a few percent of multiplying it. */
    private static final int BAND = 128;

    private DotProducts() {}

    static long[][] of(PrimeField field, long[][] rows, long[][] columns) {
        Scope.requireRoom((long) rows.length * columns.length, Long.SIZE);
        long[][] products = new long[rows.length][columns.length];
        int height = band(rows);
        int width = band(columns);
        for (int top = 0; top < rows.length; top += height) {
            long[][] someRows = Arrays.copyOfRange(rows, top, Math.min(rows.length, top + height));
            for (int left = 0; left < columns.length; left += width) {
                long[][] someColumns = Arrays.copyOfRange(columns, left, Math.min(columns.length, left + width));
                long[][] tile = tile(field, someRows, someColumns);
                for (int i = 0; i < tile.length; i++) {
                    System.arraycopy(tile[i], 0, products[top + i], left, someColumns.length);
                }
            }
        }
        return products;
    }

    private static long[][] tile(PrimeField field, long[][] rows, long[][] columns) {
        int inner = Math.min(Vectors.width(rows), Vectors.width(columns));
        if (inner == 0) {
            return new long[rows.length][columns.length];
        }
        try (Scope scope = new Scope()) {
            NmodMat a = NmodMat.of(scope, field, rows, inner);
            NmodMat b = NmodMat.of(scope, field, columns, inner).transpose(scope, field);
            NmodMat product = NmodMat.create(scope, field, rows.length, columns.length);
            Flint.nmodMatMul(product.address(), a.address(), b.address());
            return product.firstRows(rows.length);
        }
    }

    private static int band(long[][] vectors) {
        for (long[] vector : vectors) {
            if (vector.length != vectors[0].length) {
                return BAND;
            }
        }
        return vectors.length;
    }
}
