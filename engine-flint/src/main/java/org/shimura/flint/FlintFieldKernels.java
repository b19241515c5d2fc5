package org.shimura.flint;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.shimura.algebra.LargeField;
import org.shimura.engine.FieldKernels;
import org.shimura.engine.Workers;
import org.shimura.math.field.PortableKernels;
import org.shimura.math.residues.Vectors;

/**
 * The kernels of a large prime field, on {@code fmpz_mod_poly} and {@code fmpz_mat}. The functions of
 * {@code fmpz_mod_mat} changed their arguments in FLINT 3.1, so elimination is by products of matrices.
 *
 * @param field of the residues
 * @param workers share a product of matrices
 * @param thin takes a product with a factor so short that copying would cost more
 */
record FlintFieldKernels(LargeField field, Workers workers, FieldKernels thin) implements FieldKernels {
    private static final int THIN = 4;

    /** An {@code fmpz_mod_poly_factor} is: factors, exponents, count, capacity. An {@code fmpz_mat} is as long. */
    private static final int WORDS = 4;

    @Override
    public long[] multiply(long[] f, long[] g) {
        if (Math.min(f.length, g.length) <= THIN * field.width()) {
            return thin.multiply(f, g);
        }
        try (FmpzModRing ring = new FmpzModRing(field)) {
            long product = ring.create();
            Flint.fmpzModPolyMul(product, ring.of(f), ring.of(g), ring.context);
            return ring.get(product);
        }
    }

    @Override
    public long[][] divideWithRemainder(long[] f, long[] g) {
        try (FmpzModRing ring = new FmpzModRing(field)) {
            long quotient = ring.create();
            long remainder = ring.create();
            Flint.fmpzModPolyDivrem(quotient, remainder, ring.of(f), ring.of(g), ring.context);
            return new long[][] {ring.get(quotient), ring.get(remainder)};
        }
    }

    @Override
    public long[] gcd(long[] f, long[] g) {
        try (FmpzModRing ring = new FmpzModRing(field)) {
            long gcd = ring.create();
            Flint.fmpzModPolyGcd(gcd, ring.of(f), ring.of(g), ring.context);
            return ring.get(gcd);
        }
    }

    @Override
    public long[] resultant(long[] f, long[] g) {
        try (FmpzModRing ring = new FmpzModRing(field)) {
            long resultant = Fmpz.create(ring.scope);
            Flint.fmpzModPolyResultant(resultant, ring.of(f), ring.of(g), ring.context);
            return field.reduce(List.of(Fmpz.get(resultant)));
        }
    }

    @Override
    public Optional<long[]> inverseModulo(long[] f, long[] m) {
        long[] reduced = divideWithRemainder(f, m)[1];
        try (FmpzModRing ring = new FmpzModRing(field)) {
            long inverse = ring.create();
            boolean unit = reduced.length > 0
                    && Flint.fmpzModPolyInvmod(inverse, ring.of(reduced), ring.of(m), ring.context) != 0;
            return unit ? Optional.of(ring.get(inverse)) : Optional.empty();
        }
    }

    @Override
    public long[] powerModulo(long[] f, BigInteger exponent, long[] m) {
        long[] reduced = divideWithRemainder(f, m)[1];
        try (FmpzModRing ring = new FmpzModRing(field)) {
            long modulus = ring.of(m);
            long reverse = ring.create();
            long inverse = ring.create();
            long power = ring.create();
            Flint.fmpzModPolyReverse(reverse, modulus, FmpzPoly.length(modulus), ring.context);
            Flint.fmpzModPolyInvSeries(inverse, reverse, FmpzPoly.length(modulus), ring.context);
            Flint.fmpzModPolyPowmodFmpzBinexpPreinv(
                    power, ring.of(reduced), Fmpz.of(ring.scope, exponent), modulus, inverse, ring.context);
            return ring.get(power);
        }
    }

    @Override
    public long[] roots(long[] f) {
        try (FmpzModRing ring = new FmpzModRing(field)) {
            long factors = ring.scope.struct(
                    WORDS,
                    s -> Flint.fmpzModPolyFactorInit(s, ring.context),
                    s -> Flint.fmpzModPolyFactorClear(s, ring.context));
            Flint.fmpzModPolyRoots(factors, ring.of(f), 0, ring.context);
            return field.reduce(LongStream.range(0, NativeWords.get(factors, 2))
                    .mapToObj(i -> FmpzPoly.get(NativeWords.at(NativeWords.get(factors, 0), i * FmpzPoly.WORDS)))
                    .map(monic -> monic.coefficient(0).negate().mod(field.modulus()))
                    .sorted()
                    .toList());
        }
    }

    @Override
    public long[] inverseSeries(long[] f, int length) {
        Scope.requireRoom(length, 4L * Long.SIZE * field.width());
        try (FmpzModRing ring = new FmpzModRing(field)) {
            long inverse = ring.create();
            Flint.fmpzModPolyInvSeries(inverse, ring.of(f), length, ring.context);
            return ring.get(inverse, length);
        }
    }

    /** Each thread takes a share of the rows. */
    @Override
    public long[][] dotProducts(long[][] rows, long[][] columns) {
        if (Math.min(rows.length, columns.length) <= THIN) {
            return thin.dotProducts(rows, columns);
        }
        int depth = Math.min(Vectors.width(rows), Vectors.width(columns)) / field.width();
        long[][] product = new long[rows.length][columns.length * field.width()];
        Scope.requireRoom((long) rows.length * columns.length, 2L * Long.SIZE * field.width());
        long work = (long) rows.length * columns.length * depth * field.width();
        int shares = depth == 0 ? 0 : Math.min(rows.length, workers.sizeFor(work));
        workers.forEach(shares, work, s -> {
            int from = (int) ((long) rows.length * s / shares);
            int count = (int) (rows.length * (s + 1L) / shares) - from;
            try (FmpzModRing ring = new FmpzModRing(field)) {
                long right = matrix(ring, depth, columns.length);
                long result = matrix(ring, count, columns.length);
                Flint.fmpzMatTranspose(right, matrix(ring, columns, depth));
                Flint.fmpzMatMul(result, matrix(ring, Arrays.copyOfRange(rows, from, from + count), depth), right);
                long row = FmpzPoly.allocate(ring.scope, columns.length);
                for (int i = 0; i < count; i++) {
                    long entries = Flint.fmpzMatEntry(result, i, 0);
                    Flint.rawFmpzVecScalarModFmpz(NativeWords.get(row, 0), entries, columns.length, ring.modulus);
                    product[from + i] = ring.get(row, columns.length);
                }
            }
        });
        return product;
    }

    private static long matrix(FmpzModRing ring, int rows, int columns) {
        return ring.scope.struct(WORDS, a -> Flint.fmpzMatInit(a, rows, columns), Flint::fmpzMatClear);
    }

    private long matrix(FmpzModRing ring, long[][] rows, int columns) {
        long matrix = matrix(ring, rows.length, columns);
        long row = ring.create();
        for (int i = 0; i < rows.length; i++) {
            ring.set(row, rows[i], Math.min(columns, rows[i].length / field.width()));
            Flint.rawFmpzVecSet(Flint.fmpzMatEntry(matrix, i, 0), NativeWords.get(row, 0), FmpzPoly.length(row));
        }
        return matrix;
    }

    @Override
    public long[][] rowReduce(long[][] matrix) {
        return PortableKernels.on(this, field, new FlintKernels()).rowReduce(matrix);
    }
}
