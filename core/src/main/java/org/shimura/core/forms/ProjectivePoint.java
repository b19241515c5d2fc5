package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.field.FieldVector;
import org.shimura.core.field.FiniteField;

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
    public Functional values(FormsModulo forms, int topWeight) {
        return numerators(forms, topWeight).scale(inverseDenominators(forms, topWeight));
    }

    /** Returns the part of {@link #values} that comes from the powers of t. */
    public Functional numerators(FormsModulo forms, int topWeight) {
        FormBasis basis = forms.basis();
        FieldVector powers = forms.field().powers(coordinate(forms.field()), basis.largestDimension(topWeight));
        Functional finite = forms.onNumerators(powers, topWeight);
        // At infinity only the last form of each weight is nonzero: the powers of 1/t = 0, in reverse.
        return isInfinite()
                ? new Functional(
                        finite.values().stream().map(FieldVector::reverse).toList())
                : finite;
    }

    /** Returns the rest of {@link #values}: the factor of weight k at entry k/2. */
    public FieldVector inverseDenominators(FormsModulo forms, int topWeight) {
        FormBasis basis = forms.basis();
        FiniteField field = forms.field();
        List<EllipticLocus> loci = basis.loci();
        long[] factors = new long[loci.size()];
        Arrays.setAll(factors, g -> {
            IntPolynomial polynomial = loci.get(g).polynomial();
            if (isInfinite()) {
                return field.reduce(polynomial.leadingCoefficient());
            }
            return liesOn(loci.get(g)) ? 1 : field.reduce(polynomial).evaluate(coordinate(field));
        });
        FieldVector inverses = field.vector(factors).inverses();
        int order = order(basis);
        long[] scales = new long[topWeight / 2 + 1];
        for (int h = 0; h < scales.length; h++) {
            scales[h] = FormBasis.survives(order, 2 * h) ? 1 : 0;
            for (int g = 0; g < factors.length; g++) {
                scales[h] = field.multiply(scales[h], field.pow(inverses.get(g), basis.exponent(g, 2 * h)));
            }
        }
        return field.vector(scales);
    }

    /** Returns t, or 1/t at infinity. */
    private long coordinate(FiniteField field) {
        return isInfinite() ? 0 : field.divide(field.reduce(numerator), field.reduce(denominator));
    }
}
