package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shimura.core.forms.FieldPoint;
import org.shimura.core.forms.TaylorForms;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.SeriesList;

/**
 * Extends functions and forms along every branch, from second order to any order. On the upper half plane a branch is a
 * Moebius map. So with w the parameter at x, a function on branch j is its universal series of {@link TaylorForms} at
 * y_j(x), taken at y_j' w / (1 - b_j w). A form of weight 2h gains the factor (1 - b_j w)^(-2h) y_j'^h.
 *
 * @param values the y_j
 * @param slopes the y_j'
 * @param poles the b_j
 */
public record BranchSeries(FieldVector values, FieldVector slopes, FieldVector poles) {
    public static BranchSeries of(TaylorForms taylor, FieldElement x, Branches branches) {
        FieldVector y = branches.values;
        // Comparing the terms in w^2: 2 b = y''/y' + sigma(x) - sigma(y) y'.
        FieldVector b = branches.preSchwarzians
                .subtract(taylor.connection(y).times(branches.slopes))
                .add(FieldVector.constant(taylor.connection(x), y.length()))
                .scale(x.field().fraction(1, 2));
        return new BranchSeries(y, branches.slopes, b);
    }

    /** Appends the branch y = x. */
    public BranchSeries andIdentity(FieldElement x) {
        FiniteField field = x.field();
        return new BranchSeries(
                values.append(x.toVector()), slopes.append(field.vector(1)), poles.append(field.vector(0)));
    }

    /** Returns the series y_j - x in w. */
    SeriesList offsets(TaylorForms taylor, FieldElement x, int precision) {
        TaylorForms.Coefficients t =
                taylor.coefficients(0, FieldPoint.of(x).linearForm(x.field()), List.of(), precision);
        return SeriesList.ofRows(FieldPolynomial.evaluate(t.numerators(), values))
                .substituteMoebius(ratios(t, 0), poles);
    }

    /**
     * Returns the series of a sum of forms r c of weight 2h, which have the same steps.
     *
     * @param leading for each form, the values of its c on the branches
     */
    public FieldMatrix expand(int h, List<TaylorForms.Coefficients> forms, List<FieldVector> leading) {
        // The factor of the weight comes from 2h zeros before each series, which also cost it their ratios.
        FieldMatrix ratios = ratios(forms.get(0), 2 * h);
        FieldVector cost = values.field().constant(1, values.length());
        for (int m = 0; m < 2 * h; m++) {
            cost = cost.times(ratios.column(m % ratios.width()));
        }
        FieldVector repaid = cost.inverses();
        FieldMatrix sum = terms(forms.get(0), 2 * h, leading.get(0).times(repaid));
        for (int i = 1; i < forms.size(); i++) {
            sum = sum.addMultiple(1, terms(forms.get(i), 2 * h, leading.get(i).times(repaid)));
        }
        FieldMatrix padded =
                SeriesList.ofRows(sum).substituteMoebius(ratios, poles).terms();
        return FieldMatrix.ofRows(
                values.field(), padded.height(), j -> padded.row(j).slice(2 * h, padded.width()));
    }

    private FieldMatrix terms(TaylorForms.Coefficients form, int zeros, FieldVector scalars) {
        List<FieldPolynomial> numerators =
                new ArrayList<>(Collections.nCopies(zeros, values.field().polynomial()));
        numerators.addAll(form.numerators());
        return FieldPolynomial.evaluate(numerators, values).scaleRows(scalars);
    }

    /** Term m of a universal series still lacks y'^m, over m steps. Returns those ratios, delayed by so many terms. */
    private FieldMatrix ratios(TaylorForms.Coefficients form, int delay) {
        Map<FieldPolynomial, FieldVector> known = new HashMap<>();
        List<FieldVector> ratios = new ArrayList<>();
        for (FieldPolynomial step : form.steps()) {
            ratios.add(known.computeIfAbsent(step, any -> slopes.over(step.evaluate(values))));
        }
        Collections.rotate(ratios, delay);
        return FieldMatrix.ofColumns(values.field(), ratios);
    }
}
