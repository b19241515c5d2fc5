package org.shimura.core.equation;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;
import org.shimura.core.hecke.CosetSum;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.Normalisation;
import org.shimura.core.moments.WeightPlan;
import org.shimura.core.seed.Node;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.SeriesList;
import org.shimura.math.field.Triangle;
import org.shimura.math.field.UnluckyPrimeException;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.PrimeSupply;

/**
 * The fast method: Phi_N modulo a prime from the fibre above one CM point. The neighbours are rational there, each
 * branch extends to a series by the Schwarzian equation, and Phi_N is their product.
 *
 * @param base the CM point
 * @param moments there, with their plan
 * @param first the branches at the first prime, which showed that the base point and the plan work
 */
public record Deformation(HeckeData data, int level, Node base, BaseMoments moments, Branches first)
        implements EquationImages {

    /**
     * Tries a base point modulo one prime. Nothing is found if the point or a neighbour is elliptic or infinite.
     *
     * @throws UnluckyPrimeException if that prime cannot tell
     */
    static Optional<Deformation> from(Context context, HeckeData data, int level, Node base) {
        FiniteField field = context.field(Node.untwisting(
                        data.curve(),
                        context.primes().fixedSplit(base.element().discriminant(), level),
                        prime -> base.isRational(context.field(prime)))
                .nextLong());
        FormsModulo forms = new FormsModulo(data.basis(), field);
        int wanted = Branches.wantedWeight(data.basis(), new Normalisation(data, level));
        WeightPlan least = WeightPlan.least(data.basis(), Integers.dedekindPsi(level), wanted);
        OptionalLong point = base.ordinaryPoint(forms);
        if (point.isEmpty()) {
            return Optional.empty();
        }
        long x = point.getAsLong();
        data.prepare(context, level, least.top());
        Function<WeightPlan, Optional<Deformation>> attempt = plan -> {
            BaseMoments moments = new BaseMoments(data, new CosetSum(data, level), plan, null);
            return branches(level, forms, x, moments).map(first -> new Deformation(data, level, base, moments, first));
        };
        return attempt.apply(least)
                .or(() -> Optional.of(WeightPlan.search(data, field, level, wanted, top -> forms.valuesAt(x, top)))
                        .filter(plan -> !plan.equals(least))
                        .flatMap(attempt));
    }

    private static Optional<Branches> branches(int level, FormsModulo forms, long x, BaseMoments moments) {
        int weight = new Normalisation(moments.data(), level).ratioWeight();
        return Branches.of(
                forms,
                forms.field().element(x),
                moments.at(forms, x),
                Integers.dedekindPsi(level),
                moments.plan(),
                weight);
    }

    @Override
    public Deformation forPrimes(Context context, int count) {
        BaseMoments lifted = moments.forPrimes(context, count, base, randomPrimes(context.primes()));
        return new Deformation(data, level, base, lifted, first);
    }

    @Override
    public PrimitiveIterator.OfLong fixedPrimes(PrimeSupply supply) {
        return untwisting(supply.fixedSplit(base.element().discriminant(), level));
    }

    @Override
    public PrimitiveIterator.OfLong randomPrimes(PrimeSupply supply) {
        return untwisting(supply.randomSplit(base.element().discriminant(), level));
    }

    private PrimitiveIterator.OfLong untwisting(PrimitiveIterator.OfLong split) {
        FiniteField some = first.values.field();
        return Node.untwisting(data.curve(), split, prime -> base.isRational(some.modulo(prime)));
    }

    @Override
    public FieldVector over(FiniteField field) {
        FormsModulo forms = new FormsModulo(data.basis(), field);
        long x = base.point(forms);
        Branches branches = branches(forms, x);
        FieldElement point = field.element(x);
        Normalisation normalisation = new Normalisation(data, level);
        if (!normalisation.isIntegral()) {
            return deform(data, forms, point, branches, field.element(1)).monic();
        }
        return deform(data, forms, point, branches, branches.norm.multiply(normalisation.scale(field)));
    }

    /** Returns the branches above the base point, which is x modulo this prime. */
    public Branches branches(FormsModulo forms, long x) {
        return forms.field().equals(first.values.field())
                ? first
                : branches(level, forms, x, moments)
                        .orElseThrow(() ->
                                new UnluckyPrimeException("the neighbours are not distinct ordinary rational points"));
    }

    /**
     * Returns the {@link Triangle} of the multiple of Phi_N that has a given leading coefficient at x. If x and that
     * coefficient lie in the prime field, so does the result, and the last steps are taken there.
     */
    public static FieldVector deform(
            HeckeData data, FormsModulo forms, FieldElement x, Branches branches, FieldElement leading) {
        // Each branch through (x, x) costs the completion one term.
        int precision = branches.values.length() + 1 + branches.values.count(x);
        TaylorForms taylor = new TaylorForms(forms, data.schwarzian());
        Interruption.check();
        SeriesList product = BranchSeries.of(taylor, x, branches)
                .offsets(taylor, x, precision)
                .productOfLinearFactors()
                .triangle(precision);
        Interruption.check();
        if (forms.field().degree() == 1 || !x.isRational() || !leading.isRational()) {
            return SymmetricCompletion.complete(product.compose(taylor.parameter(x, precision)), x, leading);
        }
        FieldSeries parameter =
                taylor.parameter(x, precision).terms().coordinate(0).toSeries();
        return SymmetricCompletion.complete(
                product.coordinate(0).compose(parameter), x.coordinate(0), leading.coordinate(0));
    }
}
