package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.Functional;
import org.shimura.core.moments.Neighbourhood;
import org.shimura.core.moments.Normalisation;
import org.shimura.core.moments.WeightPlan;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/** The n branches y_j(x) of Phi_N = 0 to second order, above a point whose neighbours are rational modulo the prime. */
public final class Branches {
    /** These are y_j, y_j' and the pre-Schwarzian derivative y_j'' / y_j'. */
    final FieldVector values;

    final FieldVector slopes;
    final FieldVector preSchwarzians;

    /** The product of A(y_j) / A(x) for A = f_(k,0) of the ratio weight: the leading coefficient of the norm at x. */
    final FieldElement norm;

    /** For each set of loci with product P: y_j' / P(y_j), and P'(y_j) / P(y_j). */
    private final List<FieldVector> ratios = new ArrayList<>();

    private final List<FieldVector> logDerivatives = new ArrayList<>();

    /** Returns the weight that a plan must reach. */
    public static int wantedWeight(FormBasis basis, Normalisation normalisation) {
        return Math.max(normalisation.ratioWeight(), slopeWeight(basis) + 2);
    }

    /** Returns the least k such that the weights k and k + 2 both have a form; their ratio gives the slope. */
    private static int slopeWeight(FormBasis basis) {
        int weight = 4;
        while (basis.dimension(weight) == 0 || basis.dimension(weight + 2) == 0) {
            weight += 2;
        }
        return weight;
    }

    /**
     * Returns the branches above an ordinary point. There are none if the plan does not tell the neighbours apart, or
     * if one of them is irrational, elliptic or infinite.
     */
    public static Optional<Branches> of(
            FormsModulo forms, FieldElement x, BaseMoments.Jet moments, int n, WeightPlan plan, int ratioWeight) {
        Optional<Neighbourhood> neighbours = Neighbourhood.of(forms, moments.sums(), n, plan);
        Optional<FieldVector> roots =
                neighbours.map(found -> found.separatorPolynomial().roots()).filter(found -> found.length() == n);
        if (roots.isEmpty()) {
            return Optional.empty();
        }
        FieldMatrix at = numerators(forms, neighbours.orElseThrow(), roots.get(), ratioWeight);
        // A form f_(k,0) vanishes only at elliptic and infinite points.
        if (at.column(1).count(0) > 0
                || at.column(2).count(0) > 0
                || at.column(3).count(0) > 0) {
            return Optional.empty();
        }
        FieldVector values = at.column(0).over(at.column(1));
        return forms.product(forms.basis().all()).evaluate(values).count(0) > 0
                ? Optional.empty()
                : Optional.of(new Branches(forms, x, moments, neighbours.orElseThrow(), roots.get(), at, ratioWeight));
    }

    /** Returns, at each root of chi, the numerators of tA, A, the two forms that give the slope, and 1. */
    private static FieldMatrix numerators(
            FormsModulo forms, Neighbourhood neighbours, FieldVector roots, int ratioWeight) {
        FiniteField field = forms.field();
        int k = slopeWeight(forms.basis());
        List<FieldPolynomial> polynomials = new ArrayList<>(neighbours.numerators(List.of(
                neighbours.weighted(ratioWeight, field.polynomial(0, 1)),
                neighbours.weighted(ratioWeight, field.polynomial(1)),
                neighbours.weighted(k + 2, field.polynomial(1)),
                neighbours.weighted(k, field.polynomial(1)))));
        polynomials.add(neighbours.separatorPolynomial().derivative());
        return FieldPolynomial.evaluate(polynomials, roots);
    }

    private Branches(
            FormsModulo forms,
            FieldElement x,
            BaseMoments.Jet moments,
            Neighbourhood neighbours,
            FieldVector roots,
            FieldMatrix at,
            int ratioWeight) {
        int k = slopeWeight(forms.basis());
        values = at.column(0).over(at.column(1));
        FieldVector step = forms.product(forms.basis().addedLoci(k)).evaluate(values);
        slopes = at.column(2).times(step).over(at.column(3));
        tabulateLoci(forms);
        FieldVector weightedSums = neighbours.timesSeparator(preSchwarzianMoments(forms, moments.derivatives()));
        preSchwarzians = neighbours
                .numerators(List.of(weightedSums))
                .get(0)
                .evaluate(roots)
                .over(at.column(4).times(roots));
        norm = form(forms, x, ratioWeight).partialProducts().at(values.length());
    }

    private void tabulateLoci(FormsModulo forms) {
        List<FieldPolynomial> polynomials = new ArrayList<>();
        for (int set = 0; set <= forms.basis().all(); set++) {
            polynomials.add(forms.product(set));
            polynomials.add(forms.product(set).derivative());
        }
        FieldMatrix at = FieldPolynomial.evaluate(polynomials, values);
        for (int j = 0; j < at.width(); j += 2) {
            FieldVector inverses = at.column(j).inverses();
            ratios.add(slopes.times(inverses));
            logDerivatives.add(at.column(j + 1).times(inverses));
        }
    }

    /**
     * Returns the sums of (y''/y') f in the positive weights. Along a branch f = y'^h g(y) has the derivative h
     * (y''/y') f + y'^(h+1) g'(y), and the last term is known by now.
     */
    private Functional preSchwarzianMoments(FormsModulo forms, Functional derivatives) {
        FiniteField field = forms.field();
        FormBasis basis = forms.basis();
        int top = derivatives.topWeight();
        FieldMatrix powers = FieldMatrix.powers(values, basis.largestDimension(top));
        // For each weight, y'^(h+1) / E(y) and its product with E'(y) / E(y), where E = E_2h.
        List<FieldVector> weights = new ArrayList<>();
        FieldVector weight = slopes;
        FieldVector logDerivative = field.vector();
        for (int k = 0; k < top; k += 2) {
            weight = weight.times(ratios.get(basis.addedLoci(k)));
            logDerivative = logDerivative.add(logDerivatives.get(basis.addedLoci(k)));
            weights.add(weight);
            weights.add(weight.times(logDerivative));
        }
        FieldMatrix known = FieldMatrix.ofRows(field, weights).multiplyTransposed(powers);
        List<FieldVector> sums = new ArrayList<>(List.of(field.vector(0)));
        for (int k = 2; k <= top; k += 2) {
            FieldVector rest = known.row(k - 1).subtract(known.row(k - 2).onDerivatives());
            FieldVector sum = derivatives.inWeight(k);
            sums.add(sum.add(rest.slice(0, sum.length())).scale(field.fraction(2, k)));
        }
        return new Functional(sums);
    }

    /** Returns the values of f_(k,0) on the branches, over its value at x. */
    public FieldVector form(FormsModulo forms, FieldElement x, int weight) {
        FieldElement atX = forms.inverseDenominators(x, weight).at(weight / 2);
        FieldVector product = FieldVector.constant(atX.inverse(), values.length());
        for (int k = 0; k < weight; k += 2) {
            product = product.times(ratios.get(forms.basis().addedLoci(k)));
        }
        return product;
    }
}
