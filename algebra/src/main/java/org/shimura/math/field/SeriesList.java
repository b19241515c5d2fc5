package org.shimura.math.field;

import java.util.function.IntFunction;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Vectors;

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
        return new FieldVector(field, series[j]).toSeries();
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
            cut[j] = get(j).terms().slice(0, precision).entries;
        }
        return new SeriesList(field, cut);
    }

    /** Returns one coordinate of each term, as series over the prime field. */
    public SeriesList coordinate(int which) {
        return ofRows(new FieldMatrix(field, series, 0).coordinate(which));
    }

    public SeriesList multiply(FieldPolynomial factor) {
        if (field.isWord()) {
            return new SeriesList(field, field.modular().multiplySeries(field.prime(), series, factor.coefficients));
        }
        return map(j -> {
            int precision = get(j).precision();
            FieldPolynomial head = factor.coefficients(precision).toPolynomial();
            return get(j).terms().toPolynomial().multiply(head).coefficients(precision);
        });
    }

    /** Makes as many series on all threads, each for about the cost of a product. */
    SeriesList map(IntFunction<FieldVector> terms) {
        long[][] results = new long[series.length][];
        long work = 100L * series.length * Vectors.width(series) * field.width;
        field.team().forEach(series.length, work, j -> results[j] = terms.apply(j).entries);
        return new SeriesList(field, results);
    }

    /**
     * Reads each as a polynomial f(t) of as many terms as the longest, and returns the rows of f(t + a). That is one
     * convolution: with coefficients scaled by factorials, the shift is exp(a d/dt).
     */
    FieldMatrix shift(FieldElement a) {
        int terms = Vectors.width(series) / field.width;
        FieldVector factorials = field.factorials(terms);
        FieldVector inverses = factorials.inverses();
        SeriesList product = map(j ->
                        get(j).terms().slice(0, terms).times(factorials).reverse())
                .multiply(inverses.times(FieldVector.powers(a, terms)).toPolynomial());
        return new FieldMatrix(field, map(j -> product.get(j).terms().reverse().times(inverses)).series, terms);
    }

    /** Substitutes a series that has no constant term. */
    public SeriesList compose(FieldSeries inner) {
        if (field.isWord()) {
            return new SeriesList(field, field.modular().composeSeries(field.prime(), series, inner.terms().entries));
        }
        return SeriesSubstitutions.compose(this, inner.terms().slice(0, Vectors.width(series) / field.width));
    }

    /** See {@link ModularKernels#substituteMoebius}; row j of the ratios goes with series j. */
    public SeriesList substituteMoebius(FieldMatrix ratios, FieldVector poles) {
        return field.isWord()
                ? new SeriesList(
                        field, field.modular().substituteMoebius(field.prime(), series, ratios.rows, poles.entries))
                : SeriesSubstitutions.moebius(this, ratios, poles);
    }

    /** Expands the product of Y - r over these series r, of one precision. Series i multiplies Y^i. */
    public SeriesList productOfLinearFactors() {
        return field.isWord()
                ? new SeriesList(field, field.modular().productOfLinearFactors(field.prime(), series))
                : ofRows(SeriesProductTree.expand(new FieldMatrix(field, series, get(0).precision())));
    }

    /** Reads a {@link #triangle} as half of a symmetric F(x, y), and returns the {@link Triangle} of F(x+a, y+a). */
    public FieldVector shiftSymmetric(FieldElement a) {
        if (field.isWord()) {
            return field.vector(Vectors.flatten(field.modular().shiftSymmetric(field.prime(), series, a.words[0])));
        }
        FieldMatrix square = Triangle.unpack(new FieldVector(field, Vectors.flatten(series)), series.length - 1);
        return Triangle.pack(ofRows(ofRows(square).shift(a).transpose()).shift(a));
    }
}
