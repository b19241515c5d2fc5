package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shimura.core.field.FieldMatrix;
import org.shimura.core.field.FieldPolynomial;
import org.shimura.core.field.FieldVector;
import org.shimura.core.field.FiniteField;
import org.shimura.core.field.PowerSums;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.Functional;

/**
 * The sum over the branches of a modular equation, as a matrix in every weight, modulo a prime. The coordinates of the
 * image of f_(k,i) are the coefficients of E_k(x) Tr[(dy/dx)^(k/2) y^i / E_k(y)], found by interpolation in x. At a
 * prime level p this is T_p / p^(k/2 - 1).
 */
public final class SeedOperator {
    private final FormsModulo forms;
    private final FiniteField field;
    private final FieldVector points;

    /** For each point, the functional that gives the image of a form there, times E_k. */
    private final List<Functional> samples = new ArrayList<>();

    private final Map<Integer, FieldMatrix> matrices = new HashMap<>();
    private final Map<Integer, FieldMatrix> interpolators = new HashMap<>();

    /** Takes the equation as the square matrix of its coefficients. */
    public SeedOperator(FormsModulo forms, FieldMatrix equation, int topWeight) {
        this.forms = forms;
        field = forms.field();
        // One spare point serves isHolomorphic.
        points = field.generic(forms.basis().largestDimension(topWeight) + 1, equation.height());
        List<FieldPolynomial> columns = new ArrayList<>();
        List<FieldPolynomial> derivatives = new ArrayList<>();
        for (int j = 0; j < equation.width(); j++) {
            columns.add(equation.column(j).toPolynomial());
            derivatives.add(columns.get(j).derivative());
        }
        FieldMatrix fibres = FieldPolynomial.evaluate(columns, points);
        FieldMatrix partials = FieldPolynomial.evaluate(derivatives, points);
        for (int t = 0; t < points.length(); t++) {
            FieldPolynomial fibre = fibres.row(t).toPolynomial();
            // dy/dx = -Phi_x / Phi_y in F[y] / (fibre).
            FieldPolynomial slope = partials.row(t).toPolynomial().negate().divideModulo(fibre.derivative(), fibre);
            samples.add(sample(points.get(t), fibre.monic(), slope, topWeight));
        }
    }

    /** Carries the sequence Tr[u y^i] from weight to weight, where u gains one factor at each step. */
    private Functional sample(long x, FieldPolynomial fibre, FieldPolynomial slope, int topWeight) {
        FormBasis basis = forms.basis();
        int n = fibre.degree();
        FieldPolynomial[] steps = new FieldPolynomial[basis.all() + 1];
        List<FieldVector> images = new ArrayList<>();
        FieldVector traces = PowerSums.of(fibre, n);
        for (int k = 0; k <= topWeight; k += 2) {
            int dimension = basis.dimension(k);
            FieldVector sequence = traces.extend(fibre, Math.max(2 * n - 1, dimension));
            images.add(sequence.slice(0, dimension));
            int set = basis.step(k);
            if (steps[set] == null) {
                FieldPolynomial locus = forms.product(set);
                steps[set] = slope.divideModulo(locus, fibre).scale(locus.evaluate(x));
            }
            traces = sequence.correlate(steps[set], n);
        }
        return new Functional(images);
    }

    /** Returns the matrix whose row i holds the coordinates of the image of f_(k,i). */
    public FieldMatrix matrix(int weight) {
        return matrices.computeIfAbsent(weight, this::interpolate);
    }

    private FieldMatrix interpolate(int weight) {
        int dimension = forms.basis().dimension(weight);
        List<FieldVector> values = new ArrayList<>();
        for (int t = 0; t < dimension; t++) {
            values.add(samples.get(t).inWeight(weight));
        }
        FieldMatrix interpolator =
                interpolators.computeIfAbsent(dimension, size -> FieldMatrix.interpolator(points.slice(0, size)));
        return FieldMatrix.ofColumns(field, values).multiplyTransposed(interpolator);
    }

    /** Tells whether the images are forms: whether the interpolated matrix is right at one more point. */
    public boolean isHolomorphic(int weight) {
        int spare = points.length() - 1;
        FieldVector powers = field.powers(points.get(spare), forms.basis().dimension(weight));
        return matrix(weight).apply(powers).equals(samples.get(spare).inWeight(weight));
    }
}
