package org.shimura;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shimura.core.equation.ResultantMethod;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.hecke.HeckeMatrices;
import org.shimura.math.lifting.Context;

/** Assembles a {@link WorkedExample}. */
final class Explanation {
    /** As many as the paper prints. */
    private static final int SERIES_TERMS = 5;

    private Explanation() {}

    static WorkedExample of(
            Context context,
            HeckeData data,
            ResultantMethod steps,
            ModularPolynomial phi,
            List<DiagonalFactor> diagonal) {
        ShimuraCurve curve = phi.curve();
        int p = phi.level();
        int terms = Math.max(p, Collections.max(curve.seedLevels()));
        List<WorkedExample.Weight> weights = new ArrayList<>();
        for (int m = 1; m <= p + 1; m++) {
            int k = m * steps.weight();
            weights.add(new WorkedExample.Weight(
                    AutomorphicForms.basis(context, curve.data(), k),
                    HeckeMatrices.operator(
                            context.quiet(), data, curve.seedLevels().get(0), k),
                    AutomorphicForms.newforms(context.quiet(), data, k, terms),
                    steps.matrices().get(m - 1),
                    steps.powerSums().get(m - 1)));
        }
        return new WorkedExample(
                data.schwarzian().potential(),
                AutomorphicForms.localSolutions(context, data, SERIES_TERMS),
                weights,
                steps.psi(),
                steps.factors(context, phi.polynomial()),
                phi,
                diagonal);
    }
}
