package org.shimura.flint;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;

/**
 * Expands a product of linear factors in Y over truncated series in q. A node is a monic polynomial, held without its
 * leading 1. Nodes are multiplied by Kronecker substitution, Y = q^(2L - 1) for series of L terms.
 */
final class ProductTree {
    private final PrimeField field;
    private final long[][] roots;
    private final int length;
    private final int stride;
    private final long left;
    private final long right;
    private final long product;

    private ProductTree(Scope scope, PrimeField field, long[][] roots) {
        this.field = field;
        this.roots = roots;
        length = roots[0].length;
        stride = Math.addExact(length, length - 1);
        left = NmodPoly.create(scope, field);
        right = NmodPoly.create(scope, field);
        product = NmodPoly.create(scope, field);
    }

    static long[][] expand(PrimeField field, long[][] roots) {
        int n = roots.length;
        Scope.requireRoom(2L * n * roots[0].length, 2 * Long.SIZE);
        try (Scope scope = new Scope()) {
            long[][] monic = Arrays.copyOf(new ProductTree(scope, field, roots).node(0, n), n + 1);
            monic[n] = Arrays.copyOf(new long[] {1}, roots[0].length);
            return monic;
        }
    }

    private long[][] node(int from, int to) {
        if (to - from == 1) {
            long[] negated = new long[length];
            for (int k = 0; k < length; k++) {
                negated[k] = field.negate(roots[from][k]);
            }
            return new long[][] {negated};
        }
        int middle = (from + to) >>> 1;
        return multiply(node(from, middle), node(middle, to));
    }

    /** (Y^m + a)(Y^n + b) = Y^(m + n) + ab + Y^n a + Y^m b. */
    private long[][] multiply(long[][] a, long[][] b) {
        Interruption.check();
        NmodPoly.set(left, pack(a));
        NmodPoly.set(right, pack(b));
        Flint.nmodPolyMul(product, left, right);
        long[][] node = new long[a.length + b.length][];
        for (int i = 0; i < node.length; i++) {
            node[i] = NmodPoly.slice(product, (long) i * stride, length);
        }
        addShifted(node, a, b.length);
        addShifted(node, b, a.length);
        return node;
    }

    private long[] pack(long[][] node) {
        long[] packed = new long[Math.multiplyExact(node.length, stride)];
        for (int i = 0; i < node.length; i++) {
            System.arraycopy(node[i], 0, packed, i * stride, length);
        }
        return packed;
    }

    private void addShifted(long[][] sum, long[][] node, int shift) {
        for (int i = 0; i < node.length; i++) {
            long[] target = sum[i + shift];
            for (int k = 0; k < length; k++) {
                target[k] = field.add(target[k], node[i][k]);
            }
        }
    }
}
