package org.shimura.flint;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.internal.Primes;
import org.shimura.math.multimodular.ResultantBound;

/**
 * Collins's resultant of nonzero f and g in their second variable z, which FLINT lacks: {@code nmod_poly_resultant} at
 * enough points modulo enough primes, then interpolation and Chinese remaindering. Primes and points at which a leading
 * coefficient in z vanishes are passed over, so every image is exact.
 */
final class ModularResultant {
    private static final long PRIME_LIMIT = 1L << 61;

    /** Row k of each is the coefficient of z^k. */
    private final BivariatePolynomial f;

    private final BivariatePolynomial g;
    private final long bits;

    ModularResultant(BivariatePolynomial f, BivariatePolynomial g) {
        this.f = f.transpose();
        this.g = g.transpose();
        bits = ResultantBound.bits(f, g);
    }

    /** Bounds the degree of the resultant in the first variable of f. */
    long degreeFromF() {
        return (long) f.degreeY() * g.degreeX();
    }

    long degreeFromG() {
        return (long) g.degreeY() * f.degreeX();
    }

    void requireRoom(long coefficients) {
        Scope.requireRoom(coefficients, bits);
    }

    /** Returns Res_z(f(x, z), g(x, z)). */
    IntPolynomial inOneVariable() {
        int size = Math.toIntExact(degreeFromF() + degreeFromG() + 1);
        return IntPolynomial.of(reconstruct(field -> {
            long[] points = points(field, size);
            long[][] values = new long[size][1];
            try (Scope scope = new Scope()) {
                long[] left = specialize(scope, field, f, points);
                long[] right = specialize(scope, field, g, points);
                for (int i = 0; i < size; i++) {
                    values[i][0] = Flint.nmodPolyResultant(left[i], right[i]);
                }
            }
            return Evaluation.interpolate(field, values, points)[0];
        }));
    }

    /** Returns Res_z(f(x, z), g(y, z)). */
    BivariatePolynomial inTwoVariables() {
        int rows = Math.toIntExact(degreeFromF() + 1);
        int columns = Math.toIntExact(degreeFromG() + 1);
        // If g is f with z inverted, as in the resultant method, the result is symmetric in x and y.
        boolean symmetric = f.degreeX() == g.degreeX()
                && g.equals(BivariatePolynomial.generate(f.degreeX() + 1, k -> f.row(f.degreeX() - k)));
        List<BigInteger> coefficients = reconstruct(field -> {
            long[] xs = points(field, rows);
            long[] ys = points(field, columns);
            long[][] inX = Evaluation.interpolate(field, grid(field, xs, ys, symmetric), xs);
            return Arrays.stream(Evaluation.interpolate(field, inX, ys))
                    .flatMapToLong(Arrays::stream)
                    .toArray();
        });
        return BivariatePolynomial.generate(
                rows, i -> IntPolynomial.of(coefficients.subList(i * columns, (i + 1) * columns)));
    }

    private long[][] grid(PrimeField field, long[] xs, long[] ys, boolean symmetric) {
        long[][] values = new long[xs.length][ys.length];
        try (Scope scope = new Scope()) {
            long[] left = specialize(scope, field, f, xs);
            long[] right = specialize(scope, field, g, ys);
            for (int i = 0; i < xs.length; i++) {
                Interruption.check();
                for (int j = 0; j < ys.length; j++) {
                    values[i][j] = symmetric && j < i ? values[j][i] : Flint.nmodPolyResultant(left[i], right[j]);
                }
            }
        }
        return values;
    }

    /** Takes primes until their product exceeds 2^(bits + 1). */
    private List<BigInteger> reconstruct(Function<PrimeField, long[]> image) {
        BigInteger unlucky = leading(f).leadingCoefficient().multiply(leading(g).leadingCoefficient());
        List<PrimeField> fields = new ArrayList<>();
        List<long[]> images = new ArrayList<>();
        BigInteger modulus = BigInteger.ONE;
        long prime = PRIME_LIMIT;
        while (modulus.bitLength() <= bits + 1) {
            prime = Primes.fourierPrimeBelow(prime);
            PrimeField field = PrimeField.of(prime);
            if (field.reduce(unlucky) != 0) {
                fields.add(field);
                images.add(image.apply(field));
                modulus = modulus.multiply(BigInteger.valueOf(prime));
            }
        }
        return new FlintIntegers().chineseRemainder(fields, images.toArray(long[][]::new));
    }

    private static IntPolynomial leading(BivariatePolynomial h) {
        return h.row(h.degreeX());
    }

    /** Returns the first points at which neither leading coefficient vanishes; their degrees bound the others. */
    private long[] points(PrimeField field, int count) {
        long[][] leading = {field.reduce(leading(f)), field.reduce(leading(g))};
        long[] candidates = LongStream.range(0, (long) count + leading[0].length + leading[1].length)
                .toArray();
        long[][] values = Evaluation.evaluate(field, leading, candidates);
        return Arrays.stream(candidates)
                .filter(x -> values[(int) x][0] != 0 && values[(int) x][1] != 0)
                .limit(count)
                .toArray();
    }

    /** Returns the address of h, as a polynomial in z, at each point. */
    private static long[] specialize(Scope scope, PrimeField field, BivariatePolynomial h, long[] points) {
        long[][] coefficients = new long[h.degreeX() + 1][];
        Arrays.setAll(coefficients, k -> field.reduce(h.row(k)));
        return Arrays.stream(Evaluation.evaluate(field, coefficients, points))
                .mapToLong(values -> NmodPoly.of(scope, field, values))
                .toArray();
    }
}
