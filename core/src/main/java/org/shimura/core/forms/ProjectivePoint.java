package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.curve.EllipticLocus;

/**
 * A rational point of the t-line, which may be elliptic or infinite.
 *
 * @param numerator prime to the denominator
 * @param denominator 0 for infinity
 */
public record ProjectivePoint(BigInteger numerator, BigInteger denominator) {
    public boolean isInfinite() {
        return denominator.signum() == 0;
    }

    /** Returns the order of the point, 1 if it is not elliptic. */
    public int order(FormBasis basis) {
        if (isInfinite()) {
            return basis.orderAtInfinity();
        }
        return basis.loci().stream()
                .filter(this::liesOn)
                .mapToInt(EllipticLocus::order)
                .findFirst()
                .orElse(1);
    }

    private boolean liesOn(EllipticLocus locus) {
        RationalFunction x =
                RationalFunction.of(IntPolynomial.constant(numerator), IntPolynomial.constant(denominator));
        return x.substituteInto(locus.polynomial(), locus.polynomial().degree()).isZero();
    }

    /**
     * Returns the functional that evaluates forms here, for some choice of tangent vector. At a point of order e only
     * the weights divisible by 2e survive, and in those the zero of E_k cancels that of (t')^(k/2).
     */
    public long[][] values(FormsModulo forms, int topWeight) {
        FormBasis basis = forms.basis();
        Modulo mod = forms.mod();
        PrimeField field = mod.field();
        long x = isInfinite() ? 0 : mod.divide(field.reduce(numerator), field.reduce(denominator));
        List<EllipticLocus> loci = basis.loci();
        long[] factors = new long[loci.size()];
        Arrays.setAll(factors, g -> {
            IntPolynomial polynomial = loci.get(g).polynomial();
            if (isInfinite()) {
                return field.reduce(polynomial.leadingCoefficient());
            }
            return liesOn(loci.get(g)) ? 1 : mod.evaluate(mod.reduce(polynomial), x);
        });
        long[] inverses = mod.inverses(factors);
        int order = order(basis);
        long[][] values = new long[topWeight / 2 + 1][];
        for (int k = 0; k <= topWeight; k += 2) {
            long scale = FormBasis.survives(order, k) ? 1 : 0;
            for (int g = 0; g < inverses.length; g++) {
                scale = field.multiply(scale, field.pow(inverses[g], basis.exponent(g, k)));
            }
            // At infinity only the last form of each weight is nonzero: the powers of 1/t = 0, in reverse.
            long[] powers = mod.scale(mod.powers(x, basis.dimension(k)), scale);
            values[k / 2] = isInfinite() ? Modulo.reverse(powers) : powers;
        }
        return values;
    }
}
