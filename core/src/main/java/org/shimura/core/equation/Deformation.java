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

    private Deformation(HeckeData data, int level, Node base, WeightPlan plan, CosetSum cosets) {
        this.cosets = cosets;
        this.data = data;
        this.level = level;
        this.base = base;
        this.plan = plan;
        normalisation = new Normalisation(data, level);
    }

    /** Tries a base point modulo one prime. It fails if the point or a neighbour is elliptic or infinite. */
    static Optional<Images> from(Context context, HeckeData data, int level, Node base) {
        Modulo mod = context.modulo(PrimeField.of(new SplitPrimes(base.element().discriminant(), level).nextLong()));
        FormsModulo forms = new FormsModulo(data.basis(), mod);
        Normalisation normalisation = new Normalisation(data, level);
        int wanted = Branches.wantedWeight(data.basis(), normalisation);
        try {
            long x = base.point(forms);
            WeightPlan least = WeightPlan.least(data.basis(), Integers.dedekindPsi(level), wanted);
            Deformation first = new Deformation(data, level, base, least, new CosetSum(data, level));
            if (first.works(forms, x)) {
                return Optional.of(first);
            }
            WeightPlan plan = WeightPlan.search(data, mod, level, wanted, top -> forms.valuesAt(x, top));
            Deformation second = new Deformation(data, level, base, plan, first.cosets);
            return !plan.equals(least) && second.works(forms, x) ? Optional.of(second) : Optional.empty();
        } catch (UnluckyPrimeException e) {
            return Optional.empty();
        }
    }

    private boolean works(FormsModulo forms, long x) {
        try {
            return branches(forms, x).values.length > 0;
        } catch (UnluckyPrimeException e) {
            return false;
        }
    }

    private Branches branches(FormsModulo forms, long x) {
        return new Branches(forms, cosets, x, plan, normalisation.ratioWeight());
    }

    @Override
    public Images forPrimes(Context context, int count) {
        return new Deformation(data, level, base, plan, cosets.forPrimes(context, plan.top(), count));
    }

    @Override
    public PrimitiveIterator.OfLong primes() {
        return new SplitPrimes(base.element().discriminant(), level);
    }

    @Override
    public long[] modulo(Modulo mod) {
        FormsModulo forms = new FormsModulo(data.basis(), mod);
        long x = base.point(forms);
        Branches branches = branches(forms, x);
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
        long lead = branches.norm(x, normalisation.ratioWeight());
        return normalisation.apply(mod, SymmetricCompletion.complete(mod, rows, x, lead));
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
