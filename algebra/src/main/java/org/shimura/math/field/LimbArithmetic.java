package org.shimura.math.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Interruption;
import org.shimura.internal.Vectors;
import org.shimura.math.residues.Montgomery;
import org.shimura.math.residues.Words;

/**
 * A prime L of more than a word. The element x is the {@link Montgomery} limbs of x R mod L, for R = 2^(52 (k + 1)).
 * The spare limb in R lets a dot product of any length take one reduction. Large products go to a
 * {@link ResidueSystem}.
 */
final class LimbArithmetic implements Arithmetic {
    /** From this length on, a dot product is faster limb by limb than term by term. */
    private static final int LONG_DOT = 4;

    private final BigInteger prime;
    private final Montgomery limbs;
    private final int k;
    private final Team team;
    private final ResidueSystem residues;

    /** The limbs of R^2 mod L, and of 1. */
    private final long[] into;

    private final long[] outOf;

    LimbArithmetic(BigInteger prime, ModularKernels kernels, Team team) {
        this.prime = prime;
        this.team = team;
        limbs = new Montgomery(prime);
        k = limbs.limbs;
        residues = new ResidueSystem(prime, limbs, kernels, team);
        into = new long[k];
        limbs.cut(BigInteger.ONE.shiftLeft(2 * Montgomery.BITS * (k + 1)).mod(prime), into, 0);
        outOf = new long[k];
        outOf[0] = 1;
    }

    @Override
    public int width() {
        return k;
    }

    @Override
    public BigInteger characteristic() {
        return prime;
    }

    @Override
    public long[] encode(long[] integers) {
        long[] f = new long[integers.length * k];
        long[] sum = limbs.newSum();
        long[] size = new long[k];
        for (int i = 0; i < integers.length; i++) {
            long magnitude = Math.abs(integers[i]);
            limbs.addRow(sum, 0, magnitude & Montgomery.MASK, into, 0);
            limbs.addRow(sum, 1, magnitude >>> Montgomery.BITS, into, 0);
            limbs.reduce(sum, k + 1, size, 0);
            if (integers[i] < 0) {
                limbs.subtract(f, i * k, size, 0);
            } else {
                System.arraycopy(size, 0, f, i * k, k);
            }
        }
        return f;
    }

    @Override
    public long[] encode(List<BigInteger> integers) {
        long[] plain = new long[integers.size() * k];
        for (int i = 0; i < integers.size(); i++) {
            limbs.cut(integers.get(i).mod(prime), plain, i * k);
        }
        return scale(plain, into);
    }

    @Override
    public List<BigInteger> decode(long[] f) {
        long[] plain = scale(f, outOf);
        List<BigInteger> values = new ArrayList<>();
        for (int at = 0; at < plain.length; at += k) {
            values.add(limbs.join(plain, at));
        }
        return values;
    }

    @Override
    public long[] add(long[] f, long[] g) {
        long[] sum = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int at = 0; at < g.length; at += k) {
            limbs.add(sum, at, g, at);
        }
        return sum;
    }

    @Override
    public long[] subtract(long[] f, long[] g) {
        long[] difference = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int at = 0; at < g.length; at += k) {
            limbs.subtract(difference, at, g, at);
        }
        return difference;
    }

    @Override
    public long[] scale(long[] f, long[] scalar) {
        return products(f, scalar, 0);
    }

    @Override
    public long[] pointwise(long[] f, long[] g) {
        return products(f, g, 1);
    }

    private long[] products(long[] f, long[] g, int step) {
        long[] product = new long[f.length];
        long[] sum = limbs.newSum();
        for (int at = 0; at < f.length; at += k) {
            limbs.addProduct(sum, f, at, g, step * at);
            limbs.reduce(sum, k + 1, product, at);
        }
        return product;
    }

    @Override
    public long[] inverse(long[] element) {
        return encode(List.of(decode(element).get(0).modInverse(prime)));
    }

    @Override
    public void dot(long[] f, int fFrom, long[] g, int gFrom, int length, long[] target, int at) {
        dot(limbs.newSum(), f, fFrom * k, g, gFrom * k, length, target, at * k);
    }

    private void dot(long[] sum, long[] f, int fAt, long[] g, int gAt, int length, long[] target, int at) {
        if (length >= LONG_DOT) {
            limbs.addProducts(sum, f, fAt, g, gAt, length);
        } else {
            // Three products and a reduction add up to less than (8k + 2) 2^52 in a column, which is below 2^63.
            for (int t = 0; t < length; t++) {
                limbs.addProduct(sum, f, fAt + t * k, g, gAt + t * k);
            }
        }
        limbs.reduce(sum, k + 1, target, at);
    }

    @Override
    public long[] multiply(long[] f, long[] g) {
        int m = f.length / k;
        int n = g.length / k;
        if (m == 0 || n == 0) {
            return new long[0];
        }
        if (residues.costOfProduct(m + n) < ((long) m * n + m + n) * k * k) {
            return residues.multiply(f, g);
        }
        long[] reversed = Words.reverse(g, k);
        long[] product = new long[(m + n - 1) * k];
        long[] sum = limbs.newSum();
        for (int i = 0; i < m + n - 1; i++) {
            int from = Math.max(0, i - n + 1);
            dot(sum, f, from * k, reversed, (n - 1 - i + from) * k, Math.min(i + 1, m) - from, product, i * k);
        }
        return product;
    }

    @Override
    public long[][] dotProducts(long[][] rows, long[][] columns) {
        long depth = Math.min(Vectors.width(rows), Vectors.width(columns)) / k;
        long work = (long) rows.length * columns.length * (depth + 2) * k * k;
        if (residues.costOfProducts(rows.length, columns.length, depth) < work) {
            return residues.dotProducts(rows, columns);
        }
        long[][] product = new long[rows.length][columns.length * k];
        int shares = team.sizeFor(work);
        team.forEach(shares, work, s -> {
            long[] sum = limbs.newSum();
            for (int j = s; j < columns.length; j += shares) {
                Interruption.check();
                for (int i = 0; i < rows.length; i++) {
                    int length = Math.min(rows[i].length, columns[j].length) / k;
                    dot(sum, rows[i], 0, columns[j], 0, length, product[i], j * k);
                }
            }
        });
        return product;
    }
}
