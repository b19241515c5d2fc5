package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.Forms;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/** The forms of a line, by the closed formulas of {@link FormBasis}. The local parameter is t - x, at a generic x. */
record LineForms(HeckeAlgebra algebra) implements Forms {
    private FormBasis basis() {
        return algebra.forms().basis();
    }

    @Override
    public FiniteField field() {
        return algebra.forms().field();
    }

    @Override
    public int dimension(int weight) {
        return basis().dimension(weight);
    }

    @Override
    public FieldMatrix expansions(int weight, int terms) {
        FieldElement x = field().generic(1, 0).at(0);
        FieldPolynomial t = x.toVector().append(field().vector(1)).toPolynomial();
        FieldSeries form = field().polynomial(1)
                .toSeries(terms)
                .divide(field().reduce(basis().denominator(weight)).shift(x));
        List<FieldVector> rows = new ArrayList<>();
        for (; rows.size() < dimension(weight); form = form.multiply(t)) {
            rows.add(form.terms());
        }
        return FieldMatrix.ofRows(field(), rows);
    }

    @Override
    public FieldVector multiply(int k, FieldVector f, int l, FieldVector g) {
        FieldPolynomial carry = algebra.forms().product(basis().productLoci(k, l));
        return f.toPolynomial().multiply(g.toPolynomial()).multiply(carry).coefficients(dimension(k + l));
    }

    @Override
    public FieldMatrix hecke(long index, int weight) {
        FieldMatrix normalised = algebra.matrix(index, weight);
        return FieldMatrix.zero(field(), normalised.height())
                .addMultiple(field().element(index).pow(weight / 2 - 1), normalised);
    }
}
