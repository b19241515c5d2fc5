package org.shimura.purejava.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.math.multimodular.Images;
import org.shimura.math.residues.IntegerTable;
import org.shimura.purejava.integers.JavaBigIntegers;
import org.shimura.purejava.modular.Echelon;

/**
 * The reduced row echelon form over Q. One prime proposes independent rows and their pivots, and a linear system gives
 * the other columns. The result is right if it is in echelon form and spans the other rows; if not, the prime was one
 * of the finitely many that divide a certain minor.
 */
final class RationalEchelon {
    private RationalEchelon() {}

    static RationalMatrix of(IntMatrix a) {
        IntegerTable limbs = new IntegerTable(a.entries());
        Images primes = new Images(new JavaBigIntegers());
        while (true) {
            PrimeField field = primes.nextField(BigInteger.ONE);
            Optional<RationalMatrix> form = attempt(a, field, limbs.reduce(field, a.rows()));
            if (form.isPresent()) {
                return form.get();
            }
        }
    }

    private static Optional<RationalMatrix> attempt(IntMatrix a, PrimeField field, long[][] residues) {
        Echelon echelon = new Echelon(field, a.rows(), a.columns());
        boolean[] independent = new boolean[a.rows()];
        for (int i = 0; i < a.rows(); i++) {

            int before = echelon.rank();
            echelon.insert(residues[i]);
            independent[i] = echelon.rank() > before;
        }
        int rank = echelon.rank();
        int[] rows = chosenFirst(a.rows(), i -> independent[i]);
        int[] columns = chosenFirst(a.columns(), echelon::isPivot);
        Solution solution = Solution.of(a.select(Arrays.copyOf(rows, rank), columns));
        if (!solution.satisfies(a.select(Arrays.copyOfRange(rows, rank, rows.length), columns))) {
            return Optional.empty();
        }
        Rational[][] form = new Rational[rank][a.columns()];
        for (int i = 0; i < rank; i++) {
            Arrays.fill(form[i], Rational.ZERO);
            form[i][columns[i]] = Rational.ONE;
            for (int j = rank; j < columns.length; j++) {
                form[i][columns[j]] = solution.get(i, j - rank);
                if (columns[j] < columns[i] && form[i][columns[j]].signum() != 0) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(RationalMatrix.generate(rank, a.columns(), (i, j) -> form[i][j]));
    }

    /** Lists the chosen indices in ascending order, then the others. */
    private static int[] chosenFirst(int count, Predicate<Integer> chosen) {
        return IntStream.concat(
                        IntStream.range(0, count).filter(chosen::test),
                        IntStream.range(0, count).filter(i -> !chosen.test(i)))
                .toArray();
    }
}
