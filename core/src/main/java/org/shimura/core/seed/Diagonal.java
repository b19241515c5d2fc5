package org.shimura.core.seed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/**
 * Where the curve Phi_N = 0 meets the diagonal, modulo a prime. Away from elliptic points its branches are smooth and
 * cross the diagonal, so a root of Phi_N(x, x) has as many branches as its multiplicity.
 */
public final class Diagonal {
    private final FiniteField field;
    private final FieldMatrix phi;
    private final int n;
    private final FieldPolynomial restriction;

    /** Takes the square matrix of coefficients. */
    public Diagonal(FieldMatrix phi) {
        this.phi = phi;
        field = phi.field();
        n = phi.height() - 1;
        restriction = leadingForm(0, 1);
    }

    /** Returns Phi_N(x, x). */
    public FieldPolynomial restriction() {
        return restriction;
    }

    /** Returns the multiplicity of infinity as a root of Phi_N(x, x): what its degree lacks of 2n. */
    public int multiplicityAtInfinity() {
        return 2 * n - restriction.degree();
    }

    /** Returns the monic polynomial of the finite points with just so many branches, one of them of the given slope. */
    public FieldPolynomial points(int branches, long slope) {
        FieldPolynomial repeated = restriction;
        for (int k = 1; k < branches; k++) {
            repeated = repeated.gcd(repeated.derivative());
        }
        FieldPolynomial more = repeated.gcd(repeated.derivative());
        FieldPolynomial atLeast = repeated.quotient(more);
        return atLeast.quotient(atLeast.gcd(more)).gcd(leadingForm(branches, slope));
    }

    /** Tells whether infinity is such a point, by the same test in the coordinate 1/t. */
    public boolean hasInfinity(int branches, long slope) {
        if (multiplicityAtInfinity() != branches) {
            return false;
        }
        long[] cone = new long[branches + 1];
        Arrays.setAll(cone, j -> j <= n && branches - j <= n ? phi.get(n - (branches - j), n - j) : 0);
        return field.polynomial(cone).evaluate(slope) == 0;
    }

    /** Returns the coefficient of e^order in Phi(x + e, x + slope e). */
    private FieldPolynomial leadingForm(int order, long slope) {
        long[][] binomials = new long[n + 1][order + 1];
        List<FieldVector> plain = new ArrayList<>();
        List<FieldVector> sloped = new ArrayList<>();
        FieldVector powers = field.powers(slope, order + 1);
        for (int i = 0; i <= n; i++) {
            binomials[i][0] = 1;
            for (int k = 1; k <= order && i > 0; k++) {
                binomials[i][k] = field.add(binomials[i - 1][k], binomials[i - 1][k - 1]);
            }
            plain.add(field.vector(binomials[i]));
            sloped.add(plain.get(i).times(powers).reverse());
        }
        FieldMatrix weights = FieldMatrix.ofRows(field, plain).multiplyTransposed(FieldMatrix.ofRows(field, sloped));
        long[] form = new long[2 * n + 1];
        for (int i = 0; i <= n; i++) {
            for (int j = Math.max(0, order - i); j <= n; j++) {
                form[i + j - order] = field.add(form[i + j - order], field.multiply(phi.get(i, j), weights.get(i, j)));
            }
        }
        return field.polynomial(form);
    }
}
