package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.forms.FieldPoint;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.SeriesList;

/**
 * Extends every branch from second order to any order. On the upper half plane a branch is a Moebius map, so with w the
 * parameter at x, y_j is the universal series of {@link TaylorForms} at y_j(x), taken at y_j' w / (1 - b_j w).
 */
final class BranchSeries {
    private BranchSeries() {}

    /** Returns the series y_j - x in w. */
    static SeriesList expand(FormsModulo forms, TaylorForms taylor, FieldElement x, Branches branches, int precision) {
        FiniteField field = forms.field();
        FormBasis basis = forms.basis();
        FieldVector y = branches.values;
        // Comparing the terms in w^2: 2 b = y''/y' + sigma(x) - sigma(y) y'.
        FieldVector b = branches.preSchwarzians
                .subtract(taylor.connection(y).times(branches.slopes))
                .add(FieldVector.constant(taylor.connection(x), y.length()))
                .scale(field.fraction(1, 2));
        List<FieldPolynomial> numerators = new ArrayList<>(taylor.numerators(precision));
        numerators.set(0, FieldPoint.of(x).linearForm(field));
        // Term m of the universal series still lacks y'^m / E_2m(y).
        List<FieldVector> ratios = new ArrayList<>();
        for (int k = 0; k < basis.period(); k += 2) {
            ratios.add(branches.ratio(basis.addedLoci(k)));
        }
        return SeriesList.ofRows(FieldPolynomial.evaluate(numerators, y))
                .substituteMoebius(FieldMatrix.ofColumns(field, ratios), b);
    }
}
