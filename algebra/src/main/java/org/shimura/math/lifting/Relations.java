package org.shimura.math.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.LinearAlgebra;
import org.shimura.math.lattice.IntegralLll;
import org.shimura.math.lattice.LinearCongruence;

/**
 * Finds the common denominator of several fractions sooner than that of any one can be found. The integer relations
 * among 1, a_1, ..., a_m modulo M are a lattice of determinant M. If the a_i have h bits above and below, the m
 * relations that hold over Q have h/m bits, and are its shortest vectors once M has (1 + 1/m) h bits.
 */
final class Relations {
    /** Bits of the shortest vector that a reduction looks at; its multipliers are what is kept. */
    private static final int LEADING_BITS = 12;

    private final LinearAlgebra algebra;
    private List<BigInteger[]> basis = new ArrayList<>();

    Relations(LinearAlgebra algebra, int fractions) {
        this.algebra = algebra;
        for (int i = 0; i <= fractions; i++) {
            basis.add(unit(fractions + 1, i, 1));
        }
    }

    int fractions() {
        return basis.size() - 1;
    }

    private static BigInteger[] unit(int length, int index, long value) {
        BigInteger[] vector = new BigInteger[length];
        Arrays.setAll(vector, j -> BigInteger.valueOf(j == index ? value : 0));
        return vector;
    }

    /** Takes the first m fractions modulo a new prime, and proposes a denominator if m relations held there. */
    Optional<BigInteger> add(PrimeField field, long[] fractions) {
        long[] defects = basis.stream()
                .mapToLong(relation -> defect(field, relation, fractions))
                .toArray();
        List<BigInteger[]> held = new ArrayList<>();
        for (int i = 0; i < defects.length; i++) {
            if (defects[i] == 0) {
                held.add(basis.get(i));
            }
        }
        // The basis has determinant M, which is a unit at this prime, so not all of it holds.
        restrict(field, defects);
        return held.size() == basis.size() - 1
                ? Optional.of(denominator(held)).filter(d -> d.signum() != 0)
                : Optional.empty();
    }

    private static long defect(PrimeField field, BigInteger[] relation, long[] fractions) {
        long sum = field.reduce(relation[0]);
        for (int j = 1; j < relation.length; j++) {
            sum = field.add(sum, field.multiply(field.reduce(relation[j]), fractions[j - 1]));
        }
        return sum;
    }

    /** Passes to the combinations with no defect. As in Lehmer's gcd, leading bits stand in for the long vectors. */
    private void restrict(PrimeField field, long[] defects) {
        int size = basis.size();
        int shift =
                Math.max(0, basis.stream().mapToInt(Relations::bitLength).min().orElseThrow() - LEADING_BITS);
        List<BigInteger[]> leading = basis.stream()
                .map(vector ->
                        Arrays.stream(vector).map(c -> c.shiftRight(shift)).toArray(BigInteger[]::new))
                .toList();
        List<BigInteger[]> rows = new ArrayList<>();
        for (long[] solution : LinearCongruence.solutions(defects, field.modulus())) {
            BigInteger[] multipliers = new BigInteger[size];
            Arrays.setAll(multipliers, i -> BigInteger.valueOf(solution[i]));
            BigInteger[] row = Arrays.copyOf(multipliers, 2 * size);
            System.arraycopy(combine(multipliers, leading), 0, row, size, size);
            rows.add(row);
        }
        List<BigInteger[]> old = basis;
        basis = IntegralLll.reduce(rows).stream().map(row -> combine(row, old)).toList();
    }

    private static int bitLength(BigInteger[] vector) {
        return Arrays.stream(vector).mapToInt(BigInteger::bitLength).max().orElseThrow();
    }

    private static BigInteger[] combine(BigInteger[] multipliers, List<BigInteger[]> vectors) {
        BigInteger[] sum = unit(vectors.size(), 0, 0);
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < sum.length && multipliers[i].signum() != 0; j++) {
                sum[j] = sum[j].add(multipliers[i].multiply(vectors.get(i)[j]));
            }
        }
        return sum;
    }

    /** The relations span all that hold, so their minors are the numerators and the denominator, in lowest terms. */
    private BigInteger denominator(List<BigInteger[]> relations) {
        int m = relations.size();
        return algebra.determinant(RationalMatrix.generate(
                        m, m, (i, j) -> Rational.of(relations.get(i)[j + 1])))
                .numerator()
                .abs();
    }
}
