package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engine;
import org.shimura.internal.Interruption;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.SeriesList;
import org.shimura.math.multimodular.Images;
import org.shimura.math.multimodular.Kronecker;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.residues.IntegerTable;

/**
 * Lifts a simple factor u of f(a, y) to a factor of f(x, y), by Hensel lifting in powers of x - a modulo many primes.
 * If f = gh with g(a, y) proportional to u, the lift is lc(h) g, where lc is the leading coefficient in y.
 */
public final class SeriesLifting {
    private final Engine engine;

    private final BivariatePolynomial f;
    private final BigInteger point;
    private final IntPolynomial start;

    /** The value f(a, y) must have the full degree. */
    SeriesLifting(Engine engine, BivariatePolynomial f, BigInteger point, IntPolynomial start) {
        this.engine = engine;

        this.f = f;
        this.point = point;
        this.start = start;
    }

    /** Offers candidates until one is accepted, and tells whether one was. The lift, if it exists, is among them. */
    boolean offer(Predicate<BivariatePolynomial> accept) {
        if (start.degree() == f.degreeY()) {
            return accept.test(f);
        }
        int stride = f.degreeX() + 1;
        List<BigInteger> coefficients = Kronecker.pack(f.transpose(), stride);
        // The Mahler measure of lc(h) g is at most that of f, hence at most its norm. A coefficient exceeds the
        // measure by at most a factor of 2 for each degree in x and in y (Mahler).
        long bound = (long) Sizes.norm(coefficients) + f.degreeX() + start.degree();
        IntegerTable limbs = new IntegerTable(coefficients);
        IntPolynomial value = f.evaluateX(point);
        Images images = new Images(engine.integers());
        while (!images.determines(bound)) {
            FiniteField field = new FiniteField(images.nextField(value.leadingCoefficient()), engine.modular());
            FieldPolynomial g = field.reduce(start).monic();
            if (g.gcd(field.reduce(value).quotient(g)).degree() > 0) {
                continue;
            }
            Optional<FieldVector> image =
                    lift(field.vector(limbs.reduce(field.prime())).reshape(f.degreeY() + 1, stride), g);
            if (image.isEmpty()) {
                return false;
            }
            images.add(field.prime(), image.get().toArray());
            Optional<List<BigInteger>> candidate =
                    images.determines(bound) ? Optional.of(images.lift()) : images.settledLift();
            if (candidate.isPresent()
                    && accept.test(Kronecker.unpack(candidate.get(), stride).transpose())) {
                return true;
            }
        }
        return false;
    }

    /**
     * Takes the coefficients of the powers of y in f, and returns those of the lift, joined. The degree in x of a lift
     * is at most that of f, so one more term exposes most failures.
     */
    private Optional<FieldVector> lift(FieldMatrix columns, FieldPolynomial g) {
        int terms = f.degreeX() + 2;
        long shift = g.field().reduce(point);
        FieldMatrix series = columns.shiftRows(shift).resize(terms);
        FieldMatrix lift = monicFactor(series, g)
                .multiply(series.row(f.degreeY()).toPolynomial())
                .terms();
        return lift.column(terms - 1).isZero()
                ? Optional.of(lift.resize(terms - 1).shiftRows(-shift).flatten())
                : Optional.empty();
    }

    /**
     * Takes a polynomial in y over power series, with a row for each power of y and a unit in the last, and a simple
     * monic factor g of its constant term. Returns the monic factor that starts with g, likewise.
     */
    public static SeriesList monicFactor(FieldMatrix series, FieldPolynomial g) {
        FiniteField field = g.field();
        FieldSeries unit = field.polynomial(1)
                .toSeries(series.width())
                .divide(series.row(series.height() - 1).toSeries());
        SeriesList monic = SeriesList.ofRows(series).multiply(unit.terms().toPolynomial());
        if (g.degree() == series.height() - 1) {
            return monic;
        }
        FieldMatrix target = monic.terms().transpose();
        long[] first = g.coefficients().toArray();
        long[] second = target.row(0).toPolynomial().quotient(g).coefficients().toArray();
        Bezout bezout = new Bezout(field.modular(), field.prime(), first, second);
        DigitProducts products = new DigitProducts(field.prime(), first, second, target.height());
        List<FieldVector> terms = new ArrayList<>(List.of(g.coefficients()));
        for (int k = 1; k < target.height(); k++) {
            Interruption.check();
            long[] error =
                    target.row(k).subtract(field.vector(products.sum(k, 1, k))).toArray();
            long[] term = bezout.left(error);
            products.set(k, term, bezout.right(error));
            terms.add(field.vector(term));
        }
        return SeriesList.ofRows(FieldMatrix.ofColumns(field, terms));
    }
}
