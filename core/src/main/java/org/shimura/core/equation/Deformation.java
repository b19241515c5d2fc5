package org.shimura.core.equation;

import java.util.Arrays;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.Substitution;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;
import org.shimura.core.hecke.CosetSum;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.hecke.Node;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.SplitPrimes;
import org.shimura.internal.Interruption;

/**
 * The fast method: Phi_N modulo a prime from the fibre above one CM point. The neighbours are rational there, each
 * branch extends to a series by the Schwarzian equation, and Phi_N is their product.
 */
final class Deformation implements Images {
    /** Rows to a matrix product when changing the parameter; smaller blocks waste less above the diagonal. */
    private static final int BLOCK = 48;

    private final HeckeData data;
    private final int level;
    private final Node base;
    private final WeightPlan plan;
    private final CosetSum cosets;
    private final Normalisation normalisation;

    /** The branches at the first prime, which showed that the base point and the plan work. */
    private final Branches first;

    private final long firstPrime;

    /** Throws {@link UnluckyPrimeException} unless the plan works at that prime. */
    private Deformation(HeckeData data, int level, Node base, WeightPlan plan, FormsModulo forms) {
        this.data = data;
        this.level = level;
        this.base = base;
        this.plan = plan;
        cosets = new CosetSum(data, level);
        normalisation = new Normalisation(data, level);
        firstPrime = forms.mod().field().modulus();
        first = branches(forms, base.point(forms));
    }

    private Deformation(Deformation original, CosetSum cosets) {
        this.cosets = cosets;
        data = original.data;
        level = original.level;
        base = original.base;
        plan = original.plan;
        normalisation = original.normalisation;
        firstPrime = original.firstPrime;
        first = original.first;
    }

    /** Tries a base point modulo one prime. It fails if the point or a neighbour is elliptic or infinite. */
    static Optional<Images> from(Context context, HeckeData data, int level, Node base) {
        Modulo mod = context.modulo(PrimeField.of(new SplitPrimes(base.element().discriminant(), level).nextLong()));
        FormsModulo forms = new FormsModulo(data.basis(), mod);
        int wanted = Branches.wantedWeight(data.basis(), new Normalisation(data, level));
        WeightPlan least = WeightPlan.least(data.basis(), Integers.dedekindPsi(level), wanted);
        try {
            long x = base.point(forms);
            try {
                return Optional.of(new Deformation(data, level, base, least, forms));
            } catch (UnluckyPrimeException tooFewForms) {
                WeightPlan plan = WeightPlan.search(data, mod, level, wanted, top -> forms.valuesAt(x, top));
                return plan.equals(least)
                        ? Optional.empty()
                        : Optional.of(new Deformation(data, level, base, plan, forms));
            }
        } catch (UnluckyPrimeException e) {
            return Optional.empty();
        }
    }

    private Branches branches(FormsModulo forms, long x) {
        return new Branches(forms, cosets, x, plan, normalisation.ratioWeight());
    }

    @Override
    public Images forPrimes(Context context, int count) {
        return new Deformation(this, cosets.forPrimes(context, plan.top(), count));
    }

    @Override
    public PrimitiveIterator.OfLong fixedPrimes() {
        return new SplitPrimes(base.element().discriminant(), level);
    }

    @Override
    public PrimitiveIterator.OfLong randomPrimes() {
        return SplitPrimes.fromRandom(base.element().discriminant(), level);
    }

    @Override
    public long[] modulo(Modulo mod) {
        FormsModulo forms = new FormsModulo(data.basis(), mod);
        long x = base.point(forms);
        Branches branches = mod.field().modulus() == firstPrime ? first : branches(forms, x);
        int n = branches.values.length;
        // Each branch through (x, x) costs the completion one term.
        int length =
                n + 1 + (int) Arrays.stream(branches.values).filter(y -> y == x).count();
        TaylorForms taylor = new TaylorForms(forms, data.schwarzian());
        Interruption.check();
        long[][] series = BranchSeries.expand(forms, taylor, x, branches, length);
        Interruption.check();
        long[][] product = mod.kernels().productOfLinearFactors(mod.field(), series);
        Interruption.check();
        long[][] rows = substitute(mod, product, taylor.parameter(x, length));
        return normalisation.apply(mod, SymmetricCompletion.complete(mod, rows, x, branches.norm));
    }

    /** Substitutes w(e) in each series, to the lengths that {@link SymmetricCompletion} needs. */
    private static long[][] substitute(Modulo mod, long[][] series, long[] w) {
        long[][] columns = Substitution.matrix(mod, w);
        long[][] rows = new long[series.length][];
        for (int start = 1; start < rows.length; start += BLOCK) {
            int end = Math.min(rows.length, start + BLOCK);
            long[][] block = new long[end - start][];
            for (int j = start; j < end; j++) {
                block[j - start] = Arrays.copyOf(series[j], end);
            }
            long[][] images = mod.kernels().dotProducts(mod.field(), block, Arrays.copyOf(columns, end));
            for (int j = start; j < end; j++) {
                rows[j] = Arrays.copyOf(images[j - start], j + 1);
            }
        }
        rows[0] = mod.apply(columns, series[0]);
        return rows;
    }
}
