package org.shimura.benchmarks;

import java.util.List;
import java.util.Locale;
import org.shimura.Method;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.engine.Engines;
import org.shimura.math.arithmetic.IntegerPolynomials;

/** The steps of Yang's method, and whole modular polynomials with their certificate, on curve 10 and one thread. */
final class EquationWorkloads {
    private static final List<Integer> LEVELS = List.of(7, 11, 13);
    private static final String RESULTANT = "the paper's R(x, y): curve 10, level n";

    static final List<Workload> ALL = List.of(
            new Workload("resultants.eliminate", RESULTANT, LEVELS, (inputs, n) -> elimination(n)),
            new Workload("factoring.factorXY", RESULTANT, LEVELS, (inputs, n) -> {
                BivariatePolynomial f = (BivariatePolynomial) elimination(n).on(Engines.named("java"));
                return engine -> engine.factoring().factor(f);
            }),
            by(Method.MOMENTS, List.of(13, 53, 101)),
            by(Method.RESULTANT, LEVELS));

    private EquationWorkloads() {}

    /** R(x, y) = Res_z(Psi(z, x), z^(p+1) Psi(1/z, y)). */
    private static Workload.Task elimination(int p) {
        BivariatePolynomial psi = Shimura.using(Engines.named("java"))
                .explain(ShimuraCurve.of(10), p)
                .psi();
        BivariatePolynomial reversed = IntegerPolynomials.reverseInY(psi);
        return engine -> engine.resultants().eliminate(psi, reversed);
    }

    private static Workload by(Method method, List<Integer> levels) {
        return new Workload(
                "phi." + method.name().toLowerCase(Locale.ROOT), "curve 10, level n", levels, (inputs, n) -> {
                    ShimuraCurve curve = ShimuraCurve.of(10);
                    return engine -> Shimura.using(engine).withThreads(1).modularPolynomial(curve, n, method);
                });
    }
}
