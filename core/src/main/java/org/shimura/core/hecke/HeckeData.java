package org.shimura.core.hecke;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.curve.Curve;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.Forms;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.Schwarzian;
import org.shimura.core.seed.SeededCurve;
import org.shimura.core.seed.SmallLevels;
import org.shimura.engine.Engine;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.Context;

/** What the Hecke operators of one curve need that is the same for every prime. Safe to share between threads. */
public final class HeckeData {
    /** About a second of trace formula, which is what the small levels cost; measured on curves 206 and 2130. */
    private static final long GRAM_BUDGET = 200_000_000;

    private final SeededCurve seeded;
    private final TraceFormula traceFormula;
    private final Context sequential;
    private final SmallLevels smallLevels;

    public HeckeData(Engine engine, Curve curve) {
        sequential = new Context(engine, 1, (stage, done, total) -> {});
        seeded = new SeededCurve(sequential, curve);
        traceFormula = new TraceFormula(curve.quotient());
        smallLevels = new SmallLevels(seeded);
    }

    public Curve curve() {
        return seeded.curve();
    }

    public FormBasis basis() {
        return seeded.basis();
    }

    public List<BivariatePolynomial> seeds() {
        return seeded.seeds();
    }

    /** As {@link SeededCurve#schwarzian}. */
    public Schwarzian schwarzian() {
        return seeded.schwarzian();
    }

    /**
     * Returns equations of small levels if the weights up to a bound are cheaper by {@link SmoothTraces}, and else
     * none. The Gram matrix takes d^2 traces, at indices up to the seed's level times the square of the d-th integer
     * prime to DM, and each costs its index.
     */
    Map<Integer, BivariatePolynomial> smallLevels(int topWeight) {
        return smallLevels(sequential, topWeight);
    }

    private Map<Integer, BivariatePolynomial> smallLevels(Context context, int topWeight) {
        int dimension = basis().largestDimension(topWeight);
        int conductor = curve().quotient().conductor();
        long index = (long) dimension * conductor / Integers.eulerPhi(conductor);
        long cost = index
                * index
                * dimension
                * dimension
                * seeds().get(0).degreeX()
                * curve().quotient().group().size();
        return cost > GRAM_BUDGET ? smallLevels.enough(context, dimension) : Map.of();
    }

    /**
     * Finds, on all threads, the small levels and the class numbers that S_N needs up to a weight, where they are many.
     */
    public void prepare(Context context, int level, int topWeight) {
        Set<Integer> levels = smallLevels(context.quiet(), topWeight).keySet();
        if (!levels.isEmpty()) {
            List<Long> indices = SmoothTraces.indices(levels, basis().largestDimension(topWeight));
            context.forEach("class numbers", indices.size(), i -> {
                for (HeckeSum.Term term :
                        HeckeSum.cosets(level).times(indices.get(i)).terms()) {
                    traceFormula.terms(new TraceFormula.Index(term.index(), 1, Part.ALL));
                }
            });
        }
    }

    /** Returns Phi_q, for a small prime q, if it is a seed or follows from the Schwarzian equation. */
    public Optional<BivariatePolynomial> smallLevel(int q) {
        return smallLevels.equation(sequential, q);
    }

    TraceFormula traceFormula() {
        return traceFormula;
    }

    /** Returns the Hecke algebra modulo a prime, for the weights up to a bound. */
    public HeckeAlgebra modulo(FiniteField field, int topWeight) {
        return new HeckeAlgebra(this, new FormsModulo(basis(), field), topWeight);
    }

    /** Returns the ring of forms over a field, for the weights up to a bound. It is for one thread. */
    public Forms forms(FiniteField field, int topWeight) {
        return new LineForms(modulo(field, topWeight));
    }
}
