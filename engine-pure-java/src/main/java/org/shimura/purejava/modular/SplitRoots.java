package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.NewtonIdentities;
import org.shimura.math.residues.Vectors;

/**
 * Root finding without gcds, for a polynomial whose roots are mostly in the field. At such a root r, h = x^((p-1)/K)
 * is a K-th root of unity. The traces of the h^i give the polynomial chi whose roots are the h(r), and one transform
 * finds them. The traces of the x h^i give the numerator of sum r / (T - h(r)), whose residues are the roots.
 *
 * <p>A simple root of chi in the field comes from a simple root r in the field, so all that is found is right for any
 * polynomial. What is not found goes to {@link RootFinder}: for n distinct roots, about n^2 / K of them.
 */
final class SplitRoots {
    /** Below this degree the transform costs more than the gcds. */
    private static final int LEAST_DEGREE = 40;

    /** The least and the best ratio of K to the size of a transform that holds chi. */
    private static final int LEAST_COSETS = 4;

    private static final int COSETS = 64;

    private final TabulatedField modulus;
    private final PrimeField field;
    private final long[] f;
    private final int n;
    private final int size;
    private final int cosets;

    private SplitRoots(TabulatedField modulus, long[] f) {
        this.modulus = modulus;
        this.f = f;
        field = modulus.field;
        n = f.length - 1;
        size = TruncatedTransform.powerOfTwoAtLeast(n + 1);
        cosets = (int) Math.min(COSETS, Long.lowestOneBit(modulus.p - 1) / size);
    }

    /** Returns the distinct roots, ascending, of a nonzero polynomial without final zeros. */
    static long[] roots(TabulatedField modulus, long[] f) {
        if (f.length <= LEAST_DEGREE
                || !modulus.hasTransform(LEAST_COSETS * TruncatedTransform.powerOfTwoAtLeast(f.length))) {
            return RootFinder.roots(modulus, f);
        }
        return new SplitRoots(modulus, modulus.scale(f, f.length, modulus.field.inverse(f[f.length - 1]))).roots();
    }

    private long[] roots() {
        long[] sums = NewtonIdentities.powerSums(field, f, n + 1);
        long[][] traces = traces(Arrays.copyOf(sums, n));
        long[] chi = NewtonIdentities.polynomial(field, traces[0]);
        long[] numerator = Vectors.reverse(Multiplication.low(modulus, traces[1], Vectors.reverse(chi), n));
        long[][] polynomials = {numerator, Vectors.derivative(field, chi)};
        long[] found = quotients(MatrixProduct.evaluate(modulus, polynomials, rootsOfUnity(chi)));
        long[] others = RootFinder.roots(modulus, cofactor(sums, found));
        long[] all = Vectors.flatten(new long[][] {found, others});
        Arrays.sort(all);
        return all;
    }

    /** Returns the traces of h^i and of x h^i, for i from 0 to n, by Shoup's baby steps and giant steps. */
    private long[][] traces(long[] trace) {
        QuotientRing ring = QuotientRing.of(modulus, f);
        int stride = 1;
        while (stride * stride <= n) {
            stride++;
        }
        long[][] powers = ring.powers(ring.powerOfX((modulus.p - 1) / size / cosets), stride + 1);
        long[][] giants = ring.transposedPowers(trace, powers[stride], n / stride + 1);
        long[][] babies = Arrays.copyOf(powers, 2 * stride);
        for (int i = 0; i < stride; i++) {
            babies[stride + i] = timesX(powers[i]);
        }
        long[][] table = MatrixProduct.dotProducts(modulus, giants, babies);
        long[][] traces = new long[2][n + 1];
        for (int i = 0; i <= n; i++) {
            traces[0][i] = table[i / stride][i % stride];
            traces[1][i] = table[i / stride][stride + i % stride];
        }
        return traces;
    }

    private long[] timesX(long[] u) {
        long[] product = new long[n];
        System.arraycopy(u, 0, product, 1, n - 1);
        Multiplication.addMultiple(modulus, product, 0, f, n, field.negate(u[n - 1]));
        return product;
    }

    /** Returns the K-th roots of unity at which chi vanishes. Lane j takes the coset of g^j, for g of order K. */
    private long[] rootsOfUnity(long[] chi) {
        Fourier fourier = modulus.fourier(size);
        RowSpace space = fourier.rowSpace();
        long[] representatives = Vectors.powers(field, modulus.rootOfUnity((long) size * cosets), cosets);
        Row step = space.zero(cosets);
        step.load(Vectors.scale(field, representatives, space.unit), 0);
        Row power = space.zero(cosets);
        power.addConstant(1);
        Row[] rows = space.zeros(size, cosets);
        for (int i = 0; i <= n; i++) {
            rows[i].addMultiple(power, modulus.multiplier(chi[i]));
            power.multiply(step);
        }
        new Rows(fourier, rows).forward(0, size, 0);
        long[] zeros = new long[n];
        int count = 0;
        long[] values = new long[cosets];
        for (int i = 0; i < size; i++) {
            rows[i].store(fourier.root(0), cosets, values, 0);
            for (int j = nextZero(values, 0); j < cosets; j = nextZero(values, j + 1)) {
                // The rows 2k and 2k + 1 hold the values at w(k) and -w(k).
                zeros[count++] = fourier.root(i / 2).times(i % 2 == 0 ? representatives[j] : -representatives[j]);
            }
        }
        return Arrays.copyOf(zeros, count);
    }

    private static int nextZero(long[] values, int from) {
        int j = from;
        while (j < values.length && values[j] != 0) {
            j++;
        }
        return j;
    }

    /** Divides the first entry of each pair by the second, where that is not zero. */
    private long[] quotients(long[][] pairs) {
        long[] numerators = new long[pairs.length];
        long[] denominators = new long[pairs.length];
        int count = 0;
        for (long[] pair : pairs) {
            if (pair[1] != 0) {
                numerators[count] = pair[0];
                denominators[count++] = pair[1];
            }
        }
        return Vectors.pointwise(field, Vectors.inverses(field, Arrays.copyOf(denominators, count)), numerators);
    }

    /** Returns f without the roots that were found, from the power sums that they leave over. */
    private long[] cofactor(long[] sums, long[] found) {
        long[] rest = Arrays.copyOf(sums, n - found.length + 1);
        long[] powers = new long[found.length];
        Arrays.fill(powers, 1);
        for (int k = 1; k < rest.length; k++) {
            rest[k] = field.subtract(rest[k], field.dot(powers, found));
            powers = Vectors.pointwise(field, powers, found);
        }
        return NewtonIdentities.polynomial(field, rest);
    }
}
