package org.shimura.core.descent;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.forms.FieldPoint;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;

/** The coordinate V = f_1 of a cyclic cover. Summand k has the powers V^(k+mi) = V^k s^i. */
final class CyclicChart extends Chart {
    private final int order;

    CyclicChart(FieldElement x, FieldPoint zero, FieldPoint pole, int order) {
        super(x, List.of(zero), pole, List.of(x.field().element(1)));
        this.order = order;
    }

    @Override
    FieldMatrix part(FieldMatrix polynomial, int summand, int degree) {
        List<FieldVector> series = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            series.add(polynomial.row(summand + order * i));
        }
        FieldPolynomial s = local(zeros.get(0), x);
        return combine(series, s, s, x.field().element(0));
    }
}
