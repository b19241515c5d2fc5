package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.List;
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
    /** Returns the root of a primitive linear form; that of 1 is infinity. */
    public static ProjectivePoint root(IntPolynomial line) {
        return line.degree() == 0
                ? new ProjectivePoint(BigInteger.ONE, BigInteger.ZERO)
                : new ProjectivePoint(line.coefficient(0).negate(), line.coefficient(1));
    }

    /** Returns the value of f as a binary form of some degree. */
    public BigInteger valueOf(IntPolynomial f, int degree) {
        BigInteger value = BigInteger.ZERO;
        BigInteger power = BigInteger.ONE;
        for (int i = degree; i >= 0; i--) {
            value = value.multiply(numerator).add(f.coefficient(i).multiply(power));
            power = power.multiply(denominator);
        }
        return value;
    }

    /** Returns its image under a map, in lowest terms. */
    public ProjectivePoint under(RationalFunction map) {
        BigInteger top = valueOf(map.numerator(), map.degree());
        return root(IntPolynomial.of(List.of(top.negate(), valueOf(map.denominator(), map.degree())))
                .primitivePart());
    }

    public boolean isInfinite() {
        return denominator.signum() == 0;
    }

    /** Returns the order of the point, 1 if it is not elliptic. */
    public int order(FormBasis basis) {
        if (isInfinite()) {
            return basis.orderAtInfinity();
        }
        return basis.loci().stream()
                .filter(locus ->
                        valueOf(locus.polynomial(), locus.polynomial().degree()).signum() == 0)
                .mapToInt(EllipticLocus::order)
                .findFirst()
                .orElse(1);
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
