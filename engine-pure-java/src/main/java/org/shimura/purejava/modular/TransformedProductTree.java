package org.shimura.purejava.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;

/**
 * The product of Y - r(x) over series r, by a tree that stays in the transformed domain of {@link SeriesRows}. It goes
 * a level at a time, so that all the rows of a level are cut together.
 *
 * <p>A node of degree d is monic, so it is d rows: its lower coefficients in Y or, if d is a power of two, its values
 * at the d-th roots of unity. Cutting commutes with the transform in Y, so the second form already holds half of the
 * values that its parent needs.
 */
final class TransformedProductTree {
    /** Up to this degree in the smaller factor, the schoolbook product in Y beats transforms. */
    private static final int SCHOOLBOOK_DEGREE = 4;

    private final TabulatedField modulus;
    private final PrimeField field;
    private final Fourier fourier;
    private final SeriesRows series;

    /** A monic polynomial in Y. */
    private static final class Node {
        final Row[] rows;
        final boolean values;

        /** What the second half of the values must be multiplied by; cutting does that. */
        long upperScale = 1;

        Node(Row[] rows, boolean values) {
            this.rows = rows;
            this.values = values;
        }
    }

    private TransformedProductTree(TabulatedField modulus, long[][] roots) {
        this.modulus = modulus;
        field = modulus.field;
        fourier = modulus.fourier(longestTransform(roots));
        series = new SeriesRows(fourier, roots[0].length, roots.length);
    }

    private static int longestTransform(long[][] roots) {
        return Math.max(roots.length, SeriesRows.width(roots[0].length));
    }

    static boolean suits(TabulatedField modulus, long[][] roots) {
        return modulus.hasTransform(longestTransform(roots));
    }

    static long[][] expand(TabulatedField modulus, long[][] roots) {
        long[][] all = Arrays.copyOf(new TransformedProductTree(modulus, roots).expand(roots), roots.length + 1);
        all[roots.length] = Arrays.copyOf(new long[] {1}, roots[0].length);
        return all;
    }

    private long[][] expand(long[][] roots) {
        List<Node> level = new ArrayList<>();
        for (Row leaf : series.from(roots, field.negate(1))) {
            level.add(new Node(new Row[] {leaf}, false));
        }
        while (level.size() > 1) {
            List<Node> parents = new ArrayList<>();
            for (int i = 0; i + 1 < level.size(); i += 2) {
                Interruption.check();
                parents.add(multiply(level.get(i), level.get(i + 1)));
            }
            if (level.size() > 2) {
                cut(parents, roots.length);
            }
            if (level.size() % 2 != 0) {
                parents.add(level.get(level.size() - 1));
            }
            level = parents;
        }
        return series.toSeries(coefficients(level.get(0)));
    }

    private void cut(List<Node> nodes, int total) {
        Row[] rows = new Row[total];
        long[] scalars = new long[total];
        int count = 0;
        for (Node node : nodes) {
            int degree = node.rows.length;
            // The top coefficient is a sum of two that are cut already.
            for (int i = 0; i < (node.values ? degree : degree - 1); i++) {
                scalars[count] = i < degree / 2 ? 1 : node.upperScale;
                rows[count++] = node.rows[i];
            }
            node.upperScale = 1;
        }
        series.cut(rows, scalars, count);
    }

    /** Multiplies, without cutting, a node whose degree is a power of two by one of no higher degree; spoils both. */
    private Node multiply(Node left, Node right) {
        int half = left.rows.length;
        if (right.rows.length <= SCHOOLBOOK_DEGREE) {
            return new Node(schoolbook(coefficients(left), coefficients(right)), false);
        }
        Node product = values(left, half);
        Node factor = values(right, half);
        for (int i = 0; i < 2 * half; i++) {
            product.rows[i].multiply(factor.rows[i]);
        }
        series.release(factor.rows);
        product.upperScale = field.multiply(product.upperScale, factor.upperScale);
        return right.rows.length == half ? product : new Node(interpolate(product, half + right.rows.length), false);
    }

    /** Returns the values, at the 2 half roots of unity, of a node of degree at most half. */
    private Node values(Node node, int half) {
        boolean halfKnown = node.values && node.rows.length == half;
        int degree = node.rows.length;
        Row[] rows = Arrays.copyOf(halfKnown ? node.rows : coefficients(node), 2 * half);
        for (int i = 0; i < half; i++) {
            rows[i] = i < degree ? rows[i] : series.zero();
            rows[half + i] = series.copy(rows[i]);
        }
        Rows transform = new Rows(fourier, rows);
        Node values = new Node(rows, true);
        if (halfKnown) {
            // A monic f of degree k has f mod (Y^k + 1) = f mod (Y^k - 1) - 2.
            transform.inverse(half, half, 0);
            series.addConstant(rows[half], -2L * half);
            values.upperScale = fourier.inverseOfSize(half);
        } else {
            // The leading term: Y^half is 1 in block 0 and -1 in block 1.
            series.addConstant(rows[degree % half], 1);
            series.addConstant(rows[half + degree % half], degree < half ? 1 : -1);
            transform.forward(0, half, 0);
        }
        transform.forward(half, half, 1);
        return values;
    }

    private Row[] coefficients(Node node) {
        return node.values ? interpolate(node, node.rows.length) : node.rows;
    }

    /** Turns values into the lower coefficients of the monic polynomial of the given degree. */
    private Row[] interpolate(Node values, int degree) {
        int size = values.rows.length;
        for (int i = size / 2; i < size && values.upperScale != 1; i++) {
            values.rows[i].scale(modulus.multiplier(values.upperScale));
        }
        new Rows(fourier, values.rows).inverse(0, size, 0);
        for (int i = 0; i < degree; i++) {
            values.rows[i].scale(modulus.multiplier(fourier.inverseOfSize(size)));
        }
        if (degree == size) {
            series.addConstant(values.rows[0], -1);
        }
        return Arrays.copyOf(values.rows, degree);
    }

    private Row[] schoolbook(Row[] a, Row[] b) {
        Row[] product = new Row[a.length + b.length];
        for (int k = 0; k < product.length; k++) {
            product[k] = k < b.length ? series.zero() : series.copy(a[k - b.length]);
        }
        for (int j = 0; j < b.length; j++) {
            product[a.length + j].addMultiple(b[j], fourier.root(0));
            for (int i = 0; i < a.length; i++) {
                product[i + j].addProduct(a[i], b[j]);
            }
        }
        series.release(a);
        series.release(b);
        return product;
    }
}
