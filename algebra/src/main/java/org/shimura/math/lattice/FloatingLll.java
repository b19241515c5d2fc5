package org.shimura.math.lattice;

import java.util.Arrays;
import java.util.Collections;
import org.shimura.internal.Interruption;

/**
 * LLL reduction that is steered by rounded Gram-Schmidt data. The basis is exact, and changes only by swaps and by
 * subtracting integer multiples. So its lattice stays the same, however poor the steering.
 */
public final class FloatingLll {
    /** Half the range of a long, which leaves room for the rounding of {@link #heights}. */
    private static final double EXACT = 0x1p62;

    /** The constant in Lovasz's condition. */
    private static final double DELTA = 0.99;

    /** Vectors are size-reduced in full only once a coefficient exceeds this, which trades a few bits for much time. */
    private static final double SLACK = 8;

    /** Just above 1/2, so that rounding cannot undo a step. */
    private static final double REDUCED = 0.51;

    /** Each sweep starts from fresh Gram-Schmidt data. The second rarely finds a swap. */
    private static final int SWEEPS = 8;

    private final long[][] basis;

    /** Upper bounds for the absolute values in each vector. */
    private final double[] heights;

    /** Entry [i][j], for j below i, is the Gram-Schmidt coefficient of vector i on vector j. */
    private final double[][] mu;

    /** The squared lengths of the Gram-Schmidt vectors. */
    private final double[] squares;

    /** Set once a step was left out because it might have overflowed. */
    private boolean overflow;

    /** Works in place on independent integer vectors. */
    FloatingLll(long[][] basis) {
        this.basis = basis;
        heights = new double[basis.length];
        Arrays.setAll(heights, i -> (double) height(basis[i]));
        mu = new double[basis.length][basis.length];
        squares = new double[basis.length];
    }

    /** Tells whether the basis now looks reduced. If not, it is still a basis. */
    boolean reduce() {
        for (int i = 0; i < SWEEPS && !overflow; i++) {
            orthogonalize();
            if (!sweep()) {
                return !overflow;
            }
        }
        return false;
    }

    /** Returns the approximate Gram-Schmidt coefficients. */
    double[][] coefficients() {
        return mu;
    }

    /** Returns the approximate squared length of a Gram-Schmidt vector. */
    double square(int i) {
        return squares[i];
    }

    /** The modified Gram-Schmidt process, which loses half as many bits as one on the Gram matrix. */
    private void orthogonalize() {
        double[][] orthogonal = new double[basis.length][];
        for (int i = 0; i < basis.length; i++) {
            Interruption.check();
            double[] rest = Doubles.of(basis[i]);
            for (int j = 0; j < i; j++) {
                mu[i][j] = Doubles.dot(rest, orthogonal[j]) / squares[j];
                Doubles.subtractMultiple(rest, mu[i][j], orthogonal[j], rest.length);
            }
            orthogonal[i] = rest;
            squares[i] = Doubles.dot(rest, rest);
        }
    }

    /** Runs LLL to its end on the present data, and tells whether it swapped any vectors. */
    private boolean sweep() {
        boolean swapped = false;
        int k = 1;
        while (k < basis.length && !overflow) {
            sizeReduce(k, k - 1);
            double moved = squares[k] + mu[k][k - 1] * mu[k][k - 1] * squares[k - 1];
            if (moved < DELTA * squares[k - 1]) {
                swap(k, moved);
                swapped = true;
                k = Math.max(1, k - 1);
            } else {
                if (exceedsSlack(k)) {
                    sizeReduceUpTo(k);
                }
                k++;
            }
        }
        sizeReduceUpTo(basis.length - 1);
        return swapped;
    }

    private boolean exceedsSlack(int k) {
        double[] row = mu[k];
        for (int j = 0; j < k; j++) {
            if (Math.abs(row[j]) > SLACK) {
                return true;
            }
        }
        return false;
    }

    /** Goes upwards, since the quotients by vectors that are not yet reduced would grow exponentially. */
    private void sizeReduceUpTo(int last) {
        Interruption.check();
        for (int k = 1; k <= last; k++) {
            for (int j = k - 1; j >= 0; j--) {
                sizeReduce(k, j);
            }
        }
    }

    private void sizeReduce(int k, int j) {
        if (Math.abs(mu[k][j]) <= REDUCED) {
            return;
        }
        long quotient = Math.round(mu[k][j]);
        if (!staysExact(k, quotient, j)) {
            heights[k] = (double) height(basis[k]);
            heights[j] = (double) height(basis[j]);
            if (!staysExact(k, quotient, j)) {
                overflow = true;
                return;
            }
        }
        heights[k] += Math.abs((double) quotient) * heights[j];
        subtractMultiple(basis[k], quotient, basis[j]);
        Doubles.subtractMultiple(mu[k], (double) quotient, mu[j], j);
        mu[k][j] -= (double) quotient;
    }

    private static void subtractMultiple(long[] target, long scalar, long[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= scalar * source[i];
        }
    }

    /** Returns the greatest absolute value. */
    public static long height(long[] vector) {
        long height = 0;
        for (long entry : vector) {
            height = Math.max(height, Math.abs(entry));
        }
        return height;
    }

    private boolean staysExact(int k, long quotient, int j) {
        return heights[k] + Math.abs((double) quotient) * heights[j] <= EXACT;
    }

    /** Exchanges vectors k - 1 and k, given the new square at k - 1. */
    private void swap(int k, double moved) {
        double before = mu[k][k - 1];
        double after = before * squares[k - 1] / moved;
        double share = squares[k] / moved;
        squares[k] = squares[k - 1] * share;
        squares[k - 1] = moved;
        Collections.swap(Arrays.asList(basis), k, k - 1);
        Collections.swap(Arrays.asList(mu), k, k - 1);
        double height = heights[k];
        heights[k] = heights[k - 1];
        heights[k - 1] = height;
        mu[k][k - 1] = after;
        for (int i = k + 1; i < basis.length; i++) {
            double[] row = mu[i];
            double first = row[k - 1];
            row[k - 1] = after * first + share * row[k];
            row[k] = first - before * row[k];
        }
    }
}
