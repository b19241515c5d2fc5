package org.shimura.contract;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.internal.Primes;

/** Seeded inputs that favour zero, one and the limits of a machine word. */
final class Samples {
    static final PrimeField FOURIER = PrimeField.of(Primes.fourierPrimeBelow(1L << 59));
    static final PrimeField MERSENNE = PrimeField.of((1L << 61) - 1);
    /** The largest of its kind that doubles can carry with room to spare. */
    static final PrimeField NARROW = PrimeField.of(Primes.fourierPrimeBelow(1L << 48));

    static final List<PrimeField> FIELDS = List.of(
            PrimeField.of(2),
            PrimeField.of(3),
            PrimeField.of(101),
            PrimeField.of(4294967311L),
            MERSENNE,
            FOURIER,
            NARROW);

    /** The values within 1 of 0 and of plus or minus 2^31, 2^32, 2^62, 2^63, 2^64 and 2^128. */
    static final List<BigInteger> BOUNDARIES = Stream.concat(
                    Stream.of(BigInteger.ZERO),
                    IntStream.of(31, 32, 62, 63, 64, 128).mapToObj(BigInteger.ONE::shiftLeft))
            .flatMap(v -> Stream.of(v.subtract(BigInteger.ONE), v, v.add(BigInteger.ONE)))
            .flatMap(v -> Stream.of(v, v.negate()))
            .distinct()
            .toList();

    private final Random random;

    Samples(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    int upTo(int most) {
        return random.nextInt(most + 1);
    }

    BigInteger integer(int bits) {
        BigInteger size = new BigInteger(bits, random);
        return random.nextBoolean() ? size : size.negate();
    }

    BigInteger integer() {
        return switch (upTo(5)) {
            case 0 -> BigInteger.ZERO;
            case 1 -> BOUNDARIES.get(random.nextInt(BOUNDARIES.size()));
            case 2 -> integer(upTo(150));
            default -> integer(3);
        };
    }

    BigInteger nonzeroInteger() {
        BigInteger value = integer();
        return value.signum() == 0 ? BigInteger.ONE : value;
    }

    IntPolynomial polynomial(int maxDegree) {
        return IntPolynomial.generate(upTo(maxDegree + 1), i -> integer());
    }

    IntPolynomial densePolynomial(int degree, int bits) {
        return IntPolynomial.generate(degree + 1, i -> integer(bits));
    }

    BivariatePolynomial bivariate(int maxDegreeX, int maxDegreeY) {
        return BivariatePolynomial.generate(upTo(maxDegreeX + 1), i -> polynomial(maxDegreeY));
    }

    BivariatePolynomial denseBivariate(int degreeX, int degreeY, int bits) {
        return BivariatePolynomial.generate(degreeX + 1, i -> densePolynomial(degreeY, bits));
    }

    /** Returns a primitive polynomial that is irreducible by Eisenstein's criterion at 2. */
    IntPolynomial irreducible(int degree) {
        return IntPolynomial.generate(degree + 1, i -> {
                    BigInteger c = i == 0 || i == degree ? integer().setBit(0) : integer();
                    return i == degree ? c : c.shiftLeft(1);
                })
                .primitivePart();
    }

    /**
     * Returns a primitive irreducible polynomial: in y it is Eisenstein at the prime x - a of Z[x], and its outer
     * coefficients are coprime.
     */
    BivariatePolynomial irreducibleBivariate(int degreeY) {
        IntPolynomial prime = IntPolynomial.of(upTo(4) - 2, 1);
        IntPolynomial lead = prime.multiply(polynomial(1)).add(IntPolynomial.constant(nonzeroInteger()));
        IntPolynomial last = prime.multiply(nonzeroInteger());
        BivariatePolynomial f = BivariatePolynomial.generate(
                degreeY + 1, j -> j == 0 ? last : j == degreeY ? lead : prime.multiply(polynomial(2)));
        return (random.nextBoolean() ? f : f.transpose()).primitivePart();
    }

    RationalMatrix matrix(int rows, int columns) {
        return RationalMatrix.generate(
                rows, columns, (i, j) -> Rational.of(integer(), upTo(2) == 0 ? nonzeroInteger() : BigInteger.ONE));
    }

    /** Returns a matrix that, one time in three, is a product through a smaller space. */
    RationalMatrix matrixOfAnyRank(int rows, int columns) {
        int inner = upTo(Math.min(rows, columns));
        return upTo(2) == 0 ? Oracle.multiply(matrix(rows, inner), matrix(inner, columns)) : matrix(rows, columns);
    }

    PrimeField field() {
        return FIELDS.get(random.nextInt(FIELDS.size()));
    }

    long[] residues(PrimeField field, int length) {
        long[] values = new long[length];
        Arrays.setAll(values, i -> switch (upTo(9)) {
            case 0 -> 0;
            case 1 -> field.modulus() - 1;
            case 2 -> field.modulus() / 2;
            default -> field.reduce(random.nextLong());
        });
        return values;
    }

    long[][] residues(PrimeField field, int rows, int columns) {
        return Stream.generate(() -> residues(field, columns)).limit(rows).toArray(long[][]::new);
    }

    /** Returns a vector that is often short, and often ends in zeros. */
    long[] vector(PrimeField field, int maxLength) {
        long[] values = residues(field, upTo(upTo(2) == 0 ? 3 : maxLength));
        return upTo(2) == 0 ? Arrays.copyOf(values, values.length + upTo(3)) : values;
    }

    long[] nonzeroVector(PrimeField field, int maxLength) {
        long[] values = vector(field, maxLength);
        return ModularOracle.trim(values).length == 0 ? new long[] {field.modulus() - 1, 0} : values;
    }

    long[][] raggedVectors(PrimeField field, int maxCount, int maxLength) {
        return Stream.generate(() -> vector(field, maxLength))
                .limit(upTo(maxCount))
                .toArray(long[][]::new);
    }
}
