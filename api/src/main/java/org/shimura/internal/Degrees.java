package org.shimura.internal;

/** The formal degrees in a formula of {@code ModularKernels.sumOfProducts}. */
public final class Degrees {
    private Degrees() {}

    /** Returns those of the polynomials, and then those of the steps. */
    public static int[] of(long[][][] polynomials, int[][][] steps) {
        int[] degrees = new int[polynomials.length + steps.length];
        for (int s = 0; s < polynomials.length; s++) {
            degrees[s] = polynomials[s].length - 1;
        }
        for (int s = polynomials.length; s < degrees.length; s++) {
            for (int[] term : steps[s - polynomials.length]) {
                int degree = 0;
                for (int factor : term) {
                    degree = Math.addExact(degree, degrees[factor]);
                }
                degrees[s] = Math.max(degrees[s], degree);
            }
        }
        return degrees;
    }
}
