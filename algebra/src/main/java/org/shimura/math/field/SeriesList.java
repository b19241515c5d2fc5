package org.shimura.math.field;

import java.util.List;
import org.shimura.engine.ModularKernels;
import org.shimura.math.residues.Vectors;

/**
 * Many series, each of its own precision, which the kernels work on together.
 *
 * @param terms a row for each
 */
public record SeriesList(FieldMatrix terms) {
    public static SeriesList ofRows(FieldMatrix terms) {
        return new SeriesList(terms);
    }

    static SeriesList of(FieldSeries only) {
        return ofRows(FieldMatrix.ofRows(only.terms().field, List.of(only.terms())));
    }

    private SeriesList like(long[][] series) {
        return ofRows(new FieldMatrix(terms.field, series, Vectors.width(series)));
    }

    public FieldSeries get(int j) {
        return terms.row(j).toSeries();
    }

    /** Cuts series j to j + 1 terms, except that the first gets the given precision. */
    public SeriesList triangle(int firstPrecision) {
        return ofRows(FieldMatrix.ofRows(
                terms.field, terms.height(), j -> terms.row(j).slice(0, j == 0 ? firstPrecision : j + 1)));
    }

    /** Returns one coordinate of each term, as series over the prime field. */
    public SeriesList coordinate(int which) {
        return ofRows(terms.coordinate(which));
    }

    public SeriesList multiply(FieldPolynomial factor) {
        FiniteField field = terms.field;
        if (field.isWord()) {
            return like(field.modular().multiplySeries(field.prime(), terms.rows, factor.coefficients));
        }
        return ofRows(terms.mapRows(j -> {
            int precision = get(j).precision();
            FieldPolynomial head = factor.coefficients(precision).toPolynomial();
            return terms.row(j).toPolynomial().multiply(head).coefficients(precision);
        }));
    }

    /** Substitutes a series that has no constant term. */
    public SeriesList compose(FieldSeries inner) {
        FiniteField field = terms.field;
        return field.isWord()
                ? like(field.modular().composeSeries(field.prime(), terms.rows, inner.terms().entries))
                : ofRows(SeriesSubstitutions.compose(terms, inner.terms()));
    }

    /** See {@link ModularKernels#substituteMoebius}; row j of the ratios goes with series j. */
    public SeriesList substituteMoebius(FieldMatrix ratios, FieldVector poles) {
        FiniteField field = terms.field;
        return field.isWord()
                ? like(field.modular().substituteMoebius(field.prime(), terms.rows, ratios.rows, poles.entries))
                : ofRows(SeriesSubstitutions.moebius(terms, ratios, poles));
    }

    /** Expands the product of Y - r over these series r, of one precision. Series i multiplies Y^i. */
    public SeriesList productOfLinearFactors() {
        FiniteField field = terms.field;
        return field.isWord()
                ? like(field.modular().productOfLinearFactors(field.prime(), terms.rows))
                : ofRows(SeriesProductTree.expand(terms));
    }

    /** Reads a {@link #triangle} as half of a symmetric F(x, y), and returns the {@link Triangle} of F(x+a, y+a). */
    public FieldVector shiftSymmetric(FieldElement a) {
        FiniteField field = terms.field;
        return field.isWord()
                ? field.vector(Vectors.flatten(field.modular().shiftSymmetric(field.prime(), terms.rows, a.words[0])))
                : SeriesSubstitutions.shiftSymmetric(terms, a).flatten();
    }
}
