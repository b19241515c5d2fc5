package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shimura.core.forms.FieldPoint;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.Functional;
import org.shimura.core.hecke.CosetOperators;
import org.shimura.core.hecke.CosetSum;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.WeightPlan;
import org.shimura.core.seed.Node;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;
import org.shimura.math.lifting.Context;

/**
 * The moments at the base point x of a {@link Deformation}, and their derivatives, modulo any prime that it uses.
 *
 * <p>The point is a root of a polynomial m over Q. So x^i is the sum of x^r times the coefficient of t^r in t^i mod m,
 * and those coefficients make functionals over Q. A long job lifts their pull-backs, and then needs no Hecke operator.
 *
 * @param exact gives the lifted pull-backs, if there are any
 */
public record BaseMoments(
        HeckeData data,
        CosetSum cosets,
        WeightPlan plan,
        @Nullable Function<FiniteField, List<Functional>> exact) {

    /**
     * The moments to first order.
     *
     * @param sums of each form over the neighbours, up to the top weight of the plan
     * @param derivatives of those in x, up to the weight of its columns
     */
    record Jet(Functional sums, Functional derivatives) {}

    /** Returns the same moments, lifted if a job of so many primes repays that. The given primes are random ones. */
    BaseMoments forPrimes(Context context, int count, Node base, PrimitiveIterator.OfLong primes) {
        int points = base.points(context.field(primes.nextLong())).degree();
        if (points < 1) {
            return this;
        }
        List<Integer> tops = new ArrayList<>(Collections.nCopies(points, plan.top()));
        tops.addAll(Collections.nCopies(points, plan.columns()));
        return cosets.lift(context, count, tops, 0, primes, field -> {
                    FieldPolynomial minimal = base.points(field);
                    if (minimal.degree() != points) {
                        throw new UnluckyPrimeException("two CM points meet modulo the prime");
                    }
                    return coordinates(data, plan, minimal);
                })
                .map(lifted -> new BaseMoments(data, cosets, plan, lifted))
                .orElse(this);
    }

    /** Returns the functionals that take f_(k,i) to each coefficient of t^i mod m, and then of (t^i)' mod m. */
    private static List<Functional> coordinates(HeckeData data, WeightPlan plan, FieldPolynomial m) {
        FormsModulo forms = new FormsModulo(data.basis(), m.field());

        List<Functional> values = new ArrayList<>();
        List<Functional> derivatives = new ArrayList<>();
        for (FieldVector sequence : forms.remainders(m, plan.top())) {
            values.add(forms.onNumerators(sequence, plan.top()));
            derivatives.add(forms.onNumerators(sequence.onDerivatives(), plan.columns()));
        }
        values.addAll(derivatives);
        return values;
    }

    Jet at(FormsModulo forms, long x) {
        FiniteField field = forms.field();
        List<Functional> parts = exact == null
                ? cosets.pullBack(field, coordinates(data, plan, field.polynomial(field.negate(x), 1)))
                : exact.apply(field);
        return jet(forms, field.element(x), plan, parts);
    }

    /** Returns the moments at a point over any field, from the operators of its prime field. */
    public static Jet at(HeckeData data, CosetOperators operators, FormsModulo forms, FieldElement x, WeightPlan plan) {
        List<Functional> parts = coordinates(data, plan, FieldPoint.of(x).linearForm(forms.field()));
        return jet(forms, x, plan, parts.stream().map(operators::pullBack).toList());
    }

    private static Jet jet(FormsModulo forms, FieldElement x, WeightPlan plan, List<Functional> parts) {
        int points = parts.size() / 2;
        FieldVector inverses = forms.inverseDenominators(x, plan.top());
        Functional sums = Functional.evaluate(parts.subList(0, points), x, inverses);
        FieldVector twists = forms.logDerivatives(x, plan.columns()).scale(-1);
        return new Jet(
                sums,
                Functional.evaluate(parts.subList(points, 2 * points), x, inverses)
                        .addMultiple(twists, sums));
    }
}
