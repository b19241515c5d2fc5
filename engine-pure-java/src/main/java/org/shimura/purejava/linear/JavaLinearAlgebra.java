package org.shimura.purejava.linear;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.LinearAlgebra;
import org.shimura.math.multimodular.Images;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.residues.IntegerTable;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.integers.JavaBigIntegers;
import org.shimura.purejava.modular.Echelon;

/** Linear algebra over Q: clears denominators, then works modulo primes. */
public final class JavaLinearAlgebra implements LinearAlgebra {
    @Override
    public RationalMatrix multiply(RationalMatrix a, RationalMatrix b) {
        ClearedRows left = ClearedRows.of(a);
        ClearedRows right = ClearedRows.of(b.transpose());
        IntMatrix product = left.numerators().multiplyTransposed(right.numerators());
        return RationalMatrix.generate(
                a.rows(),
                b.columns(),
                (i, j) -> Rational.of(
                        product.get(i, j),
                        left.denominators().get(i).multiply(right.denominators().get(j))));
    }

    @Override
    public Rational determinant(RationalMatrix a) {
        int n = a.rows();
        ClearedRows cleared = ClearedRows.ofEitherSide(a);
        IntegerTable limbs = new IntegerTable(cleared.numerators().entries());
        List<BigInteger> determinant = new Images(new JavaBigIntegers())
                .reconstruct(cleared.numerators().minorHeight(), field ->
                        new long[] {Echelon.of(field, limbs.reduce(field, n), n).leadingMinor(n)});
        return Rational.of(determinant.get(0), cleared.denominatorProduct());
    }

    @Override
    public RationalMatrix rowReduce(RationalMatrix a) {
        return RationalEchelon.of(ClearedRows.of(a).numerators());
    }

    @Override
    public Optional<RationalMatrix> solve(RationalMatrix a, RationalMatrix b) {
        int n = a.rows();
        if (rowReduce(a).rows() < n) {
            return Optional.empty();
        }
        RationalMatrix system =
                RationalMatrix.generate(n, n + b.columns(), (i, j) -> j < n ? a.get(i, j) : b.get(i, j - n));
        Solution solution = Solution.of(ClearedRows.of(system).numerators());
        return Optional.of(RationalMatrix.generate(n, b.columns(), solution::get));
    }

    /**
     * With A = N / D for a diagonal D, det(xD - N) is det(D) times the characteristic polynomial. On the unit circle,
     * and so in each coefficient, it is at most the product of D_i + |N_i| over the rows (Hadamard's inequality).
     */
    @Override
    public List<Rational> characteristicPolynomial(RationalMatrix a) {
        int n = a.rows();
        ClearedRows cleared = ClearedRows.ofEitherSide(a);
        long height = 0;
        for (int i = 0; i < n; i++) {
            int norm = Sizes.norm(cleared.numerators().row(i));
            height += Math.max(norm, cleared.denominators().get(i).bitLength()) + 1;
        }
        BigInteger scale = cleared.denominatorProduct();
        IntegerTable numerators = new IntegerTable(cleared.numerators().entries());
        IntegerTable denominators = new IntegerTable(cleared.denominators());
        List<BigInteger> scaled = new Images(new JavaBigIntegers()).reconstruct(height, scale, field -> {
            long[][] matrix = numerators.reduce(field, n);
            long[] divisors = denominators.reduce(field);
            long product = 1;
            for (int i = 0; i < n; i++) {
                matrix[i] = Vectors.scale(field, matrix[i], field.inverse(divisors[i]));
                product = field.multiply(product, divisors[i]);
            }
            return Vectors.scale(field, Krylov.characteristicPolynomial(field, matrix), product);
        });
        return scaled.stream().map(c -> Rational.of(c, scale)).toList();
    }
}
