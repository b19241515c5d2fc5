package org.shimura.core.equation;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.PowerSums;
import org.shimura.core.arithmetic.TaylorShift;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.ProjectivePoint;
import org.shimura.core.hecke.CosetSum;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.Lifter;

/** Phi_N(x, Y) at one point x, from the moments there. It needs no root finding, so any prime serves. */
public final class Fibre {
    private final HeckeData data;
    private final int level;
    private final int degree;
    private final CosetSum cosets;
    private final Normalisation normalisation;

    public Fibre(HeckeData data, int level) {
        this(data, level, new CosetSum(data, level));
    }

    private Fibre(HeckeData data, int level, CosetSum cosets) {
        this.data = data;
        this.cosets = cosets;
        this.level = level;
        degree = Integers.dedekindPsi(level);
        normalisation = new Normalisation(data, level);
    }

    /** Returns the primitive polynomial whose roots are the finite neighbours of a rational point. */
    public IntPolynomial at(Context context, ProjectivePoint x) {
        if (level == 1 || x.order(data.basis()) == EllipticLocus.CUSP) {
            return IntPolynomial.of(List.of(x.numerator().negate(), x.denominator()))
                    .pow(degree)
                    .primitivePart();
        }
        WeightPlan plan = Lifter.atRandomPrime(context, mod -> plan(mod, x));
        long size = Math.max(x.numerator().bitLength(), x.denominator().bitLength());
        long height = normalisation.height() + size * degree;
        long bits = normalisation.modulusBits(degree + 1, height);
        Fibre prepared = new Fibre(data, level, cosets.forPrimes(context, plan.top(), Lifter.primesFor(bits)));
        List<BigInteger> coefficients = normalisation
                .lifter(context, degree + 1, height)
                .liftPrimitive(Lifter.anyPrimes(), mod -> {
                    long[] norm = prepared.norm(mod, plan, forms -> x.values(forms, plan.top()));
                    long clearing =
                            x.isInfinite() ? 1 : mod.field().pow(mod.field().reduce(x.denominator()), degree);
                    return normalisation.apply(mod, mod.scale(norm, clearing));
                });
        return IntPolynomial.of(coefficients);
    }

    /** Reads t in the cheap weight if its forms have no common zero among the neighbours, else in a full period. */
    private WeightPlan plan(Modulo mod, ProjectivePoint x) {
        FormsModulo forms = new FormsModulo(data.basis(), mod);
        WeightPlan plan = WeightPlan.search(data, mod, level, normalisation.ratioWeight(), top -> x.values(forms, top));
        if (!normalisation.isIntegral()) {
            try {
                norm(mod, plan, same -> x.values(same, plan.top()));
            } catch (UnluckyPrimeException commonZero) {
                return new WeightPlan(
                        plan.rows(),
                        plan.unused(),
                        plan.separator(),
                        data.basis().period());
            }
        }
        return plan;
    }

    /** Returns the norm of {@link Normalisation}, not yet scaled, at a residue x that is in no way special. */
    long[] atGeneric(Modulo mod, long x) {
        if (level == 1) {
            return new long[] {mod.field().negate(x), 1};
        }
        WeightPlan least = WeightPlan.least(data.basis(), degree, normalisation.ratioWeight());
        try {
            return norm(mod, least, forms -> forms.valuesAt(x, least.top()));
        } catch (UnluckyPrimeException planTooSmall) {
            FormsModulo forms = new FormsModulo(data.basis(), mod);
            WeightPlan plan = WeightPlan.search(data, mod, level, least.wanted(), top -> forms.valuesAt(x, top));
            return norm(mod, plan, same -> same.valuesAt(x, plan.top()));
        }
    }

    /**
     * Returns the product of A Y - B over the neighbours, for B = tA. A neighbour may be infinite, so this is found
     * from Z = B - cA for a generic c, as the norm of Z times the reversed characteristic polynomial of A / Z = 1 / (y
     * - c).
     */
    private long[] norm(Modulo mod, WeightPlan plan, Function<FormsModulo, long[][]> point) {
        PrimeField field = mod.field();
        FormsModulo forms = new FormsModulo(data.basis(), mod);
        long[][] values = point.apply(forms);
        Neighbourhood neighbours = new Neighbourhood(forms, cosets.pullBack(mod, values)[0], degree, plan);
        long[] chi = neighbours.separatorPolynomial();
        long c = mod.genericResidues(1, 0)[0];
        long[][] pencil = pencil(mod, neighbours, plan.wanted(), c);
        long[] inverted = PowerSums.characteristicPolynomial(mod, mod.divideModulo(pencil[0], pencil[1], chi), chi);
        long[] fibre = TaylorShift.of(mod, Modulo.reverse(inverted), field.negate(c));
        long normOfZ = mod.divide(
                mod.kernels().resultant(field, chi, pencil[1]),
                mod.kernels().resultant(field, chi, mod.derivative(chi)));
        long[] own = values[plan.wanted() / 2];
        long frame = own[0] != 0 ? own[0] : own[1];
        return normalisation.isIntegral()
                ? mod.scale(fibre, mod.divide(normOfZ, field.pow(field.negate(frame), degree)))
                : fibre;
    }

    /** Returns the numerators of A = (t - c)^(d-2) f_(k,0) and Z = (t - c) A, where Z is nonzero at infinity. */
    private long[][] pencil(Modulo mod, Neighbourhood neighbours, int weight, long c) {
        long[] linear = {mod.field().negate(c), 1};
        long[][] forms = {{1}, linear};
        for (int d = 2; d < data.basis().dimension(weight); d++) {
            forms = new long[][] {forms[1], mod.multiply(forms[1], linear)};
        }
        long[][] numerators = {{}, {}};
        for (int i = 0; i < forms[1].length; i++) {
            long[] numerator = neighbours.numerator(weight, i);
            numerators[0] = mod.addMultiple(numerators[0], i < forms[0].length ? forms[0][i] : 0, numerator);
            numerators[1] = mod.addMultiple(numerators[1], forms[1][i], numerator);
        }
        return numerators;
    }
}
