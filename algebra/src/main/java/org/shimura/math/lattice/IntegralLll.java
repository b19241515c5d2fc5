package org.shimura.math.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Euclid;

/**
 * LLL reduction in integers alone (de Weger; Cohen, A Course in Computational Algebraic Number Theory, algorithm
 * 2.6.7).
 */
public final class IntegralLll {
    private final BigInteger[][] basis;

    /** Entry i is the Gram determinant of the first i vectors. */
    private final BigInteger[] gram;

    /** Entry [i][j] is the Gram-Schmidt coefficient of vector i on vector j, times gram[j + 1]. */
    private final BigInteger[][] lambda;

    /** The vectors up to this index have their Gram-Schmidt data. */
    private int known = -1;

    private IntegralLll(List<BigInteger[]> vectors) {
        int size = vectors.size();
        basis = vectors.stream().map(BigInteger[]::clone).toArray(BigInteger[][]::new);
        gram = new BigInteger[size + 1];
        gram[0] = BigInteger.ONE;
        lambda = new BigInteger[size][size];
    }

    /** Returns a reduced basis of the lattice of independent vectors. */
    public static List<BigInteger[]> reduce(List<BigInteger[]> vectors) {
        return List.of(reduced(vectors).basis);
    }

    /**
     * Given independent vectors, returns a reduced basis of a sublattice that still holds every vector of squared norm
     * up to the bound. A vector that involves the last basis vector is at least as long as that one's Gram-Schmidt
     * part, so while that part exceeds the bound the last vector can go.
     */
    public static List<BigInteger[]> shortSpan(List<BigInteger[]> vectors, BigInteger squaredBound) {
        IntegralLll lattice = reduced(vectors);
        int size = vectors.size();
        while (size > 0 && lattice.gram[size].compareTo(squaredBound.multiply(lattice.gram[size - 1])) > 0) {
            size--;
        }
        return List.of(Arrays.copyOf(lattice.basis, size));
    }

    private static IntegralLll reduced(List<BigInteger[]> vectors) {
        IntegralLll lattice = new IntegralLll(vectors);
        lattice.run();
        return lattice;
    }

    private void run() {
        orthogonalizeNext();
        int k = 1;
        while (k < basis.length) {
            Interruption.check();
            if (k > known) {
                orthogonalizeNext();
            }
            sizeReduce(k, k - 1);
            BigInteger swapped = gram[k - 1].multiply(gram[k + 1]).add(lambda[k][k - 1].pow(2));
            // Lovasz's condition with the constant 3/4.
            if (swapped.shiftLeft(2).compareTo(gram[k].pow(2).multiply(BigInteger.valueOf(3))) < 0) {
                swap(k, swapped.divide(gram[k]));
                k = Math.max(1, k - 1);
            } else {
                for (int j = k - 2; j >= 0; j--) {
                    sizeReduce(k, j);
                }
                k++;
            }
        }
    }

    private void orthogonalizeNext() {
        int k = ++known;
        for (int j = 0; j <= k; j++) {
            BigInteger product = BigInteger.ZERO;
            for (int c = 0; c < basis[k].length; c++) {
                product = product.add(basis[k][c].multiply(basis[j][c]));
            }
            for (int i = 0; i < j; i++) {
                product = gram[i + 1]
                        .multiply(product)
                        .subtract(lambda[k][i].multiply(lambda[j][i]))
                        .divide(gram[i]);
            }
            lambda[k][j] = product;
        }
        gram[k + 1] = lambda[k][k];
    }

    private void sizeReduce(int k, int j) {
        if (lambda[k][j].abs().shiftLeft(1).compareTo(gram[j + 1]) <= 0) {
            return;
        }
        BigInteger rest = Euclid.balanced(lambda[k][j], gram[j + 1]);
        BigInteger quotient = lambda[k][j].subtract(rest).divide(gram[j + 1]);
        lambda[k][j] = rest;
        subtractMultiple(basis[k], quotient, basis[j], basis[k].length);
        subtractMultiple(lambda[k], quotient, lambda[j], j);
    }

    private static void subtractMultiple(BigInteger[] target, BigInteger scalar, BigInteger[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] = target[i].subtract(scalar.multiply(source[i]));
        }
    }

    private void swap(int k, BigInteger newGram) {
        BigInteger pivot = lambda[k][k - 1];
        Collections.swap(Arrays.asList(basis), k, k - 1);
        Collections.swap(Arrays.asList(lambda), k, k - 1);
        lambda[k][k - 1] = pivot;
        for (int i = k + 1; i <= known; i++) {
            BigInteger old = lambda[i][k];
            lambda[i][k] = gram[k + 1]
                    .multiply(lambda[i][k - 1])
                    .subtract(pivot.multiply(old))
                    .divide(gram[k]);
            lambda[i][k - 1] =
                    newGram.multiply(old).add(pivot.multiply(lambda[i][k])).divide(gram[k + 1]);
        }
        gram[k] = newGram;
    }
}
