package org.shimura.core.descent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.shimura.core.forms.TaylorForms;
import org.shimura.core.seed.Node;
import org.shimura.core.seed.SymmetricMonomials;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * The endomorphism that makes the base point x a node of Phi_q permutes its N-neighbours, if q is prime to N, and takes
 * each to a q-neighbour of it. It does the same on a double cover z^2 = F(t). So the equation of level q there,
 * A + z z' B = 0, carries the sign of z from one neighbour to the next, around each cycle.
 */
final class NodeWalk {
    /** Terms of the series beyond the unknowns and the degree. */
    private static final int SPARE_TERMS = 8;

    private final FiniteField field;
    private final FieldElement x;
    private final FieldVector values;

    /** The degree of A, and a branch of Phi_q through the node. */
    private final int degree;

    private final FieldSeries branch;

    /** The two ends of each pair of q-neighbours. Where neighbours coincide, their pairs are left out. */
    private final int[] from;

    private final int[] to;

    NodeWalk(Node node, TaylorForms taylor, FieldElement x, FieldVector values) {
        field = x.field();
        this.x = x;
        this.values = values;
        int n = node.equation().degreeX();
        degree = (n + 1) / 2;
        branch = node.branch(field, taylor, x.toVector().get(0), (degree + 1) * (degree + 1) + n + SPARE_TERMS);
        FieldMatrix fibres = FieldPolynomial.evaluate(field.reduceRows(node.equation()), values);
        FieldMatrix table =
                fibres.multiplyTransposed(FieldMatrix.powers(values, n + 1).transpose());
        boolean[] repeated = repeated(values.toArray());
        IntStream.Builder starts = IntStream.builder();
        IntStream.Builder ends = IntStream.builder();
        for (int j = 0; j < repeated.length; j++) {
            FieldVector row = table.row(j);
            for (int k = row.indexOf(0, j + 1); k >= 0 && !repeated[j]; k = row.indexOf(0, k + 1)) {
                if (!repeated[k]) {
                    starts.add(j);
                    ends.add(k);
                }
            }
        }
        from = starts.build().toArray();
        to = ends.build().toArray();
    }

    private static boolean[] repeated(long[] values) {
        boolean[] repeated = new boolean[values.length];
        Map<Long, Integer> seen = new HashMap<>();
        for (int j = 0; j < values.length; j++) {
            Integer earlier = seen.put(values[j], j);
            if (earlier != null) {
                repeated[earlier] = true;
                repeated[j] = true;
            }
        }
        return repeated;
    }

    /**
     * Returns a row for each cycle: a multiple of the z(y_j) on it, and 0 elsewhere.
     *
     * @param radicand F, which is 1 at x
     */
    FieldMatrix cycles(FieldPolynomial radicand) {
        int n = values.length();
        long[] products = products(radicand);
        long[] inverses = radicand.evaluate(values).inverses().toArray();
        List<List<Integer>> edges = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            edges.add(new ArrayList<>(2));
        }
        for (int e = 0; e < products.length; e++) {
            if (products[e] != 0) {
                edges.get(from[e]).add(e);
                edges.get(to[e]).add(e);
            }
        }
        boolean[] reached = new boolean[n];
        int[] queue = new int[n];
        List<FieldVector> cycles = new ArrayList<>();
        for (int start = 0, head = 0, tail = 0; start < n; start++) {
            if (!reached[start]) {
                long[] z = new long[n];
                z[start] = 1;
                reached[start] = true;
                for (queue[tail++] = start; head < tail; head++) {
                    int j = queue[head];
                    for (int e : edges.get(j)) {
                        int k = from[e] + to[e] - j;
                        if (!reached[k]) {
                            z[k] = field.multiply(z[j], field.multiply(products[e], inverses[j]));
                            reached[k] = true;
                            queue[tail++] = k;
                        }
                    }
                }
                cycles.add(field.vector(z));
            }
        }
        return FieldMatrix.ofRows(field, cycles);
    }

    /** Returns z z' = -A/B at each pair, or 0 where B vanishes. A and B are the relation along the branch. */
    private long[] products(FieldPolynomial radicand) {
        FieldSeries own = radicand.shift(x).toSeries(branch.precision());
        FieldSeries one = field.polynomial(1).toSeries(branch.precision());
        FieldMatrix echelon = SymmetricMonomials.along(branch, one, degree)
                .transpose()
                .beside(SymmetricMonomials.along(
                                branch, own.multiply(own.compose(branch)).root(2), degree - 1)
                        .transpose())
                .rowReduce();
        if (echelon.height() == echelon.width()) {
            throw new UnluckyPrimeException("the seed does not lift to the cover");
        }
        FieldVector relation = echelon.kernelVector();
        int split = Triangle.length(degree);
        FieldVector a = atPairs(Triangle.unpack(relation.slice(0, split), degree));
        long[] b = atPairs(Triangle.unpack(relation.slice(split, relation.length()), degree - 1))
                .toArray();
        long[] units = LongStream.of(b).map(value -> value == 0 ? 1 : value).toArray();
        long[] products = a.over(field.vector(units)).scale(-1).toArray();
        for (int e = 0; e < b.length; e++) {
            products[e] = b[e] == 0 ? 0 : products[e];
        }
        return products;
    }

    /** Evaluates a polynomial in the offsets from x. */
    private FieldVector atPairs(FieldMatrix polynomial) {
        FieldVector offsets = values.subtract(FieldVector.constant(x, values.length()));
        FieldMatrix rows = FieldPolynomial.evaluate(
                polynomial.toList().stream().map(FieldVector::toPolynomial).toList(), offsets);
        FieldVector starts = offsets.select(from);
        FieldVector sum = field.constant(0, from.length);
        for (int i = rows.width() - 1; i >= 0; i--) {
            sum = sum.times(starts).add(rows.column(i).select(to));
        }
        return sum;
    }
}
