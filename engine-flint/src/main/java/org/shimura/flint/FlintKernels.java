package org.shimura.flint;

import java.util.Arrays;
import java.util.Optional;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.math.field.PortableBatches;

/** The word-size kernels on {@code nmod_poly} and {@code nmod_mat}. */
final class FlintKernels extends PortableBatches {
    /** An {@code nmod_poly_factor} is: factors, exponents, count, capacity. */
    private static final int FACTORS_WORDS = 4;

    /** From this length on, FLINT 2.9 forms a whole product in two thirds of the time of its low half. */
    private static final int WHOLE_PRODUCT = 400;

    @Override
    public long[] multiply(PrimeField field, long[] f, long[] g) {
        try (Scope scope = new Scope()) {
            long product = NmodPoly.create(scope, field);
            Flint.nmodPolyMul(product, NmodPoly.of(scope, field, f), NmodPoly.of(scope, field, g));
            return NmodPoly.get(product);
        }
    }

    @Override
    public long[][] divideWithRemainder(PrimeField field, long[] f, long[] g) {
        try (Scope scope = new Scope()) {
            long quotient = NmodPoly.create(scope, field);
            long remainder = NmodPoly.create(scope, field);
            Flint.nmodPolyDivrem(quotient, remainder, NmodPoly.of(scope, field, f), NmodPoly.of(scope, field, g));
            return new long[][] {NmodPoly.get(quotient), NmodPoly.get(remainder)};
        }
    }

    @Override
    public long[] gcd(PrimeField field, long[] f, long[] g) {
        try (Scope scope = new Scope()) {
            long gcd = NmodPoly.create(scope, field);
            Flint.nmodPolyGcd(gcd, NmodPoly.of(scope, field, f), NmodPoly.of(scope, field, g));
            return NmodPoly.get(gcd);
        }
    }

    @Override
    public long resultant(PrimeField field, long[] f, long[] g) {
        try (Scope scope = new Scope()) {
            return Flint.nmodPolyResultant(NmodPoly.of(scope, field, f), NmodPoly.of(scope, field, g));
        }
    }

    @Override
    public Optional<long[]> inverseModulo(PrimeField field, long[] f, long[] m) {
        try (Scope scope = new Scope()) {
            long modulus = NmodPoly.of(scope, field, m);
            long reduced = NmodPoly.create(scope, field);
            long inverse = NmodPoly.create(scope, field);
            Flint.nmodPolyRem(reduced, NmodPoly.of(scope, field, f), modulus);
            boolean unit = NmodPoly.length(reduced) > 0 && Flint.nmodPolyInvmod(inverse, reduced, modulus) != 0;
            return unit ? Optional.of(NmodPoly.get(inverse)) : Optional.empty();
        }
    }

    @Override
    public long[] roots(PrimeField field, long[] f) {
        try (Scope scope = new Scope()) {
            long factors = scope.struct(FACTORS_WORDS, Flint::nmodPolyFactorInit, Flint::nmodPolyFactorClear);
            Flint.nmodPolyRoots(factors, NmodPoly.of(scope, field, f), 0);
            long[] roots = new long[(int) NativeWords.get(factors, 2)];
            for (int i = 0; i < roots.length; i++) {
                long monic = NativeWords.at(NativeWords.get(factors, 0), (long) i * NmodPoly.WORDS);
                roots[i] = field.negate(NmodPoly.get(monic)[0]);
            }
            Arrays.sort(roots);
            return roots;
        }
    }

    @Override
    public long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        return Evaluation.evaluate(field, polynomials, points);
    }

    @Override
    public long[] inverseSeries(PrimeField field, long[] f, int length) {
        Scope.requireRoom(length, 4 * Long.SIZE);
        try (Scope scope = new Scope()) {
            long inverse = NmodPoly.create(scope, field);
            Flint.nmodPolyInvSeries(inverse, NmodPoly.of(scope, field, f), length);
            return NmodPoly.slice(inverse, 0, length);
        }
    }

    @Override
    public long[][] multiplySeries(PrimeField field, long[][] series, long[] factor) {
        try (Scope scope = new Scope()) {
            long f = NmodPoly.create(scope, field);
            long g = NmodPoly.create(scope, field);
            long product = NmodPoly.create(scope, field);
            long[][] products = new long[series.length][];
            for (int i = 0; i < series.length; i++) {
                Interruption.check();
                NmodPoly.set(f, series[i]);
                int shared = Math.min(series[i].length, factor.length);
                NmodPoly.set(g, Arrays.copyOf(factor, shared));
                if (shared < WHOLE_PRODUCT) {
                    Flint.nmodPolyMullow(product, f, g, series[i].length);
                } else {
                    Flint.nmodPolyMul(product, f, g);
                }
                products[i] = NmodPoly.slice(product, 0, series[i].length);
            }
            return products;
        }
    }

    @Override
    public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
        Scope.requireRoom(2L * roots.length * roots[0].length, 2 * Long.SIZE);
        return super.productOfLinearFactors(field, roots);
    }

    @Override
    public long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns) {
        return DotProducts.of(field, rows, columns);
    }

    @Override
    public long[][] rowReduce(PrimeField field, long[][] matrix) {
        if (matrix.length == 0 || matrix[0].length == 0) {
            return new long[0][];
        }
        try (Scope scope = new Scope()) {
            NmodMat echelon = NmodMat.of(scope, field, matrix, matrix[0].length);
            return echelon.firstRows((int) Flint.nmodMatRref(echelon.address()));
        }
    }
}
