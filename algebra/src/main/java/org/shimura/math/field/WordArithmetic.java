package org.shimura.math.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Vectors;

/** A prime below 2^61: an element is its residue, and the engine's kernels do the products. */
final class WordArithmetic implements Arithmetic {
    private final PrimeField field;
    private final ModularKernels kernels;
    private final Team team;

    WordArithmetic(PrimeField field, ModularKernels kernels, Team team) {
        this.field = field;
        this.kernels = kernels;
        this.team = team;
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public BigInteger characteristic() {
        return BigInteger.valueOf(field.modulus());
    }

    @Override
    public long[] encode(long[] integers) {
        long[] residues = new long[integers.length];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = field.reduce(integers[i]);
        }
        return residues;
    }

    @Override
    public long[] encode(List<BigInteger> integers) {
        long[] residues = new long[integers.size()];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = field.reduce(integers.get(i));
        }
        return residues;
    }

    @Override
    public List<BigInteger> decode(long[] f) {
        List<BigInteger> residues = new ArrayList<>(f.length);
        for (long residue : f) {
            residues.add(BigInteger.valueOf(residue));
        }
        return residues;
    }

    @Override
    public long[] add(long[] f, long[] g) {
        return Vectors.add(field, f, g);
    }

    @Override
    public long[] subtract(long[] f, long[] g) {
        return Vectors.subtract(field, f, g);
    }

    @Override
    public long[] scale(long[] f, long[] scalar) {
        return scalar[0] == 1 ? f : Vectors.scale(field, f, scalar[0]);
    }

    @Override
    public long[] addMultiple(long[] f, long[] scalar, long[] g) {
        return Vectors.addMultiple(field, f, scalar[0], g);
    }

    @Override
    public long[] pointwise(long[] f, long[] g) {
        return Vectors.pointwise(field, f, g);
    }

    @Override
    public long[] inverse(long[] element) {
        return new long[] {field.inverse(element[0])};
    }

    @Override
    public void dot(long[] f, int fFrom, long[] g, int gFrom, int length, long[] target, int at) {
        target[at] = field.dot(f, fFrom, g, gFrom, length);
    }

    @Override
    public long[] multiply(long[] f, long[] g) {
        return kernels.multiply(field, f, g);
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
