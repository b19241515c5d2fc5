package org.shimura.math.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.FieldKernels;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Workers;
import org.shimura.math.residues.Vectors;

/** A prime below 2^61 on an engine's modular kernels. */
record WordKernels(PrimeField field, ModularKernels kernels, Workers team) implements FieldKernels {
    @Override
    public long[] multiply(long[] f, long[] g) {
        return kernels.multiply(field, f, g);
    }

    @Override
    public long[][] divideWithRemainder(long[] f, long[] g) {
        return kernels.divideWithRemainder(field, f, g);
    }

    @Override
    public long[] gcd(long[] f, long[] g) {
        return kernels.gcd(field, f, g);
    }

    @Override
    public long[] resultant(long[] f, long[] g) {
        return new long[] {kernels.resultant(field, f, g)};
    }

    @Override
    public Optional<long[]> inverseModulo(long[] f, long[] m) {
        return kernels.inverseModulo(field, f, m);
    }

    @Override
    public long[] powerModulo(long[] f, BigInteger exponent, long[] m) {
        return new PortableKernels(new FiniteField(field, kernels), this::multiply, this::dotProducts)
                .powerModulo(f, exponent, m);
    }

    @Override
    public long[] roots(long[] f) {
        return kernels.roots(field, f);
    }

    @Override
    public long[] inverseSeries(long[] f, int length) {
        return kernels.inverseSeries(field, f, length);
    }

    @Override
    public long[][] rowReduce(long[][] matrix) {
        return kernels.rowReduce(field, matrix);
    }

    /** Each thread takes a share of the more numerous vectors. */
    @Override
    public long[][] dotProducts(long[][] rows, long[][] columns) {
        if (rows.length == 1) {
            // An engine would take as long to check the matrix as to apply it.
            return new long[][] {Vectors.apply(field, columns, rows[0])};
        }
        long work = rows.length == 0 ? 0 : (long) rows.length * columns.length * rows[rows.length / 2].length;
        int shares = Math.min(team.sizeFor(work), Math.max(rows.length, columns.length));
        if (shares <= 1) {
            return kernels.dotProducts(field, rows, columns);
        }
        long[][] product = new long[rows.length][columns.length];
        boolean byRows = rows.length > columns.length;
        int count = byRows ? rows.length : columns.length;
        team.forEach(shares, work, s -> {
            int from = (int) ((long) count * s / shares);
            long[][] share = Arrays.copyOfRange(byRows ? rows : columns, from, (int) (count * (s + 1L) / shares));
            long[][] part = kernels.dotProducts(field, byRows ? share : rows, byRows ? columns : share);
            for (int i = 0; i < part.length; i++) {
                System.arraycopy(part[i], 0, product[byRows ? from + i : i], byRows ? 0 : from, part[i].length);
            }
        });
        return product;
    }
}
