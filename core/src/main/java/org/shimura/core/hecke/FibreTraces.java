package org.shimura.core.hecke;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldQuotient;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.PowerSums;

/**
 * The sums E_k(x) Tr[(dy/dx)^(k/2) y^i / E_k(y)] over the neighbours y of one point x. They are Tr[u y^i] in F[y]
 * modulo the fibre, where u gains one factor from each weight to the next. It is fastest when the weights ascend. For
 * one thread.
 */
final class FibreTraces {
    /** Over more weights than this, powers of the factors cost less than taking them one by one. */
    private static final int LONG_STRIDE = 48;

    private final FormBasis basis;
    private final FieldPolynomial fibre;

    /** The factor from weight k to k + 2 is at entry k/2, modulo the size. */
    private final List<FieldPolynomial> factors = new ArrayList<>();

    private int weight;

    /** The first n sums in that weight; the rest follow by the recurrence of the fibre. */
    private FieldVector traces;

    /** Takes the monic fibre, and dy/dx modulo it. */
    FibreTraces(FormsModulo forms, FieldElement x, FieldPolynomial fibre, FieldPolynomial slope) {
        basis = forms.basis();
        this.fibre = fibre;
        FieldPolynomial[] bySet = new FieldPolynomial[basis.all() + 1];
        for (int k = 0; k < basis.period(); k += 2) {
            int set = basis.addedLoci(k);
            if (bySet[set] == null) {
                FieldPolynomial locus = forms.product(set);
                bySet[set] = slope.divideModulo(locus, fibre).scale(locus.evaluate(x));
            }
            factors.add(bySet[set]);
        }
        traces = PowerSums.of(fibre, fibre.degree());
    }

    /** Returns the sums for the basis of a weight. */
    FieldVector inWeight(int target) {
        if (target < weight) {
            weight = 0;
            traces = PowerSums.of(fibre, fibre.degree());
        }
        if (target - weight > LONG_STRIDE) {
            int periods = (target - weight) / basis.period();
            FieldQuotient ring = new FieldQuotient(fibre);
            multiplyBy(ring.power(factors.stream().reduce(ring::multiply).orElseThrow(), BigInteger.valueOf(periods)));
            weight += periods * basis.period();
        }
        for (; weight < target; weight += 2) {
            multiplyBy(factors.get(weight / 2 % factors.size()));
        }
        return traces.extend(fibre, basis.dimension(weight));
    }

    private void multiplyBy(FieldPolynomial factor) {
        traces = traces.extend(fibre, 2 * fibre.degree() - 1).correlate(factor, fibre.degree());
    }
}
