package org.shimura.core.descent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.equation.SymmetricCompletion;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.SeriesList;
import org.shimura.math.field.Triangle;

/**
 * Recovers the summands of the equation on a cover from the product of its branches, as {@link SymmetricCompletion}
 * does on the curve. Let e and f be the offsets of the two variables from x. The product is the sum of the r(f) G(e, f)
 * over the summands, where r is the root of the radicand in y, and the equation is c(e) times that.
 *
 * @param parameter w, as a series in e
 */
record CoverCompletion(Cover cover, List<Cover.Summand> summands, Chart chart, FieldSeries parameter) {
    /** Returns the triangle of each A, given the coefficients of the product as series in w. */
    List<FieldVector> complete(FieldMatrix product) {
        FiniteField field = chart.x.field();

        List<FieldVector> rows = new ArrayList<>();
        FieldVector fibre = field.vector();
        FieldVector first = field.vector();
        for (int s = 0; s < summands.size(); s++) {
            FieldMatrix part = chart.part(product, s, summands.get(s).degree());
            fibre = fibre.add(root(summands.get(s).inY())
                    .multiply(part.column(0).toPolynomial())
                    .terms());
            first = first.add(part.row(0));
            rows.addAll(SeriesList.ofRows(part).triangle(1).terms().toList());
        }
        rows.add(first);
        FieldMatrix composed = SeriesList.ofRows(FieldMatrix.ofRows(field, rows))
                .compose(parameter)
                .terms();
        FieldSeries lead = SymmetricCompletion.lead(
                fibre, composed.row(rows.size() - 1), summands.get(0).degree() + 1);
        List<SeriesList> halves = new ArrayList<>();
        int at = 0;
        for (Cover.Summand summand : summands) {
            FieldSeries factor = lead.divide(root(summand.inX()).scale(scale(summand)));
            FieldMatrix own = FieldMatrix.ofRows(
                    field, composed.rows(at, at + summand.degree() + 1).toList());
            halves.add(SeriesList.ofRows(own).multiply(factor.terms().toPolynomial()));
            at += summand.degree() + 1;
        }
        return shift(halves);
    }

    /** Returns the root of a radicand, over its value at x, as a series in the offset. */
    private FieldSeries root(IntPolynomial radicand) {
        return chart.x
                .field()
                .reduce(radicand)
                .shift(chart.x)
                .toSeries(parameter.precision())
                .root(cover.exponent());
    }

    /** Returns the root of the whole radicand where both variables are the point above x. */
    private long scale(Cover.Summand summand) {
        FieldElement inX = chart.x.field().reduce(summand.inX()).evaluate(chart.x);
        FieldElement inY = chart.x.field().reduce(summand.inY()).evaluate(chart.x);
        return cover.root(inX, inY).toVector().get(0);
    }

    /**
     * Half s holds the terms of A_s with no more e than f. They are those of its mirror image with no more f than e.
     */
    private List<FieldVector> shift(List<SeriesList> halves) {
        List<FieldVector> triangles = new ArrayList<>(
                Collections.nCopies(halves.size(), chart.x.field().vector()));
        long back = chart.x.negate().toVector().get(0);
        for (int s = 0; s < halves.size(); s++) {
            Cover.Summand summand = summands.get(s);
            if (summand.mirror() == s) {
                triangles.set(s, halves.get(s).shiftSymmetric(chart.x.negate()));
            } else if (summand.mirror() > s) {
                FieldMatrix own = Triangle.unpack(
                        halves.get(summand.mirror()).terms().flatten(),
                        halves.get(s).terms().flatten(),
                        summand.degree());
                FieldMatrix mirrored = own.shiftRows(back).transpose().shiftRows(back);
                triangles.set(s, Triangle.pack(mirrored.transpose()));
                triangles.set(summand.mirror(), Triangle.pack(mirrored));
            }
        }
        return triangles;
    }
}
