package org.shimura.core.descent;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Predicate;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.curve.Endomorphism;
import org.shimura.core.equation.BranchSeries;
import org.shimura.core.equation.Branches;
import org.shimura.core.equation.Deformation;
import org.shimura.core.equation.EquationImages;
import org.shimura.core.equation.MomentMethod;
import org.shimura.core.equation.PrimeJob;
import org.shimura.core.forms.FieldPoint;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;
import org.shimura.core.hecke.CharacterTraces;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.Normalisation;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.SeriesList;
import org.shimura.math.field.Triangle;
import org.shimura.math.field.UnluckyPrimeException;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;
import org.shimura.math.lifting.PrimeSupply;

/**
 * The equation on a cover modulo primes, as the triangles of its summands, end to end. It takes the branches of a
 * {@link Deformation} to the cover, and needs only as many terms of their series as a summand has rows.
 */
record CoverImages(Cover cover, Deformation below, List<CharacterTraces> traces, FiniteField some)
        implements EquationImages {
    /** Small prime levels whose nodes are tried after those of the seeds. */
    private static final int SPARE_LEVELS = 7;

    /**
     * Finds a base point that serves, if the sheets can be told apart. The walk needs a level prime to N, and cube
     * roots need primes that are 2 modulo 3.
     */
    static Optional<CoverImages> of(Context context, HeckeData data, MomentMethod moments, Cover cover, int level) {
        List<CharacterTraces> traces = cover.doubles().stream()
                .map(above -> new CharacterTraces(data, above))
                .toList();
        FiniteField field = FreshPrime.field(context);
        if (!traces.stream().allMatch(some -> Sheets.canTell(field, data.basis(), level, some))) {
            return Optional.empty();
        }
        Predicate<Endomorphism> wanted = element ->
                traces.isEmpty() ? Integers.kronecker(element.discriminant(), 3) < 0 : level % element.level() != 0;
        return moments.deformation(
                        context, level, data.curve().quotient().goodPrimes().limit(SPARE_LEVELS), wanted)
                .map(below -> new CoverImages(cover, below, traces, field));
    }

    /** Returns the lift. On the classical curve with j integral, the equation is monic. */
    PrimeJob job() {
        int length = cover.summands(below.level()).stream()
                .mapToInt(summand -> Triangle.length(summand.degree()))
                .sum();
        return new PrimeJob(
                this, length, new Normalisation(below.data(), below.level()).height() / cover.degree(), isMonic());
    }

    private boolean isMonic() {
        return cover instanceof CubicCover cubic
                && cubic.j().denominator().equals(IntPolynomial.ONE)
                && cubic.j().numerator().leadingCoefficient().abs().equals(BigInteger.ONE);
    }

    @Override
    public CoverImages forPrimes(Context context, int count) {
        return new CoverImages(cover, below.forPrimes(context, count), traces, some);
    }

    @Override
    public PrimitiveIterator.OfLong fixedPrimes(PrimeSupply supply) {
        return PrimeSupply.preferring(below.fixedPrimes(supply), this::hasChart);
    }

    @Override
    public PrimitiveIterator.OfLong randomPrimes(PrimeSupply supply) {
        return PrimeSupply.preferring(below.randomPrimes(supply), this::hasChart);
    }

    private boolean hasChart(long prime) {
        FiniteField field = some.modulo(prime);
        return UnluckyPrimeException.attempt(
                        () -> chart(new FormsModulo(below.data().basis(), field)))
                .isPresent();
    }

    private Chart chart(FormsModulo forms) {
        return cover.chart(forms.field(), () -> below.base().point(forms))
                .orElseThrow(() -> new UnluckyPrimeException("the cover has no chart modulo the prime"));
    }

    @Override
    public FieldVector over(FiniteField field) {
        FormsModulo forms = new FormsModulo(below.data().basis(), field);
        Chart chart = chart(forms);
        Branches branches = below.branches(forms, chart.x.toVector().get(0));
        TaylorForms taylor = new TaylorForms(forms, below.data().schwarzian());
        Sheets sheets =
                new Sheets(below.level(), forms, taylor, chart.x, branches, BranchSeries.of(taylor, chart.x, branches));
        List<FieldVector> terms = termsOfCoordinate(chart, sheets);
        List<Cover.Summand> summands = cover.summands(below.level());
        // Each branch through the point above x costs the completion one term.
        FieldElement own = FieldVector.of(field, chart.weights).sum();
        int zeros = terms.stream().reduce(field.vector(), FieldVector::add).count(own);
        int precision = summands.get(0).degree() + 1 + zeros;
        Interruption.check();
        FieldMatrix product = SeriesList.ofRows(sheets.series().expand(0, roots(chart, taylor, precision), terms))
                .productOfLinearFactors()
                .terms();
        Interruption.check();
        List<FieldVector> triangles =
                new CoverCompletion(cover, summands, chart, taylor.parameter(chart.x, precision)).complete(product);
        FieldVector all = FieldVector.concatenate(field, triangles);
        // The first term has the constant multiple of gamma_2(x)^n.
        return isMonic()
                ? all.scale(all.at(Triangle.index(summands.get(0).degree(), 0)).inverse())
                : all.monic();
    }

    /** Returns each f_i times its weight in V, at the neighbours. */
    private List<FieldVector> termsOfCoordinate(Chart chart, Sheets sheets) {
        FiniteField field = chart.x.field();
        FieldVector y = sheets.series().values();
        FieldVector inverses = Chart.form(chart.pole, chart.x).evaluate(y).inverses();
        if (traces.isEmpty()) {
            FieldVector cubes =
                    Chart.form(chart.zeros.get(0), chart.x).evaluate(y).times(inverses);
            return List.of(FieldVector.generate(field, y.length(), j -> cover.root(cubes.at(j), field.element(1))));
        }
        NodeWalk walk = new NodeWalk(below.base(), sheets.taylor(), chart.x, y);
        List<FieldVector> terms = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            FieldVector z = sheets.of(walk, List.of(chart.zeros.get(i), chart.pole), traces.get(i));
            terms.add(z.times(inverses).scale(chart.weights.get(i)));
        }
        return terms;
    }

    /** Returns the Taylor coefficients of each f_i. All have a power at every branch point, and so the same steps. */
    private List<TaylorForms.Coefficients> roots(Chart chart, TaylorForms taylor, int precision) {
        FiniteField field = chart.x.field();
        List<TaylorForms.Coefficients> roots = new ArrayList<>();
        for (FieldPoint own : chart.zeros) {
            List<TaylorForms.Power> powers = new ArrayList<>();
            powers.add(new TaylorForms.Power(chart.pole, field.fraction(-1, cover.exponent())));
            for (FieldPoint zero : chart.zeros) {
                powers.add(new TaylorForms.Power(zero, field.fraction(zero.equals(own) ? 1 : 0, cover.exponent())));
            }
            roots.add(taylor.coefficients(0, field.polynomial(1), powers, precision));
        }
        return roots;
    }
}
