package org.shimura.core.forms;

import java.math.BigInteger;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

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
     * Returns this point over the field of the forms.
     *
     * @throws UnluckyPrimeException if it becomes infinite or elliptic there
     */
    public FieldPoint reduce(FormsModulo forms) {
        FiniteField field = forms.field();
        FieldPoint point = isInfinite()
                ? FieldPoint.INFINITY
                : FieldPoint.of(field.element(numerator).divide(field.element(denominator)));
        if (point.order(forms) != order(forms.basis())) {
            throw new UnluckyPrimeException("the point is elliptic modulo the prime");
        }
        return point;
    }
}
