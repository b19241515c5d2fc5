package org.shimura.core.analytic;

import java.util.Iterator;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.group.CmCycles;
import org.shimura.core.group.Uniformiser;
import org.shimura.math.lifting.Context;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Precision;

/**
 * The coordinates of the CM points of one discriminant, to an accuracy that can be raised. Accuracy is counted in the
 * hyperbolic metric, in which all points converge alike: point i errs by at most 2^(scale_i - accuracy). It is judged
 * from the size of each correction. Failure is an {@link ArithmeticException}.
 */
final class Refinement {
    /** A step doubles the accuracy, less this for the curvature of the equations. */
    private static final int SLACK = 64;

    /** Bits beyond the accuracy and the loss, for the rounding errors around a long cycle. */
    private static final int MARGIN = 40;

    /** The first steps take this many bits, since fewer would cost as much. */
    private static final int LEAST_BITS = 160;

    /** A larger correction might lead to other points. */
    private static final int LEAST_ACCURACY = 20;

    private static final int MAX_LOSS = 1 << 22;

    private final CmCycles cycles;
    private final NewtonStep step;
    private final BigComplex[] points;
    private final int[] scales;
    private int accuracy = LEAST_ACCURACY;
    private int allowedLoss = 32;

    /** Takes the values at one of each pair of conjugate points, the one with the lower number. */
    Refinement(BivariatePolynomial equation, CmCycles cycles, List<Uniformiser.Value> values) {
        this.cycles = cycles;
        points = new BigComplex[cycles.size()];
        scales = new int[cycles.size()];
        Iterator<Uniformiser.Value> next = values.iterator();
        for (int i = 0; i < points.length; i++) {
            if (cycles.conjugate(i) >= i) {
                Uniformiser.Value value = next.next();
                scales[i] = value.scale();
                scales[cycles.conjugate(i)] = value.scale();
                set(i, value.t());
            }
        }
        step = cycles.length() > 2 ? new CycleStep(equation, cycles, scales) : new NodeStep(equation, cycles, scales);
    }

    private void set(int i, BigComplex value) {
        points[cycles.conjugate(i)] = value.conjugate();
        points[i] = cycles.conjugate(i) == i ? value.realPart() : value;
    }

    BigComplex point(int i) {
        return points[i];
    }

    /** Returns log2 of the bound on a point's error. */
    int error(int i) {
        return scales[i] - accuracy;
    }

    int accuracy() {
        return accuracy;
    }

    void raiseTo(Context context, int target) {
        int previous = Integer.MIN_VALUE;
        while (accuracy < target) {
            int next = Math.max(target, LEAST_BITS);
            while (next > LEAST_BITS && next > 2 * accuracy - SLACK) {
                next = Math.max(LEAST_BITS, (next + SLACK + 1) / 2);
            }
            int observed = advance(context.named("refining to " + next + " of " + target + " bits"), next);
            if (observed < LEAST_ACCURACY || observed <= previous) {
                throw new ArithmeticException("Newton's method does not converge");
            }
            previous = observed;
            accuracy = Math.min(next, Math.max(observed, 2 * observed - SLACK));
        }
    }

    /** Takes one step, and returns the accuracy that the points had before it. */
    private int advance(Context context, int bits) {
        while (true) {
            int high = bits + allowedLoss + MARGIN;
            NewtonStep.Outcome outcome = step.take(
                    context,
                    points,
                    new NewtonStep.Bits(
                            Precision.of(context, high), Precision.of(context, high - accuracy), allowedLoss));
            if (outcome.loss() <= allowedLoss) {
                int observed = bits;
                for (int i = 0; i < points.length; i++) {
                    BigComplex correction = outcome.corrections().get(i);
                    if (correction != null) {
                        observed = Math.min(observed, scales[i] - correction.magnitude());
                        set(i, points[i].add(correction, high));
                    }
                }
                return observed;
            }
            // Where everything cancelled, the loss that was seen says only that it is large.
            allowedLoss = Math.min(outcome.loss() + 32, 4 * high);
            if (allowedLoss > MAX_LOSS) {
                throw new ArithmeticException("the modular equation is singular at a CM point");
            }
        }
    }
}
