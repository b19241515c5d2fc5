package org.shimura.core.analytic;

import java.util.Map;
import org.shimura.math.lifting.Context;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Precision;

/** One step of Newton's method towards the CM points, on the equations that Phi_q gives between them. */
interface NewtonStep {
    /**
     * What a step found.
     *
     * @param corrections by number, for one of each pair of conjugate points; incomplete if the loss is more than was
     *     allowed
     * @param loss the bits that cancel when the equations are evaluated
     */
    record Outcome(Map<Integer, BigComplex> corrections, int loss) {}

    /**
     * The bits of one step.
     *
     * @param high for the values of the equations
     * @param low for their derivatives, and the linear system
     * @param allowed the loss that both allow for
     */
    record Bits(Precision high, Precision low, int allowed) {}

    Outcome take(Context context, BigComplex[] points, Bits step);
}
