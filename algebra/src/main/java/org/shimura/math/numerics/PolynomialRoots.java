package org.shimura.math.numerics;

import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.internal.Interruption;
import org.shimura.math.multimodular.Sizes;

/** The complex roots of a short squarefree polynomial, by the simultaneous iteration of Weierstrass. */
public final class PolynomialRoots {
    private PolynomialRoots() {}

    /**
     * Returns the roots, each right to so many bits of its distance from the others.
     *
     * @throws ArithmeticException if the iteration does not settle
     */
    public static List<BigComplex> of(IntPolynomial f, Precision accuracy) {
        return of(f.coefficients().stream().map(BigComplex::of).toArray(BigComplex[]::new), Sizes.height(f), accuracy);
    }

    /** Does the same for complex coefficients, constant term first, that are of about so many bits. */
    public static List<BigComplex> of(BigComplex[] coefficients, int height, Precision accuracy) {
        int n = coefficients.length - 1;
        Precision precision = accuracy.with(accuracy.bits() + 4 * height + 16 * n);
        BigComplex lead = coefficients[n];
        BigComplex centre = coefficients[n - 1].negate().divide(lead.times(n), precision);
        if (n == 1) {
            return List.of(centre);
        }
        BigComplex[] roots = start(coefficients, centre, precision);
        // Near a cluster the iteration gains only about a bit in n steps.
        for (int step = 0; step < n * (100 + 2 * height); step++) {
            Interruption.check();
            boolean settled = true;
            for (int i = 0; i < n; i++) {
                BigComplex product = lead;
                int nearest = Integer.MAX_VALUE;
                for (int j = 0; j < n; j++) {
                    if (j != i) {
                        BigComplex difference = roots[i].subtract(roots[j], precision);
                        product = product.multiply(difference, precision);
                        nearest = Math.min(nearest, difference.magnitude());
                    }
                }
                BigComplex correction =
                        roots[i].substituteInto(coefficients, precision).divide(product, precision);
                roots[i] = roots[i].subtract(correction, precision);
                settled &= correction.magnitude() < nearest - accuracy.bits();
            }
            if (settled) {
                return List.of(roots);
            }
        }
        throw new ArithmeticException("the roots of a polynomial do not settle");
    }

    /**
     * Returns points on a circle around the mean of the roots, whose radius follows from Taylor's coefficients there.
     */
    private static BigComplex[] start(BigComplex[] coefficients, BigComplex centre, Precision precision) {
        int n = coefficients.length - 1;
        int radius = Integer.MIN_VALUE;
        BigComplex[] taylor = coefficients.clone();
        for (int k = 0; k < n - 1; k++) {
            for (int j = n - 1; j >= k; j--) {
                taylor[j] = taylor[j].add(taylor[j + 1].multiply(centre, precision), precision);
            }
            radius = Math.max(radius, (taylor[k].magnitude() - taylor[n].magnitude()) / (n - k));
        }
        BigComplex[] roots = new BigComplex[n];
        for (int i = 0; i < n; i++) {
            roots[i] = centre.add(BigComplex.of(Complex.polar(1, 0.4 + 2 * Math.PI * i / n), radius), precision);
        }
        return roots;
    }
}
