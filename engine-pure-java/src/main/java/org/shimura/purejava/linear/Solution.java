package org.shimura.purejava.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.multimodular.Images;
import org.shimura.math.residues.IntegerTable;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.integers.JavaBigIntegers;
import org.shimura.purejava.modular.Echelon;

/** The solution of a linear system, as integers over one nonzero denominator. */
record Solution(IntMatrix numerators, BigInteger denominator) {
    /** A fraction is believed, until the exact check, if it is this many bits shorter than chance would make it. */
    private static final int MARGIN = 16;

    /**
     * Solves AX = B, given (A | B) with A invertible. By Cramer's rule det(A) and the entries of det(A) X are minors of
     * (A | B). Before their bound is reached a smaller solution is guessed, and kept if it satisfies the system.
     */
    static Solution of(IntMatrix system) {
        int n = system.rows();
        int width = system.columns() - n;
        if (n == 0 || width == 0) {
            return new Solution(new IntMatrix(n, width, List.of()), BigInteger.ONE);
        }
        long bound = system.minorHeight();
        IntegerTable limbs = new IntegerTable(system.entries());
        Images minors = new Images(new JavaBigIntegers());
        Images fractions = new Images(new JavaBigIntegers());
        while (!minors.determines(bound)) {
            PrimeField field = minors.nextField(BigInteger.ONE);
            Echelon echelon = Echelon.of(field, limbs.reduce(field, n), system.columns());
            long determinant = echelon.leadingMinor(n);
            if (determinant == 0) {
                continue;
            }
            long[] solution = Stream.of(echelon.reduced())
                    .flatMapToLong(row -> Arrays.stream(row, n, row.length))
                    .toArray();
            long[] scaled = Arrays.copyOf(Vectors.scale(field, solution, determinant), solution.length + 1);
            scaled[solution.length] = determinant;
            minors.add(field, scaled);
            if (!minors.determines(bound / 2)) {
                fractions.add(field, solution);
            }
            if (fractions.isGuessDue()) {
                Optional<Solution> guess = guess(fractions, n, width).filter(x -> x.satisfies(system));
                if (guess.isPresent()) {
                    return guess.get();
                }
            }
        }
        List<BigInteger> lifted = minors.lift();
        return new Solution(new IntMatrix(n, width, lifted.subList(0, n * width)), lifted.get(n * width));
    }

    /** Rational reconstruction with a running common denominator. One entry goes first, so that failure is cheap. */
    private static Optional<Solution> guess(Images images, int rows, int columns) {
        BigInteger modulus = images.modulus();
        int bits = modulus.bitLength() / 2 - MARGIN;
        if (Euclid.denominator(images.lift(0, 1).get(0), modulus, bits).bitLength() > bits) {
            return Optional.empty();
        }
        List<BigInteger> residues = images.lift();
        BigInteger common = BigInteger.ONE;
        for (BigInteger residue : residues) {
            BigInteger scaled = Euclid.balanced(residue.multiply(common), modulus);
            if (scaled.bitLength() > bits) {
                common = common.multiply(Euclid.denominator(scaled, modulus, bits));
                if (common.bitLength() > bits) {
                    return Optional.empty();
                }
            }
        }
        BigInteger denominator = common;
        List<BigInteger> entries = residues.stream()
                .map(residue -> Euclid.balanced(residue.multiply(denominator), modulus))
                .toList();
        return Optional.of(new Solution(new IntMatrix(rows, columns, entries), denominator));
    }

    /** Tells whether AX = B, given (A | B) with any number of rows. */
    boolean satisfies(IntMatrix system) {
        int n = numerators.rows();
        IntMatrix left = IntMatrix.generate(system.rows(), n, system::get);
        IntMatrix right = IntMatrix.generate(
                system.rows(),
                numerators.columns(),
                (i, j) -> system.get(i, n + j).multiply(denominator));
        return left.multiplyTransposed(numerators.transpose()).entries().equals(right.entries());
    }

    Rational get(int row, int column) {
        return Rational.of(numerators.get(row, column), denominator);
    }
}
