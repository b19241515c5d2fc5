package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engine;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Interruption;
import org.shimura.internal.Vectors;
import org.shimura.math.multimodular.Images;
import org.shimura.math.multimodular.Kronecker;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.residues.IntegerTable;

/**
 * Lifts a simple factor u of f(a, y) to a factor of f(x, y), by Hensel lifting in powers of x - a modulo many primes.
 * If f = gh with g(a, y) proportional to u, the lift is lc(h) g, where lc is the leading coefficient in y.
 */
final class SeriesLifting {
    private final Engine engine;
    private final ModularKernels kernels;
    private final BivariatePolynomial f;
    private final BigInteger point;
    private final IntPolynomial start;

    /** The value f(a, y) must have the full degree. */
    SeriesLifting(Engine engine, BivariatePolynomial f, BigInteger point, IntPolynomial start) {
        this.engine = engine;
        kernels = engine.modular();
        this.f = f;
        this.point = point;
        this.start = start;
    }

    /** Offers candidates until one is accepted, and tells whether one was. The lift, if it exists, is among them. */
    boolean offer(Predicate<BivariatePolynomial> accept) {
        if (start.degree() == f.degreeY()) {
            return accept.test(f);
        }
        int stride = f.degreeX() + 1;
        List<BigInteger> coefficients = Kronecker.pack(f.transpose(), stride);
        // The Mahler measure of lc(h) g is at most that of f, hence at most its norm. A coefficient exceeds the
        // measure by at most a factor of 2 for each degree in x and in y (Mahler).
        long bound = (long) Sizes.norm(coefficients) + f.degreeX() + start.degree();
        IntegerTable limbs = new IntegerTable(coefficients);
        IntPolynomial value = f.evaluateX(point);
        Images images = new Images(engine.integers());
        while (!images.determines(bound)) {
            PrimeField field = images.nextField(value.leadingCoefficient());
            long[] g = monic(field, start);
            long[] h = kernels.divideWithRemainder(field, monic(field, value), g)[0];
            if (kernels.gcd(field, g, h).length > 1) {
                continue;
            }
            Optional<long[]> image = lift(field, limbs.reduce(field, f.degreeY() + 1), g, h);
            if (image.isEmpty()) {
                return false;
            }
            images.add(field, image.get());
            Optional<List<BigInteger>> candidate =
                    images.determines(bound) ? Optional.of(images.lift()) : images.settledLift();
            if (candidate.isPresent()
                    && accept.test(Kronecker.unpack(candidate.get(), stride).transpose())) {
                return true;
            }
        }
        return false;
    }

    private static long[] monic(PrimeField field, IntPolynomial u) {
        return Vectors.scale(field, field.reduce(u), field.inverse(field.reduce(u.leadingCoefficient())));
    }

    /**
     * Takes the coefficients of the powers of y in f, and returns those of the lift, joined. The degree in x of a lift
     * is at most that of f, so one more term exposes most failures.
     */
    private Optional<long[]> lift(PrimeField field, long[][] columns, long[] g, long[] h) {
        int terms = f.degreeX() + 2;
        long shift = field.reduce(point);
        long[][] series = new long[columns.length][];
        Arrays.setAll(series, j -> Arrays.copyOf(translate(field, columns[j], shift), terms));
        long[] leading = series[series.length - 1];
        long[][] target = Vectors.transpose(
                kernels.multiplySeries(field, series, kernels.inverseSeries(field, leading, terms)), terms);
        long[][] lift =
                kernels.multiplySeries(field, Vectors.transpose(liftMonic(field, target, g, h), g.length), leading);
        if (Arrays.stream(lift).anyMatch(column -> column[terms - 1] != 0)) {
            return Optional.empty();
        }
        Arrays.setAll(lift, j -> translate(field, Arrays.copyOf(lift[j], terms - 1), field.negate(shift)));
        return Optional.of(Vectors.flatten(lift));
    }

    /** Returns the terms of the monic factor that starts with g; each term is a polynomial in y. */
    private long[][] liftMonic(PrimeField field, long[][] target, long[] g, long[] h) {
        Bezout bezout = new Bezout(kernels, field, g, h);
        DigitProducts products = new DigitProducts(field, g, h, target.length);
        long[][] terms = new long[target.length][];
        terms[0] = g;
        for (int k = 1; k < target.length; k++) {
            Interruption.check();
            long[] error = products.sum(k, 1, k);
            for (int i = 0; i < error.length; i++) {
                error[i] = field.subtract(target[k][i], error[i]);
            }
            terms[k] = bezout.left(error);
            products.set(k, terms[k], bezout.right(error));
        }
        return terms;
    }

    /** Returns c(x + shift). */
    private static long[] translate(PrimeField field, long[] c, long shift) {
        long[] moved = c.clone();
        for (int k = moved.length - 2; k >= 0; k--) {
            for (int i = k; i < moved.length - 1; i++) {
                moved[i] = field.add(moved[i], field.multiply(moved[i + 1], shift));
            }
        }
        return moved;
    }
}
