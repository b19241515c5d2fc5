package org.shimura.math.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Substitutions in many series, over any field. The series are the rows of a matrix, and may differ in length. */
final class SeriesSubstitutions {
    /** Series to a matrix product; smaller blocks waste less above the diagonal. */
    private static final int BLOCK = 48;

    private SeriesSubstitutions() {}

    /** Multiplies by the triangular matrix of the powers of an inner series w, which has no constant term. */
    static FieldMatrix compose(FieldMatrix outer, FieldVector w) {
        FieldMatrix columns = powers(w, Math.max(1, outer.width()));
        List<FieldVector> composed = new ArrayList<>();
        for (int from = 0; from < outer.height(); from += BLOCK) {
            FieldMatrix block = FieldMatrix.ofRows(
                    w.field,
                    outer.rows(from, Math.min(outer.height(), from + BLOCK)).toList());
            FieldMatrix images = block.multiplyTransposed(columns.top(block.width()));
            for (int j = 0; j < block.height(); j++) {
                composed.add(images.row(j).slice(0, block.row(j).length()));
            }
        }
        return FieldMatrix.ofRows(w.field, composed);
    }

    /** Entry (i, m), for {@code m <= i}, is the coefficient of e^i in w^m. The powers of w / e double in number. */
    private static FieldMatrix powers(FieldVector w, int length) {
        FiniteField field = w.field;
        List<FieldVector> powers = new ArrayList<>(List.of(field.vector(1).slice(0, length)));
        FieldSeries step = w.slice(0, length).slice(1, length).toSeries();
        while (powers.size() < length) {
            int left = length - powers.size();
            FieldMatrix known = FieldMatrix.ofRows(
                    field, Math.min(powers.size(), left), m -> powers.get(m).slice(0, left - m));
            powers.addAll(SeriesList.ofRows(known)
                    .multiply(step.terms().toPolynomial())
                    .terms()
                    .toList());
            step = step.terms()
                    .slice(0, Math.max(1, length - powers.size()))
                    .toSeries()
                    .multiply(step);
        }
        FieldMatrix columns = FieldMatrix.ofRows(
                        field, length, m -> field.constant(0, m).append(powers.get(m)))
                .transpose();
        return FieldMatrix.ofRows(field, length, i -> columns.row(i).slice(0, i + 1));
    }

    /**
     * At z = w / (1 - bw), the sum of c_m z^m has for w^k the coefficient (k - 1)! times the sum of c_m / (m - 1)!
     * times b^(k-m) / (k - m)!, which is a convolution.
     */
    static FieldMatrix moebius(FieldMatrix series, FieldMatrix ratios, FieldVector poles) {
        int terms = Math.max(0, series.width() - 1);
        FieldVector factorials = poles.field.factorials(terms);
        FieldVector inverses = factorials.inverses();
        return series.mapRows(j -> {
            FieldVector c = series.row(j);
            FieldVector products = RunningProducts.repeated(ratios.row(j).partialProducts(), terms + 1);
            FieldVector scaled = c.times(products).slice(1, terms + 1).times(inverses);
            FieldPolynomial exponential =
                    inverses.times(FieldVector.powers(poles.at(j), terms)).toPolynomial();
            return c.slice(0, 1)
                    .append(scaled.toSeries().multiply(exponential).terms().times(factorials));
        });
    }

    /**
     * Takes each polynomial f(t) to f(t + a), but finds only its coefficients from some degree on. With coefficients
     * reversed and scaled by factorials, the shift exp(a d/dt) is one convolution.
     */
    static FieldMatrix shift(FieldMatrix rows, FieldElement a, IntUnaryOperator lowestDegree) {
        int terms = rows.width();
        FieldVector factorials = a.field.factorials(terms);
        FieldVector inverses = factorials.inverses();
        FieldMatrix tops = rows.mapRows(j -> rows.row(j)
                .slice(0, terms)
                .times(factorials)
                .slice(lowestDegree.applyAsInt(j), terms)
                .reverse());
        FieldMatrix product = SeriesList.ofRows(tops)
                .multiply(inverses.times(FieldVector.powers(a, terms)).toPolynomial())
                .terms();
        return product.mapRows(j -> product.row(j).slice(0, terms).reverse().times(inverses));
    }

    /** Shifts both variables of the symmetric polynomial with this lower half. The second needs only half the work. */
    static FieldMatrix shiftSymmetric(FieldMatrix half, FieldElement a) {
        FieldMatrix once = shift(Triangle.unpack(half.flatten(), half.height() - 1), a, i -> 0);
        FieldMatrix twice = shift(once.transpose(), a, j -> j).transpose();
        return twice.mapRows(i -> twice.row(i).slice(0, i + 1));
    }
}
