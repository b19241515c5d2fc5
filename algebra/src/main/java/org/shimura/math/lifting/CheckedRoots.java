package org.shimura.math.lifting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/** The roots of a polynomial in its field, with their multiplicities. */
public final class CheckedRoots {
    private CheckedRoots() {}

    /**
     * Returns them in ascending order. They are multiplied back, and none is left in the cofactor. Where the engine has
     * found them, it must find none of the cofactor, in the coordinate 1/t; over other fields the search checks that
     * itself.
     */
    public static Map<FieldElement, Integer> of(FieldPolynomial f) {
        FiniteField field = f.field();
        Map<FieldElement, Integer> multiplicities = new LinkedHashMap<>();
        FieldVector roots = f.roots();
        FieldPolynomial rest = f;
        while (roots.length() > 0) {
            rest = rest.quotient(FieldPolynomial.withRoots(roots));
            FieldVector values = rest.evaluate(roots);
            List<FieldElement> repeated = new ArrayList<>();
            for (int i = 0; i < roots.length(); i++) {
                multiplicities.merge(roots.at(i), 1, Integer::sum);
                if (values.at(i).isZero() && !rest.isZero()) {
                    repeated.add(roots.at(i));
                }
            }
            roots = FieldVector.of(field, repeated);
        }
        List<FieldElement> all = new ArrayList<>();
        multiplicities.forEach((root, count) -> all.addAll(Collections.nCopies(count, root)));
        if (!rest.multiply(FieldPolynomial.withRoots(FieldVector.of(field, all)))
                        .equals(f)
                || rest.at(0).isZero()
                || multiplicities.keySet().stream().map(rest::evaluate).anyMatch(FieldElement::isZero)
                || (field.isWord() && rest.reverse(rest.degree()).roots().length() > 0)) {
            throw FreshPrime.withheld("the roots are not those of the fibre");
        }
        return multiplicities;
    }
}
