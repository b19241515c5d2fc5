package org.shimura.core.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.core.equation.BranchSeries;
import org.shimura.core.equation.Branches;
import org.shimura.core.forms.FieldPoint;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;
import org.shimura.core.hecke.CharacterTraces;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * Decides on which sheet of a double cover z^2 = F(t) each neighbour lies, without the Hecke operators of that cover.
 *
 * <p>A {@link NodeWalk} leaves one unknown scalar for each cycle. Take the forms of a weight that change sign with z.
 * Their sums over the branches must be such forms again, and the trace of that map is Eichler's. Both conditions are
 * linear in the scalars. Weights with a nonzero trace are added until they fix them; the first nearly always does.
 */
record Sheets(
        int level, FormsModulo forms, TaylorForms taylor, FieldElement x, Branches branches, BranchSeries series) {
    /** The weights that are tried, in periods. */
    private static final int PERIODS = 6;

    /** Terms of the series beyond those that the count of equations asks for. */
    private static final int SPARE_TERMS = 2;

    /**
     * Returns the z(y_j), where z(x) is 1.
     *
     * @param points the two roots of F
     * @throws UnluckyPrimeException unless their squares are right
     */
    FieldVector of(NodeWalk walk, List<FieldPoint> points, CharacterTraces traces) {
        FieldPolynomial radicand = Chart.form(points.get(0), x).multiply(Chart.form(points.get(1), x));
        FieldMatrix cycles = walk.cycles(radicand);
        int unknowns = cycles.height();
        List<FieldVector> equations = new ArrayList<>();
        for (int weight = 4; weight <= PERIODS * forms.basis().period(); weight += 2) {
            FieldElement trace = traces.ofCosets(x.field(), level, weight);
            if (!trace.isZero()) {
                equations.addAll(equations(weight, cycles, points, trace));
                FieldMatrix echelon = FieldMatrix.ofRows(x.field(), equations).rowReduce();
                if (echelon.height() >= unknowns) {
                    return checked(echelon, cycles, radicand);
                }
            }
        }
        throw new UnluckyPrimeException("the forms of the cover do not tell its sheets apart");
    }

    /** Tells whether a trace tells T_N from its product with the involution. At a few small levels all are 0. */
    static boolean canTell(FiniteField field, FormBasis basis, int level, CharacterTraces traces) {
        return IntStream.rangeClosed(2, PERIODS * basis.period() / 2)
                .anyMatch(h -> !traces.ofCosets(field, level, 2 * h).isZero());
    }

    private FieldVector checked(FieldMatrix echelon, FieldMatrix cycles, FieldPolynomial radicand) {
        int unknowns = cycles.height();
        if (echelon.hasRankWithin(unknowns, unknowns)) {
            FieldVector z = cycles.transpose().apply(echelon.solution(unknowns, unknowns));
            if (z.times(z).equals(radicand.evaluate(series.values()))) {
                return z;
            }
        }
        throw new UnluckyPrimeException("the neighbours do not lift to the cover");
    }

    /**
     * Returns the equations of a weight that has forms, each with its right side last. The forms are (t - x)^i c, for i
     * below d.
     */
    private List<FieldVector> equations(int weight, FieldMatrix cycles, List<FieldPoint> points, FieldElement trace) {
        FiniteField field = x.field();
        int h = weight / 2;
        // The form c is f_(k,0) z, over the linear form of each branch point at which that leaves it holomorphic.
        int d = forms.basis().dimension(weight) - 1;
        FieldPolynomial divisor = field.polynomial(1);
        List<TaylorForms.Power> powers = new ArrayList<>();
        for (FieldPoint point : points) {
            int order = point.order(forms);
            boolean divides = 2 * (h * (order - 1) % order) >= order;
            d += divides ? 1 : 0;
            divisor = divides ? divisor.multiply(Chart.form(point, x)) : divisor;
            powers.add(new TaylorForms.Power(point, field.fraction(divides ? -1 : 1, 2)));
        }

        int terms = d + cycles.height() / d + SPARE_TERMS;
        FieldVector leading = branches.form(forms, x, weight)
                .over(divisor.evaluate(series.values()))
                .append(field.vector(1));
        List<FieldMatrix> expansions = new ArrayList<>();
        for (int i = 0; i < d; i++) {
            FieldPolynomial r = FieldPolynomial.withRoots(FieldVector.constant(x, i));
            expansions.add(series.andIdentity(x)
                    .expand(h, List.of(taylor.coefficients(h, r, powers, terms)), List.of(leading)));
        }
        return equations(coordinates(expansions, cycles), d, trace);
    }

    /**
     * Sums each form over each cycle, in a column. Its first d coordinates are on the forms at x, whose series are the
     * last rows of the expansions, and the others are the terms that those leave over.
     */
    private FieldMatrix coordinates(List<FieldMatrix> expansions, FieldMatrix cycles) {
        int terms = expansions.get(0).width();
        List<FieldVector> columns =
                new ArrayList<>(FieldMatrix.identity(x.field(), terms).toList());
        for (int i = 0; i < expansions.size(); i++) {
            columns.set(i, expansions.get(i).row(cycles.width()));
            columns.addAll(cycles.multiply(expansions.get(i)).toList());
        }
        FieldMatrix echelon = FieldMatrix.ofColumns(x.field(), columns).rowReduce();
        return FieldMatrix.ofRows(
                x.field(), echelon.height(), k -> echelon.row(k).slice(terms, columns.size()));
    }

    private List<FieldVector> equations(FieldMatrix coordinates, int d, FieldElement trace) {
        int unknowns = coordinates.width() / d;
        List<FieldVector> equations = new ArrayList<>();
        FieldVector diagonal = x.field().vector();
        for (int i = 0; i < d; i++) {
            diagonal = diagonal.add(coordinates.row(i).slice(i * unknowns, (i + 1) * unknowns));
            for (int k = d; k < coordinates.height(); k++) {
                equations.add(coordinates
                        .row(k)
                        .slice(i * unknowns, (i + 1) * unknowns)
                        .slice(0, unknowns + 1));
            }
        }
        equations.add(diagonal.append(trace.toVector()));
        return equations;
    }
}
