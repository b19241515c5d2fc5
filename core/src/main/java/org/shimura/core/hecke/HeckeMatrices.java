package org.shimura.core.hecke;

import java.util.function.Function;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.core.forms.Forms;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;
import org.shimura.math.lifting.Lifter;

/** Hecke operators over Q. Row i of a matrix holds the coordinates of the image of f_(k,i). */
public final class HeckeMatrices {
    private HeckeMatrices() {}

    /** Returns T_index, checked, for an index prime to DM. */
    public static RationalMatrix operator(Context context, HeckeData data, int index, int weight) {
        return operator(
                context,
                field -> data.forms(field, weight),
                data.basis().dimension(weight),
                data.basis().operatorBits(index, weight),
                index,
                weight);
    }

    /** Does the same for any forms that are defined over Q, given their number and about the bits in an entry. */
    static RationalMatrix operator(
            Context context, Function<FiniteField, Forms> forms, int d, long bits, int index, int weight) {
        if (d == 0) {
            return RationalMatrix.generate(d, d, (i, j) -> Rational.ZERO);
        }
        Function<FiniteField, FieldVector> image =
                field -> forms.apply(field).hecke(index, weight).flatten();
        Lifter.Lifted entries = new Lifter(context, d * d, bits).lift(image);
        RationalMatrix matrix = RationalMatrix.generate(d, d, (i, j) -> entries.get(i * d + j));
        FreshPrime.confirm(
                context,
                "the matrix of T_" + index,
                field -> field.reduce(matrix).flatten().equals(image.apply(field)));
        return matrix;
    }
}
