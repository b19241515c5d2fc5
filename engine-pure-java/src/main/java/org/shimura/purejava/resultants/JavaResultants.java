package org.shimura.purejava.resultants;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Resultants;
import org.shimura.internal.Vectors;
import org.shimura.math.multimodular.Grid;
import org.shimura.math.multimodular.Images;
import org.shimura.math.multimodular.Kronecker;
import org.shimura.math.multimodular.ResultantBound;
import org.shimura.math.residues.IntegerTable;
import org.shimura.purejava.integers.JavaBigIntegers;
import org.shimura.purejava.modular.JavaModularKernels;

/** Collins's modular resultants. Each uses as many primes as its proved bound asks for, and never stops early. */
public final class JavaResultants implements Resultants {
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
        ModularKernels kernels = new JavaModularKernels();
        return new Images(new JavaBigIntegers())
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
        return IntPolynomial.of(new Images(new JavaBigIntegers()).reconstruct(ResultantBound.bits(f, g), field -> {
            Grid grid = new Grid(field, size, Math.max(f.degreeX(), g.degreeX()) + 1);
            SylvesterDeterminants determinants = new SylvesterDeterminants(field);
            return grid.interpolate(determinants.of(
                    determinants.encode(left.members(field, grid)), determinants.encode(right.members(field, grid))));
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
        ModularKernels kernels = new JavaModularKernels();
        List<BigInteger> packed = new Images(new JavaBigIntegers()).reconstruct(ResultantBound.bits(f, g), field -> {
            Grid gridX = new Grid(field, sizeX, f.degreeX() + 1);
            Grid gridY = new Grid(field, sizeY, g.degreeX() + 1);
            long[][] values = table(field, left.members(field, gridX), right.members(field, gridY), symmetric);
            long[][] columns = kernels.dotProducts(field, gridY.interpolationMatrix(), values);
            return Vectors.flatten(kernels.dotProducts(field, gridX.interpolationMatrix(), columns));
        });
        return Kronecker.unpack(packed, sizeY);
    }

    /**
     * Tells whether g(y, z) = z^n f(y, 1/z), both of degree n in z. The resultant is then symmetric: it is (lc(x)
     * lc(y))^n times the product of 1 - uv over the roots u of f(x, z) and v of f(y, z).
     */
    private static boolean areReciprocal(BivariatePolynomial f, BivariatePolynomial g) {
        int n = f.degreeY();
        return g.degreeY() == n
                && g.equals(BivariatePolynomial.generate(
                        f.degreeX() + 1, i -> IntPolynomial.generate(n + 1, j -> f.coefficient(i, n - j))));
    }

    /** Returns the determinant of every polynomial on the left with every one on the right. */
    private static long[][] table(PrimeField field, long[][] left, long[][] right, boolean symmetric) {
        SylvesterDeterminants determinants = new SylvesterDeterminants(field);
        determinants.encode(left);
        determinants.encode(right);
        long[][] table = new long[left.length][];
        for (int i = 0; i < left.length; i++) {
            long[][] repeated = new long[symmetric ? i + 1 : right.length][];
            Arrays.fill(repeated, left[i]);
            table[i] = Arrays.copyOf(determinants.of(repeated, right), right.length);
            for (int j = 0; symmetric && j < i; j++) {
                table[j][i] = table[i][j];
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
