package org.shimura.core.forms;

import java.util.Optional;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * A point of the t-line over a finite field, which may be elliptic or infinite. Where two elliptic points meet in it,
 * the methods throw {@link UnluckyPrimeException}.
 *
 * @param coordinate empty for infinity
 */
public record FieldPoint(Optional<FieldElement> coordinate) {
    public static final FieldPoint INFINITY = new FieldPoint(Optional.empty());

    public static FieldPoint of(FieldElement coordinate) {
        return new FieldPoint(Optional.of(coordinate));
    }

    /** Tells whether it is a point over the prime field. */
    public boolean isRational() {
        return coordinate.map(FieldElement::isRational).orElse(true);
    }

    /** Returns the binary form of degree 1 that vanishes here, as a monic polynomial. */
    public FieldPolynomial linearForm(FiniteField field) {
        FieldVector one = field.vector(1);
        return coordinate
                .map(x -> x.negate().toVector().append(one))
                .orElse(one)
                .toPolynomial();
    }

    /** Returns the value here of a binary form of some degree. At infinity that is its top coefficient. */
    public FieldElement valueOf(FieldPolynomial form, int degree) {
        return coordinate.isPresent() ? form.evaluate(coordinate.get()) : form.at(degree);
    }

    /** Returns the order of the point, 1 if it is not elliptic. */
    public int order(FormsModulo forms) {
        FormBasis basis = forms.basis();
        FieldPolynomial all = forms.product(basis.all());
        boolean onLocus = valueOf(all, basis.product(basis.all()).degree()).isZero();
        if (onLocus && (coordinate.isEmpty() || valueOf(all.derivative(), 0).isZero())) {
            throw new UnluckyPrimeException("the elliptic points have bad reduction");
        }
        for (int g = 0; onLocus && g < basis.loci().size(); g++) {
            if (valueOf(forms.product(1 << g), 0).isZero()) {
                return basis.loci().get(g).order();
            }
        }
        return coordinate.isEmpty() ? basis.orderAtInfinity() : 1;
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
        FieldElement x = coordinate.orElse(forms.field().element(0));
        Functional finite =
                forms.onNumerators(FieldVector.powers(x, forms.basis().largestDimension(topWeight)), topWeight);
        // At infinity only the last form of each weight is nonzero: the powers of 1/t = 0, in reverse.
        return coordinate.isEmpty()
                ? new Functional(
                        finite.values().stream().map(FieldVector::reverse).toList())
                : finite;
    }

    /** Returns the rest of {@link #values}: the factor of weight k at entry k/2. */
    public FieldVector inverseDenominators(FormsModulo forms, int topWeight) {
        FormBasis basis = forms.basis();
        FiniteField field = forms.field();
        int order = order(forms);
        // Each locus doubles the sets.
        FieldVector bySet = field.vector(1);
        for (int g = 0; g < basis.loci().size(); g++) {
            FieldElement value =
                    valueOf(forms.product(1 << g), basis.product(1 << g).degree());
            bySet = bySet.append(value.isZero() ? bySet : bySet.scale(value.inverse()));
        }
        long[] survives = new long[topWeight / 2 + 1];
        for (int h = 0; h < survives.length; h++) {
            survives[h] = FormBasis.survives(order, 2 * h) ? 1 : 0;
        }
        return forms.inSteps(bySet, topWeight).partialProducts().times(field.vector(survives));
    }
}
