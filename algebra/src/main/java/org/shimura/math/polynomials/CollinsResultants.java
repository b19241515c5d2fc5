package org.shimura.math.polynomials;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engine;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Resultants;
import org.shimura.math.arithmetic.IntegerPolynomials;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;
import org.shimura.math.multimodular.Grid;
import org.shimura.math.multimodular.Images;
import org.shimura.math.multimodular.Kronecker;
import org.shimura.math.multimodular.ResultantBound;
import org.shimura.math.residues.IntegerTable;

/**
 * Collins's modular resultants. Each uses as many primes as its proved bound asks for, and never stops early.
 *
 * @param engine supplies the modular kernels and the remainders
 * @param determinants the inner step in two variables
 */
public record CollinsResultants(Engine engine, Determinants determinants) implements Resultants {
    /** Many Sylvester determinants modulo one prime. */
    public interface Determinants {
        /**
         * Returns that of left[is[k]] and right[js[k]] for each k, and may overwrite the polynomials. A degree is one
         * less than the length, even if the leading coefficient is 0, so no prime and no point is unlucky.
         */
        long[] of(PrimeField field, long[][] left, long[][] right, int[] is, int[] js);
    }

    @Override
    public BigInteger resultant(IntPolynomial f, IntPolynomial g) {
        if (f.isZero() || g.isZero()) {
            return BigInteger.ZERO;
        }
        if (f.degree() == 0 || g.degree() == 0) {
            return f.leadingCoefficient()
                    .pow(g.degree())
                    .multiply(g.leadingCoefficient().pow(f.degree()));
        }
        IntegerTable left = new IntegerTable(f);
        IntegerTable right = new IntegerTable(g);
        ModularKernels kernels = engine.modular();
        return new Images(engine.integers())
                .reconstruct(
                        ResultantBound.bits(BivariatePolynomial.inY(f), BivariatePolynomial.inY(g)),
                        f.leadingCoefficient().multiply(g.leadingCoefficient()),
                        field -> new long[] {kernels.resultant(field, left.reduce(field), right.reduce(field))})
                .get(0);
    }

    @Override
    public IntPolynomial resultantInY(BivariatePolynomial f, BivariatePolynomial g) {
        if (f.isZero() || g.isZero()) {
            return IntPolynomial.ZERO;
        }
        int size = Math.toIntExact((long) f.degreeX() * g.degreeY() + (long) g.degreeX() * f.degreeY() + 1);
        Family left = new Family(f);
        Family right = new Family(g);
        return IntPolynomial.of(new Images(engine.integers()).reconstruct(ResultantBound.bits(f, g), field -> {
            Grid grid = new Grid(field, size, Math.max(f.degreeX(), g.degreeX()) + 1);
            int[] each = IntStream.range(0, size).toArray();
            return grid.interpolate(
                    determinants.of(field, left.members(field, grid), right.members(field, grid), each, each));
        }));
    }

    @Override
    public BivariatePolynomial eliminate(BivariatePolynomial f, BivariatePolynomial g) {
        if (f.isZero() || g.isZero()) {
            return BivariatePolynomial.ZERO;
        }
        int sizeX = Math.multiplyExact(f.degreeX(), g.degreeY()) + 1;
        int sizeY = Math.multiplyExact(g.degreeX(), f.degreeY()) + 1;
        Family left = new Family(f);
        Family right = new Family(g);
        boolean symmetric = areReciprocal(f, g);
        ModularKernels kernels = engine.modular();
        List<BigInteger> packed = new Images(engine.integers()).reconstruct(ResultantBound.bits(f, g), field -> {
            Grid gridX = new Grid(field, sizeX, f.degreeX() + 1);
            Grid gridY = new Grid(field, sizeY, g.degreeX() + 1);
            long[][] values = table(field, left.members(field, gridX), right.members(field, gridY), symmetric);
            FiniteField residues = new FiniteField(field, kernels);
            FieldMatrix columns = FieldMatrix.interpolator(residues.range(0, sizeY))
                    .multiplyTransposed(FieldMatrix.ofRows(
                            residues,
                            Arrays.stream(values).map(residues::vector).toList()));
            return FieldMatrix.interpolator(residues.range(0, sizeX))
                    .multiplyTransposed(columns)
                    .flatten()
                    .toArray();
        });
        return Kronecker.unpack(packed, sizeY);
    }

    /**
     * Tells whether g(y, z) = z^n f(y, 1/z), both of degree n in z. The resultant is then symmetric: it is (lc(x)
     * lc(y))^n times the product of 1 - uv over the roots u of f(x, z) and v of f(y, z).
     */
    private static boolean areReciprocal(BivariatePolynomial f, BivariatePolynomial g) {
        return g.degreeY() == f.degreeY() && g.equals(IntegerPolynomials.reverseInY(f));
    }

    /** Returns the determinant of every polynomial on the left with every one on the right. */
    private long[][] table(PrimeField field, long[][] left, long[][] right, boolean symmetric) {
        int[] is =
                new int[symmetric ? Triangle.length(left.length - 1) : Math.multiplyExact(left.length, right.length)];
        int[] js = new int[is.length];
        for (int k = 1; k < is.length; k++) {
            boolean rowEnds = js[k - 1] == (symmetric ? is[k - 1] : right.length - 1);
            is[k] = is[k - 1] + (rowEnds ? 1 : 0);
            js[k] = rowEnds ? 0 : js[k - 1] + 1;
        }
        long[] values = determinants.of(field, left, right, is, js);
        long[][] table = new long[left.length][right.length];
        for (int k = 0; k < values.length; k++) {
            table[is[k]][js[k]] = values[k];
            if (symmetric) {
                table[js[k]][is[k]] = values[k];
            }
        }
        return table;
    }

    /** A polynomial in its second variable, with the first as a parameter. */
    private record Family(IntegerTable coefficients, int length) {
        Family(BivariatePolynomial f) {
            this(new IntegerTable(Kronecker.pack(f.transpose(), f.degreeX() + 1)), f.degreeY() + 1);
        }

        long[][] members(PrimeField field, Grid grid) {
            return grid.evaluate(coefficients.reduce(field, length));
        }
    }
}
