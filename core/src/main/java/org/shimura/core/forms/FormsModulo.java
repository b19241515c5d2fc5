package org.shimura.core.forms;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.field.FieldPolynomial;
import org.shimura.core.field.FieldVector;
import org.shimura.core.field.FiniteField;

/** The graded ring of forms over a finite field. */
public final class FormsModulo {
    private final FormBasis basis;
    private final FiniteField field;
    private final FieldPolynomial[] products;

    public FormsModulo(FormBasis basis, FiniteField field) {
        this.basis = basis;
        this.field = field;
        products = new FieldPolynomial[basis.all() + 1];
        for (int set = 0; set < products.length; set++) {
            products[set] = field.reduce(basis.product(set));
        }
    }

    public FormBasis basis() {
        return basis;
    }

    public FiniteField field() {
        return field;
    }

    /** Returns {@link FormBasis#product}, reduced. */
    public FieldPolynomial product(int set) {
        return products[set];
    }

    /** Returns the functional that takes f_(k,i) to entry i of a sequence, in every weight. */
    public Functional onNumerators(FieldVector sequence, int topWeight) {
        List<FieldVector> values = new ArrayList<>();
        for (int k = 0; k <= topWeight; k += 2) {
            values.add(sequence.slice(0, basis.dimension(k)));
        }
        return new Functional(values);
    }

    /** Returns the functional that evaluates at the point t = x, which is not elliptic, with t' = 1. */
    public Functional valuesAt(long x, int topWeight) {
        return onNumerators(field.powers(x, basis.largestDimension(topWeight)), topWeight)
                .scale(inverseDenominators(x, topWeight));
    }

    /** Returns 1 / E_k(x) at entry k/2. */
    public FieldVector inverseDenominators(long x, int topWeight) {
        FieldVector steps = productsAt(x).inverses();
        long[] inverses = new long[topWeight / 2 + 1];
        for (int h = 0; h < inverses.length; h++) {
            inverses[h] = h == 0 ? 1 : field.multiply(inverses[h - 1], steps.get(basis.step(2 * h - 2)));
        }
        return field.vector(inverses);
    }

    /** Returns E_k'(x) / E_k(x) at entry k/2. */
    public FieldVector logDerivatives(long x, int topWeight) {
        long[] derivatives = new long[products.length];
        for (int set = 0; set < products.length; set++) {
            derivatives[set] = products[set].derivative().evaluate(x);
        }
        FieldVector steps = field.vector(derivatives).over(productsAt(x));
        long[] sums = new long[topWeight / 2 + 1];
        for (int h = 1; h < sums.length; h++) {
            sums[h] = field.add(sums[h - 1], steps.get(basis.step(2 * h - 2)));
        }
        return field.vector(sums);
    }

    private FieldVector productsAt(long x) {
        long[] values = new long[products.length];
        for (int set = 0; set < products.length; set++) {
            values[set] = products[set].evaluate(x);
        }
        return field.vector(values);
    }
}
