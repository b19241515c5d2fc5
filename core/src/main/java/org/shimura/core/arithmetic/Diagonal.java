package org.shimura.core.arithmetic;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;

/**
 * Where the curve Phi_N = 0 meets the diagonal, modulo a prime. Away from elliptic points its branches are smooth and
 * cross the diagonal, so a root of Phi_N(x, x) has as many branches as its multiplicity.
 */
public final class Diagonal {
    private final Modulo mod;
    private final long[][] phi;
    private final long[] restriction;

    /** Takes the square array of coefficients. */
    public Diagonal(Modulo mod, long[][] phi) {
        this.mod = mod;
        this.phi = phi;
        restriction = leadingForm(0, 1);
    }

    /** Returns Phi_N(x, x) with 2n + 1 entries; each zero at the top is a root at infinity. */
    public long[] restriction() {
        return restriction.clone();
    }

    /** Returns the monic polynomial of the finite points with just so many branches, one of them of the given slope. */
    public long[] points(int branches, long slope) {
        long[] repeated = restriction;
        for (int k = 1; k < branches; k++) {
            repeated = mod.gcd(repeated, mod.derivative(repeated));
        }
        long[] more = mod.gcd(repeated, mod.derivative(repeated));
        long[] atLeast = mod.quotient(repeated, more);
        long[] exactly = mod.quotient(atLeast, mod.gcd(atLeast, more));
        return mod.gcd(exactly, leadingForm(branches, slope));
    }

    /** Tells whether infinity is such a point, by the same test in the coordinate 1/t. */
    public boolean hasInfinity(int branches, long slope) {
        int n = phi.length - 1;
        if (Modulo.degree(restriction) != 2 * n - branches) {
            return false;
        }
        long[] cone = new long[branches + 1];
        Arrays.setAll(cone, j -> j <= n && branches - j <= n ? phi[n - (branches - j)][n - j] : 0);
        return mod.evaluate(cone, slope) == 0;
    }

    /** Returns the coefficient of e^order in Phi(x + e, x + slope e). */
    private long[] leadingForm(int order, long slope) {
        PrimeField field = mod.field();
        int n = phi.length - 1;
        long[][] binomials = new long[n + 1][order + 1];
        long[][] sloped = new long[n + 1][];
        long[] powers = mod.powers(slope, order + 1);
        for (int i = 0; i <= n; i++) {
            binomials[i][0] = 1;
            for (int k = 1; k <= order && i > 0; k++) {
                binomials[i][k] = field.add(binomials[i - 1][k], binomials[i - 1][k - 1]);
            }
            sloped[i] = Modulo.reverse(mod.pointwise(binomials[i], powers));
        }
        long[] form = new long[2 * n + 1];
        for (int i = 0; i <= n; i++) {
            for (int j = Math.max(0, order - i); j <= n; j++) {
                long term = field.multiply(phi[i][j], field.dot(binomials[i], sloped[j]));
                form[i + j - order] = field.add(form[i + j - order], term);
            }
        }
        return form;
    }
}
