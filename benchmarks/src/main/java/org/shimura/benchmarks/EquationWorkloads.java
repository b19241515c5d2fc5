package org.shimura.benchmarks;

import java.util.List;
import java.util.Locale;
import org.shimura.Method;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;

/** Whole modular polynomials by each method, certificate included, on one thread. */
final class EquationWorkloads {
    static final List<Workload> ALL =
            List.of(by(Method.MOMENTS, List.of(13, 53, 101)), by(Method.RESULTANT, List.of(7, 11, 13)));

    private EquationWorkloads() {}

    private static Workload by(Method method, List<Integer> levels) {
        return new Workload("phi." + method.name().toLowerCase(Locale.ROOT), "curve 10, level n", levels, level -> {
            ShimuraCurve curve = ShimuraCurve.of(10);
            return engine -> Shimura.using(engine).withThreads(1).modularPolynomial(curve, level, method);
        });
    }
}
