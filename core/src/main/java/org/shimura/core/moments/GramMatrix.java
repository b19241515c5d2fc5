package org.shimura.core.moments;

import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.Functional;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;

/** The moments of the products of two forms. A form's position counts the forms of all weights, from the constant 1. */
final class GramMatrix {
    /** Entry k/2 is the position of f_(k,0), up to the plan's column weight; the last entry is the width. */
    final int[] offsets;

    final FieldMatrix entries;

    GramMatrix(FormsModulo forms, Functional moments, WeightPlan plan) {
        offsets = new int[plan.columns() / 2 + 2];
        for (int h = 0; h + 1 < offsets.length; h++) {
            offsets[h + 1] = offsets[h] + forms.basis().dimension(2 * h);
        }
        // The last forms of the top weight are only multiples of those that the rows leave out.
        offsets[offsets.length - 1] -= plan.wanted() < plan.columns() ? plan.unused() : 0;
        entries = fill(forms, moments, offsets[plan.rows() / 2 + 1] - plan.unused(), plan);
    }

    /** Each block is a Hankel matrix, since f_(k,i) f_(l,j) = t^(i+j) f_(k+l,0) E_(k+l) / (E_k E_l). */
    private FieldMatrix fill(FormsModulo forms, Functional moments, int rows, WeightPlan plan) {
        FormBasis basis = forms.basis();
        FieldMatrix.Builder matrix = new FieldMatrix.Builder(forms.field(), rows, offsets[offsets.length - 1]);
        FieldVector[][] sequences = new FieldVector[plan.top() / 2 + 1][basis.all() + 1];
        for (int h = 0; 2 * h <= plan.rows(); h++) {
            int height = Math.min(rows, offsets[h + 1]) - offsets[h];
            for (int g = 0; 2 * g <= plan.columns() && height > 0; g++) {
                int set = basis.productLoci(2 * h, 2 * g);
                if (offsets[g + 1] > offsets[g]) {
                    if (sequences[h + g][set] == null) {
                        FieldVector sums = moments.inWeight(2 * (h + g));
                        FieldPolynomial factor = forms.product(set);
                        sequences[h + g][set] = sums.correlate(factor, sums.length() - factor.degree());
                    }
                    setBlock(matrix, h, height, g, sequences[h + g][set]);
                }
            }
        }
        return matrix.build();
    }

    private void setBlock(FieldMatrix.Builder matrix, int h, int height, int g, FieldVector sequence) {
        for (int i = 0; i < height; i++) {
            matrix.set(offsets[h] + i, offsets[g], sequence, i, offsets[g + 1] - offsets[g]);
        }
    }
}
