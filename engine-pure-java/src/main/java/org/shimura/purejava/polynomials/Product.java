package org.shimura.purejava.polynomials;

import java.util.Arrays;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.ModularKernels;
import org.shimura.math.multimodular.Images;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.residues.IntegerTable;
import org.shimura.purejava.integers.JavaBigIntegers;
import org.shimura.purejava.modular.JavaModularKernels;

/** Multiplication in Z[x]. */
final class Product {
    /** The schoolbook method is used while one factor has at most this many terms, whatever its height. */
    private static final int SCHOOLBOOK_TERMS = 8;

    private Product() {}

    static IntPolynomial of(IntPolynomial f, IntPolynomial g) {
        if (suitsSchoolbook(f.degree() + 1, Sizes.height(f), g.degree() + 1, Sizes.height(g))) {
            return f.multiply(g);
        }
        IntegerTable left = new IntegerTable(f);
        IntegerTable right = new IntegerTable(g);
        ModularKernels kernels = new JavaModularKernels();
        int length = f.degree() + g.degree() + 1;
        return IntPolynomial.of(new Images(new JavaBigIntegers())
                .reconstruct(
                        height(f, g),
                        field -> Arrays.copyOf(
                                kernels.multiply(field, left.reduce(field), right.reduce(field)), length)));
    }

    /** Bounds the height of fg: a coefficient is a sum of at most min(deg f, deg g) + 1 products. */
    static int height(IntPolynomial f, IntPolynomial g) {
        return Sizes.height(f) + Sizes.height(g) + Sizes.log(Math.min(f.degree(), g.degree()) + 1L);
    }

    /**
     * Compares word operations per coefficient of the product: one big product for each term of the shorter factor,
     * against a conversion to and from residues that is quadratic in the sum of the heights.
     */
    static boolean suitsSchoolbook(int terms, long height, int otherTerms, long otherHeight) {
        int shorter = Math.min(terms, otherTerms);
        long words = height / Long.SIZE + 4;
        long otherWords = otherHeight / Long.SIZE + 4;
        return shorter <= SCHOOLBOOK_TERMS
                || shorter * words * otherWords <= 2 * (words + otherWords) * (words + otherWords);
    }
}
