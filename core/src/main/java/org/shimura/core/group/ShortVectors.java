package org.shimura.core.group;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The short vectors of a lattice of quaternions under a linear map to Euclidean space: LLL reduction, then the
 * enumeration of Fincke and Pohst. The basis is exact, and lengths are recomputed from it.
 *
 * <p>The order of the visits picks the map from z to t that {@code cm --digits} prints on some curves. So this
 * reduction keeps its own rules, apart from the tuned ones of the general lattices.
 */
final class ShortVectors {
    private static final double LOVASZ = 0.75;

    private final List<Quaternion> basis;
    private final Function<Quaternion, double[]> embedding;
    private final double[][] orthogonal;
    private final double[] squares;
    private final double[][] mu;

    ShortVectors(List<Quaternion> generators, Function<Quaternion, double[]> embedding) {
        basis = new ArrayList<>(generators);
        this.embedding = embedding;
        int rank = basis.size();
        orthogonal = new double[rank][];
        squares = new double[rank];
        mu = new double[rank][rank];
        for (int k = 0; k < rank; ) {
            orthogonalise(k);
            if (!sizeReduce(k)) {
                if (k > 0 && squares[k] < (LOVASZ - mu[k][k - 1] * mu[k][k - 1]) * squares[k - 1]) {
                    basis.set(k - 1, basis.set(k, basis.get(k - 1)));
                    k--;
                } else {
                    k++;
                }
            }
        }
    }

    private void orthogonalise(int k) {
        double[] v = embedding.apply(basis.get(k));
        for (int j = 0; j < k; j++) {
            mu[k][j] = dot(v, orthogonal[j]) / squares[j];
            for (int i = 0; i < v.length; i++) {
                v[i] -= mu[k][j] * orthogonal[j][i];
            }
        }
        orthogonal[k] = v;
        squares[k] = dot(v, v);
    }

    /** Makes one reduction of vector k, if one is due. The slack above 1/2 keeps rounding from cycling. */
    private boolean sizeReduce(int k) {
        for (int j = k - 1; j >= 0; j--) {
            if (Math.abs(mu[k][j]) > 0.51) {
                basis.set(k, basis.get(k).add(-Math.round(mu[k][j]), basis.get(j)));
                return true;
            }
        }
        return false;
    }

    static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    List<Quaternion> reducedBasis() {
        return List.copyOf(basis);
    }

    /** Visits one of each pair of opposite nonzero vectors whose squared length is at most the bound. */
    void forEach(double bound, Consumer<Quaternion> visitor) {
        descend(basis.size() - 1, new long[basis.size()], Quaternion.ZERO, bound, visitor);
    }

    /** Takes the lines of one plane of a lattice of rank 3, and tells whether to go on. */
    interface Row {
        /** The third coordinate is given, and the second runs over a range, with both ends. */
        boolean visit(long third, long from, long to);
    }

    /** Visits the lines along the first basis vector that meet a ball, up to sign. Tells whether it saw them all. */
    boolean forEachRow(double bound, Row visitor) {
        for (long z = 0; (double) (z * z) * squares[2] <= bound; z++) {
            double centre = -mu[2][1] * (double) z;
            double reach = Math.sqrt((bound - (double) (z * z) * squares[2]) / squares[1]);
            if (!visitor.visit(z, (long) Math.ceil(centre - reach), (long) Math.floor(centre + reach))) {
                return false;
            }
        }
        return true;
    }

    private void descend(int k, long[] x, Quaternion partial, double room, Consumer<Quaternion> visitor) {
        double centre = 0;
        for (int j = k + 1; j < x.length; j++) {
            centre -= mu[j][k] * (double) x[j];
        }
        double reach = Math.sqrt(Math.max(room, 0) / squares[k]);
        long least = partial.equals(Quaternion.ZERO) ? (k == 0 ? 1 : 0) : (long) Math.ceil(centre - reach);
        for (x[k] = least; (double) x[k] <= centre + reach; x[k]++) {
            Quaternion vector = partial.add(x[k], basis.get(k));
            double offset = (double) x[k] - centre;
            if (k == 0) {
                visitor.accept(vector);
            } else {
                descend(k - 1, x, vector, room - offset * offset * squares[k], visitor);
            }
        }
    }
}
