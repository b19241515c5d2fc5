package org.shimura.core.field;

import java.util.Arrays;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.residues.Vectors;

/** Many series, each of its own precision, which the kernels work on together. */
public final class SeriesList {
    private final FiniteField field;
    private final long[][] series;

    SeriesList(FiniteField field, long[][] series) {
        this.field = field;
        this.series = series;
    }

    /** Returns the series whose terms are the rows. */
    public static SeriesList ofRows(FieldMatrix terms) {
        return new SeriesList(terms.field, terms.rows);
    }

    public int size() {
        return series.length;
    }

    public FieldSeries get(int j) {
        return field.vector(series[j]).toSeries();
    }

    /** Returns the constant terms. */
    public FieldVector constants() {
        return new FieldMatrix(field, series, 1).column(0);
    }

    /** Cuts series j to j + 1 terms, except that the first gets the given precision. */
    public SeriesList triangle(int firstPrecision) {
        long[][] cut = new long[series.length][];
        for (int j = 0; j < cut.length; j++) {
            int precision = j == 0 ? firstPrecision : j + 1;
            cut[j] = series[j].length == precision ? series[j] : Arrays.copyOf(series[j], precision);
        }
        return new SeriesList(field, cut);
    }

    public SeriesList multiply(FieldPolynomial factor) {
        return new SeriesList(field, field.kernels().multiplySeries(field.prime(), series, factor.coefficients));
    }

    /** Substitutes a series that has no constant term. */
    public SeriesList compose(FieldSeries inner) {
        return new SeriesList(field, field.kernels().composeSeries(field.prime(), series, inner.terms().entries));
    }

    /** See {@link ModularKernels#substituteMoebius}; row j of the ratios goes with series j. */
    public SeriesList substituteMoebius(FieldMatrix ratios, FieldVector poles) {
        return new SeriesList(
                field, field.kernels().substituteMoebius(field.prime(), series, ratios.rows, poles.entries));
    }

    /** Expands the product of Y - r over these series r, of one precision. Series i multiplies Y^i. */
    public SeriesList productOfLinearFactors() {
        return new SeriesList(field, field.kernels().productOfLinearFactors(field.prime(), series));
    }

    /** Reads a {@link #triangle} as half of a symmetric F(x, y), and returns the {@link Triangle} of F(x+a, y+a). */
    public FieldVector shiftSymmetric(long a) {
        return field.vector(Vectors.flatten(field.kernels().shiftSymmetric(field.prime(), series, a)));
    }
}
