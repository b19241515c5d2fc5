package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.LinearAlgebra;

/** The contract of {@link LinearAlgebra}. */
public interface LinearAlgebraContract extends EngineUnderTest {
    private LinearAlgebra matrices() {
        return engine().linearAlgebra();
    }

    @Seeded
    default void matrixProductIsTheSchoolbookOne(@ForAll long seed) {
        Samples samples = new Samples(seed);
        RationalMatrix a = samples.matrix(samples.upTo(5), samples.upTo(5));
        RationalMatrix b = samples.matrix(a.columns(), samples.upTo(5));
        assertEquals(Oracle.multiply(a, b), matrices().multiply(a, b));
    }

    @Seeded
    default void echelonFormIsGaussJordans(@ForAll long seed) {
        Samples samples = new Samples(seed);
        RationalMatrix a = samples.matrixOfAnyRank(samples.upTo(5), samples.upTo(6));
        assertEquals(Oracle.rowReduce(a), matrices().rowReduce(a));
    }

    @Seeded
    default void squareMatricesAgreeWithTheirDeterminants(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int n = samples.upTo(5);
        checkSquare(samples.matrixOfAnyRank(n, n), samples.matrix(n, samples.upTo(3)));
    }

    @Test
    default void largeSquareMatrixAgreesWithItsDeterminant() {
        Samples samples = new Samples(6);
        RationalMatrix a = RationalMatrix.generate(26, 26, (i, j) -> Rational.of(samples.upTo(40) - 20, 1 + j % 3));
        checkSquare(a, samples.matrix(26, 2));
        assertEquals(RationalMatrix.identity(26), matrices().rowReduce(a));
    }

    @Test
    default void emptyAndZeroMatricesAreHandled() {
        for (int rows = 0; rows <= 2; rows++) {
            for (int columns = 0; columns <= 2; columns++) {
                RationalMatrix zero = RationalMatrix.generate(rows, columns, (i, j) -> Rational.ZERO);
                RationalMatrix square = Oracle.multiply(zero, zero.transpose());
                assertEquals(square, matrices().multiply(zero, zero.transpose()));
                assertEquals(Oracle.rowReduce(zero), matrices().rowReduce(zero));
                checkSquare(square, zero);
                checkSquare(RationalMatrix.identity(rows), zero);
            }
        }
    }

    private void checkSquare(RationalMatrix a, RationalMatrix x) {
        int n = a.rows();
        Rational determinant = Oracle.determinant(a);
        assertEquals(determinant, matrices().determinant(a));
        assertEquals(
                determinant.signum() == 0 ? Optional.empty() : Optional.of(x),
                matrices().solve(a, Oracle.multiply(a, x)));
        List<Rational> coefficients = matrices().characteristicPolynomial(a);
        assertEquals(n + 1, coefficients.size());
        for (int point = 0; point <= n; point++) {
            Rational t = Rational.of(point);
            RationalMatrix shifted =
                    RationalMatrix.generate(n, n, (i, j) -> (i.equals(j) ? t : Rational.ZERO).subtract(a.get(i, j)));
            assertEquals(
                    Oracle.determinant(shifted),
                    Oracle.sum(n + 1, k -> coefficients.get(k).multiply(t.pow(k))));
        }
    }
}
