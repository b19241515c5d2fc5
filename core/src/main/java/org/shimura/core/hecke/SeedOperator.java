package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shimura.core.forms.FormsModulo;
import org.shimura.internal.Primes;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * The sum over the branches of a modular equation, as a matrix in every weight, modulo a prime. The coordinates of the
 * image of f_(k,i) are the coefficients of its {@link FibreTraces} as a polynomial in x, found by interpolation. At a
 * prime level p this is T_p / p^(k/2 - 1).
 */
public final class SeedOperator {
    private final FormsModulo forms;
    private final FiniteField field;
    private final FieldVector points;

    private final List<FibreTraces> samples = new ArrayList<>();
    private final Map<Integer, FieldMatrix> interpolators = new HashMap<>();

    /** Takes the equation as the square matrix of its coefficients. */
    public SeedOperator(FormsModulo forms, FieldMatrix equation, int topWeight) {
        this.forms = forms;
        field = forms.field();
        // One spare point serves isHolomorphic. In a small field some candidates repeat, or have special neighbours.
        int count = forms.basis().largestDimension(topWeight) + 1;
        boolean small = field.modulus().bitLength() < Primes.LEAST_BITS;
        FieldVector candidates = field.generic(small ? 2 * count + 8 : count, equation.height());
        List<FieldPolynomial> columns = new ArrayList<>();
        List<FieldPolynomial> derivatives = new ArrayList<>();
        for (int j = 0; j < equation.width(); j++) {
            columns.add(equation.column(j).toPolynomial());
            derivatives.add(columns.get(j).derivative());
        }
        FieldMatrix fibres = FieldPolynomial.evaluate(columns, candidates);
        FieldMatrix partials = FieldPolynomial.evaluate(derivatives, candidates);
        List<FieldElement> taken = new ArrayList<>();
        for (int t = 0; t < candidates.length() && taken.size() < count; t++) {
            FieldElement x = candidates.at(t);
            FieldPolynomial fibre = fibres.row(t).toPolynomial();
            if (fibre.degree() == equation.width() - 1 && !(small && taken.contains(x))) {
                try {
                    // dy/dx = -Phi_x / Phi_y in F[y] / (fibre).
                    FieldPolynomial slope =
                            partials.row(t).toPolynomial().negate().divideModulo(fibre.derivative(), fibre);
                    samples.add(new FibreTraces(forms, x, fibre.monic(), slope));
                    taken.add(x);
                } catch (UnluckyPrimeException special) {
                    if (!small) {
                        throw special;
                    }
                }
            }
        }
        if (taken.size() < count) {
            throw new UnluckyPrimeException("too few points have distinct ordinary neighbours");
        }
        points = FieldVector.of(field, taken);
    }

    /** Returns the matrix whose row i holds the coordinates of the image of f_(k,i). */
    public FieldMatrix matrix(int weight) {

        int dimension = forms.basis().dimension(weight);
        FieldMatrix values =
                FieldMatrix.ofRows(field, dimension, t -> samples.get(t).inWeight(weight));
        FieldMatrix interpolator =
                interpolators.computeIfAbsent(dimension, size -> FieldMatrix.interpolator(points.slice(0, size)));
        return values.transpose().multiplyTransposed(interpolator);
    }

    /** Tells whether the images are forms: whether the interpolated matrix is right at one more point. */
    public boolean isHolomorphic(int weight) {
        int spare = points.length() - 1;
        FieldVector powers = FieldVector.powers(points.at(spare), forms.basis().dimension(weight));
        return matrix(weight).apply(powers).equals(samples.get(spare).inWeight(weight));
    }
}
