package org.shimura.core.descent;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.equation.EquationImages;
import org.shimura.core.equation.PrimeJob;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.PrimeSupply;
import org.shimura.math.lifting.Radix;
import org.shimura.math.multimodular.Sizes;

/**
 * The equation on a cover as one polynomial in the coordinate u of {@link Cover#map}, modulo primes.
 *
 * @param support the places of its {@link Triangle} that the group lets be nonzero; an image has only those
 */
record LineImages(CoverImages summands, List<Integer> support) implements EquationImages {
    /** Returns the primitive polynomial, not yet certified. */
    static BivariatePolynomial lift(Context context, CoverImages summands) {
        PrimeJob small = summands.job();
        FiniteField field =
                context.field(summands.randomPrimes(context.primes()).nextLong());
        FieldVector generic = new LineImages(summands, List.of()).triangle(field.generic(small.length(), 0));
        List<Integer> support = IntStream.range(0, generic.length())
                .filter(k -> generic.get(k) != 0)
                .boxed()
                .toList();
        int n = Integers.dedekindPsi(summands.below().level());
        long height = small.height()
                + (small.integral()
                        ? 0
                        : (long) n * Sizes.height(summands.cover().map().numerator()));
        // On the classical curve the last entry is 1, so the ratios are integers.
        List<BigInteger> values = new PrimeJob(
                        new LineImages(summands, support),
                        support.size(),
                        height,
                        summands.cover() instanceof CubicCover)
                .lift(context, null, Radix.BINARY);
        return Triangle.polynomial(support, values, n);
    }

    @Override
    public PrimitiveIterator.OfLong fixedPrimes(PrimeSupply supply) {
        return summands.fixedPrimes(supply);
    }

    @Override
    public PrimitiveIterator.OfLong randomPrimes(PrimeSupply supply) {
        return summands.randomPrimes(supply);
    }

    @Override
    public EquationImages forPrimes(Context context, int count) {
        return new LineImages(summands.forPrimes(context, count), support);
    }

    @Override
    public FieldVector over(FiniteField field) {
        return triangle(summands.over(field))
                .select(support.stream().mapToInt(Integer::intValue).toArray())
                .monic();
    }

    /** With t = N(u) / D(u), each term is a constant times the sum of a_ik B_i(x) B_k(y), for forms B of degree n. */
    private FieldVector triangle(FieldVector image) {
        FiniteField field = image.field();
        Cover cover = summands.cover();
        int level = summands.below().level();
        List<FieldMatrix> squares = cover.squares(level, image);
        List<FieldVector> inX = new ArrayList<>();
        List<FieldVector> inY = new ArrayList<>();
        for (int s = 0; s < squares.size(); s++) {
            Cover.Summand summand = cover.summands(level).get(s);
            Basis x = basis(field, summand.inX(), summand.degree());
            Basis y = summand.inY().equals(summand.inX()) ? x : basis(field, summand.inY(), summand.degree());
            FieldElement scalar = cover.root(x.constant, y.constant);
            inX.addAll(x.forms.toList());
            squares.get(s).multiply(y.forms).toList().forEach(row -> inY.add(row.scale(scalar)));
        }
        return Triangle.pack(FieldMatrix.ofColumns(field, inX).multiplyTransposed(FieldMatrix.ofColumns(field, inY)));
    }

    /** A radicand in u is the constant times R^m. The forms are R N^i D^(degree - i). */
    private record Basis(FieldElement constant, FieldMatrix forms) {}

    private Basis basis(FiniteField field, IntPolynomial radicand, int degree) {
        Cover cover = summands.cover();
        RationalFunction map = cover.map();
        int m = cover.exponent();
        int n = Integers.dedekindPsi(summands.below().level());
        FieldVector power = field.reduce(
                        map.substituteInto(radicand, m * (n - cover.degree() * degree) / cover.degree()))
                .coefficients();
        int zeros = power.valuation();
        FieldVector root = power.slice(zeros, power.length())
                .toSeries()
                .root(m)
                .terms()
                .slice(0, (power.length() - 1 - zeros) / m + 1);
        FieldPolynomial form = field.constant(0, zeros / m).append(root).toPolynomial();
        FieldPolynomial numerator = field.reduce(map.numerator());
        FieldPolynomial denominator = field.reduce(map.denominator());
        for (int i = 0; i < degree; i++) {
            form = form.multiply(denominator);
        }
        List<FieldVector> forms = new ArrayList<>(List.of(form.coefficients(n + 1)));
        while (forms.size() <= degree) {
            form = form.quotient(denominator).multiply(numerator);
            forms.add(form.coefficients(n + 1));
        }
        return new Basis(power.at(zeros), FieldMatrix.ofRows(field, forms));
    }
}
