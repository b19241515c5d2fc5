package org.shimura.benchmarks;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.Engines;
import org.shimura.internal.Primes;

/** Random inputs from a fixed seed: every instance gives the same ones. */
final class Inputs {
    /** The size that the Java engine likes. Every engine gets the same primes. */
    static final int PRIME_BITS = Engines.named("java").modular().primeBits();

    static final PrimeField FIELD = fields(1).get(0);

    private static final long SEED = 10;

    private final Random random = new Random(SEED);

    /** Returns fields of the kind that the main job uses: p is just below 2^PRIME_BITS, and 1 modulo 2^14. */
    static List<PrimeField> fields(int count) {
        return LongStream.iterate(1L << PRIME_BITS, Primes::fourierPrimeBelow)
                .skip(1)
                .limit(count)
                .mapToObj(PrimeField::of)
                .toList();
    }

    /** Returns nonzero residues. */
    long[] residues(PrimeField field, int length) {
        return random.longs(length, 1, field.modulus()).toArray();
    }

    long[] residues(int length) {
        return residues(FIELD, length);
    }

    long[][] rows(int count, IntUnaryOperator length) {
        long[][] rows = new long[count][];
        Arrays.setAll(rows, i -> residues(length.applyAsInt(i)));
        return rows;
    }

    long[][] symmetric(int size) {
        long[][] square = rows(size, i -> size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                square[j][i] = square[i][j];
            }
        }
        return square;
    }

    /** Returns an n by n matrix whose last 2 sqrt(n) rows are dense; the others have up to 3 nonzero entries. */
    long[][] mostlySparse(int n) {
        long[][] matrix = rows(n, i -> n);
        long sparse = n - Math.round(2 * Math.sqrt(n));
        for (int i = 0; i < sparse; i++) {
            Arrays.fill(matrix[i], 0, Math.max(0, i - 1), 0);
            Arrays.fill(matrix[i], Math.min(n, i + 2), n, 0);
        }
        return matrix;
    }

    /** Returns a monic polynomial with all its roots in the field. */
    long[] split(int degree) {
        long[] f = new long[degree + 1];
        f[0] = 1;
        for (long root : residues(degree)) {
            for (int i = degree; i >= 0; i--) {
                f[i] = FIELD.subtract(i == 0 ? 0 : f[i - 1], FIELD.multiply(root, f[i]));
            }
        }
        return f;
    }

    /** Returns an integer of either sign whose absolute value has exactly that many bits. */
    BigInteger integer(int bits) {
        BigInteger size = new BigInteger(bits, random).setBit(bits - 1);
        return random.nextBoolean() ? size : size.negate();
    }

    IntPolynomial polynomial(int degree, int bits) {
        return IntPolynomial.generate(degree + 1, i -> integer(bits));
    }

    BivariatePolynomial bivariate(int degree, int bits) {
        return BivariatePolynomial.generate(degree + 1, i -> polynomial(degree, bits));
    }

    /** The denominators are small powers of 2 and 5, as in a Hecke matrix on curve 10. */
    RationalMatrix matrix(int rows, int columns, int bits) {
        return RationalMatrix.generate(
                rows,
                columns,
                (i, j) -> Rational.of(
                        integer(bits),
                        BigInteger.valueOf(5).pow(random.nextInt(4)).shiftLeft(random.nextInt(8))));
    }
}
