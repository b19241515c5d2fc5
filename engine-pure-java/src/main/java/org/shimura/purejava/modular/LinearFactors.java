package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.engine.ModularKernels;
import org.shimura.math.field.SeriesProductTree;

/** The product of Y - r(x) over series r. */
final class LinearFactors {
    private LinearFactors() {}

    static long[][] expand(ModularKernels kernels, TabulatedField modulus, long[][] roots) {
        if (!modulus.hasTransform(TransformedProductTree.longestTransform(roots))) {
            return SeriesProductTree.expand(modulus.field, kernels, roots);
        }
        long[][] lower = TransformedProductTree.expand(modulus, roots);
        long[][] all = Arrays.copyOf(lower, lower.length + 1);
        all[lower.length] = new long[lower[0].length];
        all[lower.length][0] = 1;
        return all;
    }
}
