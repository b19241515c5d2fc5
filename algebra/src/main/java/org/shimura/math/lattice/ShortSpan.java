package org.shimura.math.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.internal.Interruption;

/**
 * Cuts a lattice down to a sublattice that still holds every short vector. A vector that involves the last basis vector
 * is at least as long as that one's Gram-Schmidt part, so while that part is too long the last vector can go. {@link
 * FloatingLll} proposes the cut, and an error bound proves it. Where either fails, {@link IntegralLll} does the work.
 */
public final class ShortSpan {
    /** With {@link #isNearlyOrthogonal}, a computed square is less than this many times the true one. */
    private static final double MARGIN = 1.125;

    /** Bounds both Frobenius norms in {@link #isNearlyOrthogonal} by 1/64. */
    private static final double SQUARED_TOLERANCE = 0x1p-12;

    private ShortSpan() {}

    /**
     * Takes independent integer vectors, and overwrites them. Returns a basis of a sublattice with every vector of
     * squared length up to the bound.
     */
    public static long[][] of(long[][] basis, long squaredBound) {
        FloatingLll lll = new FloatingLll(basis);
        if (!lll.reduce()) {
            return exactly(basis, squaredBound);
        }
        if (lll.square(basis.length - 1) <= MARGIN * squaredBound) {
            return basis;
        }
        double[] squares = lowerSquares(basis, lll.coefficients());
        if (squares.length == 0) {
            return exactly(basis, squaredBound);
        }
        int size = basis.length;
        while (size > 0 && squares[size - 1] > squaredBound) {
            size--;
        }
        return Arrays.copyOf(basis, size);
    }

    /**
     * Returns lower bounds for the squared lengths of the Gram-Schmidt vectors, or none if the proposed coefficients
     * are too poor to prove any.
     *
     * <p>For any unit lower triangular X, the rows of C = XB have the same Gram-Schmidt vectors as those of B. Here X
     * is about the inverse of the coefficients. A term of row i of C is rounded at most d + 1 times, each by 2^-53, so
     * the row moves by at most d 2^-52 sum_j |X_ij| |b_j|. By Cauchy and Schwarz the square of that is at most
     * d^3 2^-104 sum_j X_ij^2 |b_j|^2.
     */
    static double[] lowerSquares(long[][] basis, double[][] mu) {
        int d = basis.length;
        double[][] b = Arrays.stream(basis).map(Doubles::of).toArray(double[][]::new);
        double[] lengths = new double[d];
        Arrays.setAll(lengths, j -> Doubles.dot(b[j], b[j]));
        double[][] x = new double[d][d];
        double[][] c = new double[d][basis[0].length];
        double[] squares = new double[d];
        double drift = 0;
        for (int i = 0; i < d; i++) {
            Interruption.check();
            x[i][i] = 1;
            for (int j = 0; j < i; j++) {
                Doubles.subtractMultiple(x[i], mu[i][j], x[j], j + 1);
            }
            double size = 0;
            for (int j = 0; j <= i; j++) {
                Doubles.subtractMultiple(c[i], -x[i][j], b[j], c[i].length);
                size += x[i][j] * x[i][j] * lengths[j];
            }
            squares[i] = Doubles.dot(c[i], c[i]);
            drift += 0x1p-104 * d * d * d * size / squares[i];
        }
        return isNearlyOrthogonal(c, squares, drift)
                ? Arrays.stream(squares).map(square -> square / MARGIN).toArray()
                : new double[0];
    }

    /**
     * Divide each row by its computed length, so that the computed C becomes U and the true one U + E, where |E|^2 is
     * at most the drift. If the Frobenius norms of E and of UU^T - 1 are at most 1/64, every singular value of U + E is
     * at least sqrt(63/64) - 1/64, and so is the length of every Gram-Schmidt vector. Its square exceeds 0.95, and the
     * gap to 1 / MARGIN covers the rounding in this test, which is about 2^-52 times the number of entries.
     */
    private static boolean isNearlyOrthogonal(double[][] c, double[] squares, double drift) {
        double skew = 0;
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < i; j++) {
                double product = Doubles.dot(c[i], c[j]);
                skew += 2 * (product / squares[i]) * (product / squares[j]);
            }
        }
        // A NaN fails the comparisons.
        return skew <= SQUARED_TOLERANCE
                && drift <= SQUARED_TOLERANCE
                && Arrays.stream(squares).allMatch(Double::isFinite);
    }

    private static long[][] exactly(long[][] basis, long squaredBound) {
        List<BigInteger[]> vectors = Arrays.stream(basis)
                .map(vector ->
                        Arrays.stream(vector).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new))
                .toList();
        return IntegralLll.shortSpan(vectors, BigInteger.valueOf(squaredBound)).stream()
                .map(vector -> Arrays.stream(vector)
                        .mapToLong(BigInteger::longValueExact)
                        .toArray())
                .toArray(long[][]::new);
    }
}
