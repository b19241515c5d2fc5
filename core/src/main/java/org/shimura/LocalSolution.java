package org.shimura;

import java.util.List;
import org.shimura.algebra.Rational;

/**
 * A solution t^exponent (c_0 + c_1 t + ...) of the Schwarzian equation at t = 0.
 *
 * @param exponent (1 - 1/e) / 2 or (1 + 1/e) / 2, where e is the order of the point
 * @param coefficients from c_0 = 1 on
 */
public record LocalSolution(Rational exponent, List<Rational> coefficients) {
    public LocalSolution {
        coefficients = List.copyOf(coefficients);
    }
}
