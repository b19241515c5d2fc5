package org.shimura.core.analytic;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.group.CmCycles;
import org.shimura.math.lifting.Context;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Precision;

/**
 * Newton's step on cycles of length 1 or 2. Both ideals above q then take x to the same y, so (x, y) is a node of Phi,
 * and a simple zero of its gradient.
 */
final class NodeStep implements NewtonStep {
    private final ComplexEquation phi;
    private final List<ComplexEquation> derivatives;
    private final CmCycles cycles;
    private final int[] scales;

    NodeStep(BivariatePolynomial equation, CmCycles cycles, int[] scales) {
        phi = new ComplexEquation(equation);
        ComplexEquation byX = phi.byX();
        ComplexEquation byY = phi.byY();
        derivatives = List.of(byX, byY, byX.byX(), byX.byY(), byY.byY());
        this.cycles = cycles;
        this.scales = scales;
    }

    @Override
    public Outcome take(Context context, BigComplex[] points, Bits step) {
        Map<Integer, BigComplex> corrections = new ConcurrentHashMap<>();
        AtomicInteger loss = new AtomicInteger();
        Precision precision = step.high();
        context.forEach("edges", cycles.size() / cycles.length(), cycle -> {
            int i = cycle * cycles.length();
            int j = i + cycles.length() - 1;
            if (cycles.conjugate(i) < i) {
                return;
            }
            BigComplex[] powers = points[j].powers(phi.degree(), precision);
            BigComplex[] at = derivatives.stream()
                    .map(f -> f.at(points[i], powers, precision))
                    .toArray(BigComplex[]::new);
            BigComplex hessian = determinant(at[2], at[3], at[3], at[4], precision);
            int lost = phi.largestTerm(points[i], scales[i], points[j], scales[j])
                    - hessian.magnitude() / 2
                    - scales[i]
                    - scales[j];
            if (loss.accumulateAndGet(lost, Math::max) <= step.allowed()) {
                corrections.put(
                        i, determinant(at[3], at[0], at[4], at[1], precision).divide(hessian, precision));
                if (j != i && j != cycles.conjugate(i)) {
                    corrections.put(
                            j,
                            determinant(at[0], at[2], at[1], at[3], precision).divide(hessian, precision));
                }
            }
        });
        return new Outcome(corrections, loss.get());
    }

    private static BigComplex determinant(BigComplex a, BigComplex b, BigComplex c, BigComplex d, Precision precision) {
        return a.multiply(d, precision).subtract(b.multiply(c, precision), precision);
    }
}
