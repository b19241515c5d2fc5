package org.shimura.core.cm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.Context;

/**
 * Tests that Phi_q joins some points of a prime field in cycles of one length and one slope. In the upper half plane,
 * going round such a cycle is an element of the algebra that fixes the point, with that slope as its derivative. So the
 * point has complex multiplication by the field of the slope.
 */
final class IsogenyCycles {
    /** So many fibres are evaluated at all the points in one call. */
    private static final int BATCH = 128;

    private final FiniteField field;
    private final FieldVector points;

    /** The coefficient of each x^i in Phi. */
    private final List<FieldPolynomial> rows;

    IsogenyCycles(BivariatePolynomial phi, FieldVector points) {
        field = points.field();
        this.points = points;
        rows = field.reduceRows(phi);
    }

    /** Tells whether every point is on a cycle of that length whose slope is the given one or its inverse. */
    boolean hold(Context context, int length, long slope) {
        int[][] neighbours = neighbours(context);
        if (Arrays.stream(neighbours).anyMatch(found -> found.length != (length > 2 ? 2 : 1))) {
            return false;
        }
        boolean[] seen = new boolean[points.length()];
        for (int start = 0; start < seen.length; start++) {
            int next = neighbours[start][0];
            if (length <= 2) {
                if ((next == start) != (length == 1) || !isNode(start, next, field.pow(slope, 2 / length))) {
                    return false;
                }
            } else if (!seen[start] && !isCycle(neighbours, seen, start, length, slope)) {
                return false;
            }
        }
        return true;
    }

    /** Only proposes: each edge that is used is tested again, without the engine. */
    private int[][] neighbours(Context context) {
        int[][] neighbours = new int[points.length()][];
        context.forEach("certifying", (neighbours.length + BATCH - 1) / BATCH, batch -> {
            int first = batch * BATCH;
            List<FieldPolynomial> fibres = IntStream.range(first, Math.min(first + BATCH, neighbours.length))
                    .mapToObj(i -> fibre(i, 0))
                    .toList();
            FieldMatrix values = FieldPolynomial.evaluate(fibres, points);
            Arrays.fill(neighbours, first, first + fibres.size(), new int[0]);
            for (int j = 0; j < neighbours.length; j++) {
                for (int i = 0; i < fibres.size(); i++) {
                    if (values.get(j, i) == 0) {
                        int[] more = Arrays.copyOf(neighbours[first + i], neighbours[first + i].length + 1);
                        more[more.length - 1] = j;
                        neighbours[first + i] = more;
                    }
                }
            }
        });
        return neighbours;
    }

    /** Returns a derivative of Phi by x, at point i, as a polynomial in y. */
    private FieldPolynomial fibre(int i, int order) {
        FieldVector weights = FieldVector.powers(points.at(i), rows.size());
        for (int k = 0; k < order; k++) {
            weights = weights.onDerivatives();
        }
        return FieldPolynomial.combine(weights, rows);
    }

    private boolean isCycle(int[][] neighbours, boolean[] seen, int start, int length, long slope) {
        long above = 1;
        long below = 1;
        int previous = start;
        int point = start;
        for (int edge = 0; edge < length; edge++) {
            int next = neighbours[point][neighbours[point][0] == previous ? 1 : 0];
            FieldPolynomial fibre = fibre(point, 0);
            if (seen[point] || fibre.evaluate(points.get(next)) != 0) {
                return false;
            }
            seen[point] = true;
            above = field.multiply(above, field.negate(fibre(point, 1).evaluate(points.get(next))));
            below = field.multiply(below, fibre.derivative().evaluate(points.get(next)));
            previous = point;
            point = next;
        }
        return point == start
                && below != 0
                && (above == field.multiply(slope, below) || below == field.multiply(slope, above));
    }

    /** Two branches cross there, and the ratio r of their slopes has r + 2 + 1/r = 4 Phi_xy^2 / (Phi_xx Phi_yy). */
    private boolean isNode(int i, int j, long ratio) {
        long y = points.get(j);
        FieldPolynomial value = fibre(i, 0);
        FieldPolynomial byX = fibre(i, 1);
        long mixed = byX.derivative().evaluate(y);
        long pure = field.multiply(
                fibre(i, 2).evaluate(y), value.derivative().derivative().evaluate(y));
        return value.evaluate(y) == 0
                && value.derivative().evaluate(y) == 0
                && byX.evaluate(y) == 0
                && pure != 0
                && field.multiply(field.pow(field.add(ratio, 1), 2), pure)
                        == field.multiply(field.multiply(4, ratio), field.pow(mixed, 2));
    }
}
