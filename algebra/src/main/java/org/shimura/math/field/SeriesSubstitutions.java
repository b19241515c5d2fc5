package org.shimura.math.field;

import java.util.ArrayList;
import java.util.List;

/** Substitutions in many series, over any field. */
final class SeriesSubstitutions {
    private SeriesSubstitutions() {}

    /** Multiplies by the matrix of the powers of the inner series, which is as long as the longest of the others. */
    static SeriesList compose(SeriesList outer, FieldVector inner) {
        FiniteField field = inner.field;
        int precision = inner.length();
        List<FieldVector> powers = new ArrayList<>(List.of(field.vector(1).slice(0, precision)));
        for (FieldSeries step = inner.toSeries(); powers.size() < precision; step = step.multiply(step)) {
            List<FieldVector> known = powers.subList(0, Math.min(powers.size(), precision - powers.size()));
            SeriesList more = SeriesList.ofRows(FieldMatrix.ofRows(field, known))
                    .multiply(step.terms().toPolynomial());
            for (int m = 0; m < more.size(); m++) {
                powers.add(more.get(m).terms());
            }
        }
        List<FieldVector> rows = new ArrayList<>();
        for (int j = 0; j < outer.size(); j++) {
            rows.add(outer.get(j).terms());
        }
        FieldMatrix images = FieldMatrix.ofRows(field, rows).multiply(FieldMatrix.ofRows(field, powers));
        return outer.map(j -> images.row(j).slice(0, rows.get(j).length()));
    }

    /**
     * At z = w / (1 - bw), the sum of c_m z^m has for w^k the coefficient (k - 1)! times the sum of c_m / (m - 1)!
     * times b^(k-m) / (k - m)!, which is a convolution.
     */
    static SeriesList moebius(SeriesList series, FieldMatrix ratios, FieldVector poles) {
        FiniteField field = poles.field;
        int terms = series.get(0).precision() - 1;
        FieldVector factorials = field.factorials(terms);
        FieldVector inverses = factorials.inverses();
        return series.map(j -> {
            FieldVector c = series.get(j).terms();
            FieldVector products = RunningProducts.repeated(ratios.row(j).partialProducts(), terms + 1);
            FieldVector scaled = c.times(products).slice(1, terms + 1).times(inverses);
            FieldPolynomial exponential =
                    inverses.times(FieldVector.powers(poles.at(j), terms)).toPolynomial();
            return c.slice(0, 1)
                    .append(scaled.toSeries().multiply(exponential).terms().times(factorials));
        });
    }
}
