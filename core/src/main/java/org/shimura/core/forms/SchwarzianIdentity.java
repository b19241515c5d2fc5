package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engine;
import org.shimura.engine.Polynomials;

/**
 * The Schwarzian identity on a curve F(x, y) = 0, without denominators. Along the flow x' = u = F_y, y' = v = -F_x it
 * reads {x, .} + 2 Q(x) u^2 = {y, .} + 2 Q(y) v^2. With Q = N / P^2 and S(u) = 2 u u'' - 3 u'^2, that is
 *
 * <pre>(S(u) P(x)^2 + 4 N(x) u^4) v^2 P(y)^2 = (S(v) P(y)^2 + 4 N(y) v^4) u^2 P(x)^2   modulo F.</pre>
 *
 * <p>For symmetric F each side is the transpose of the other.
 */
final class SchwarzianIdentity {
    private static final BigInteger FOUR = BigInteger.valueOf(4);

    private final BivariatePolynomial curve;
    private final IntPolynomial squaredPoles;
    private final BivariatePolynomial u;
    private final BivariatePolynomial du;
    private final BivariatePolynomial ddu;

    SchwarzianIdentity(BivariatePolynomial symmetric, IntPolynomial poles) {
        curve = symmetric;
        squaredPoles = poles.pow(2);
        u = partialY(curve);
        du = flow(u);
        ddu = flow(du);
    }

    private static BivariatePolynomial partialY(BivariatePolynomial f) {
        return BivariatePolynomial.generate(f.degreeX() + 1, i -> f.row(i).derivative());
    }

    private BivariatePolynomial flow(BivariatePolynomial f) {
        return u.multiply(partialY(f.transpose()).transpose())
                .subtract(u.transpose().multiply(partialY(f)));
    }

    /** Tells whether the identity holds for N = numerator / scale. */
    boolean holds(Engine engine, IntPolynomial numerator, BigInteger scale) {
        Polynomials ring = engine.polynomials();
        BivariatePolynomial u2 = ring.multiply(u, u);
        BivariatePolynomial s = ring.multiply(u, ddu)
                .multiply(BigInteger.TWO)
                .subtract(ring.multiply(du, du).multiply(BigInteger.valueOf(3)));
        BivariatePolynomial p2 = BivariatePolynomial.inX(squaredPoles);
        BivariatePolynomial first = ring.multiply(s, p2.multiply(scale))
                .add(ring.multiply(BivariatePolynomial.inX(numerator.multiply(FOUR)), ring.multiply(u2, u2)));
        BivariatePolynomial left = ring.multiply(first, ring.multiply(u2, p2).transpose());
        return ring.divide(left.subtract(left.transpose()), curve).isPresent();
    }

    /**
     * Returns the linear equations that the identity puts on N at one x. Each holds the multipliers of the coefficients
     * of N, then a constant, and says that the sum is 0.
     */
    List<List<BigInteger>> equationsAt(BigInteger x, int unknowns) {
        IntPolynomial fibre = curve.evaluateX(x);
        if (fibre.degree() < curve.degreeY()) {
            return List.of();
        }
        IntPolynomial u2 = u.evaluateX(x).pow(2);
        IntPolynomial v2 = u.transpose().evaluateX(x).pow(2);
        IntPolynomial forX = v2.multiply(squaredPoles);
        IntPolynomial forY = u2.multiply(squaredPoles.evaluate(x));
        IntPolynomial termX = u2.pow(2).multiply(forX).multiply(FOUR);
        IntPolynomial termY = v2.pow(2).multiply(forY).multiply(FOUR);
        List<IntPolynomial> columns = new ArrayList<>();
        for (int i = 0; i < unknowns; i++) {
            columns.add(termX.subtract(termY));
            termX = termX.multiply(x);
            termY = termY.multiply(IntPolynomial.X);
        }
        columns.add(schwarzianAt(x, u, du, ddu)
                .multiply(forX.multiply(squaredPoles.evaluate(x)))
                .subtract(schwarzianAt(x, u.transpose(), du.transpose(), ddu.transpose())
                        .multiply(forY.multiply(squaredPoles))));
        return remainders(columns, fibre);
    }

    private static IntPolynomial schwarzianAt(
            BigInteger x, BivariatePolynomial f, BivariatePolynomial df, BivariatePolynomial ddf) {
        return f.evaluateX(x)
                .multiply(ddf.evaluateX(x))
                .multiply(BigInteger.TWO)
                .subtract(df.evaluateX(x).pow(2).multiply(BigInteger.valueOf(3)));
    }

    /** Reduces the columns modulo f, all scaled by one power of its leading coefficient, and returns the rows. */
    private static List<List<BigInteger>> remainders(List<IntPolynomial> columns, IntPolynomial f) {
        int n = f.degree();
        int top = columns.stream().mapToInt(IntPolynomial::degree).max().orElse(0);
        List<IntPolynomial> reduced = new ArrayList<>();
        for (IntPolynomial column : columns) {
            // Horner's rule modulo f, multiplying through by the leading coefficient at each step.
            IntPolynomial rest = IntPolynomial.ZERO;
            BigInteger power = BigInteger.ONE;
            for (int i = top; i >= 0; i--) {
                power = power.multiply(f.leadingCoefficient());
                rest = rest.multiply(IntPolynomial.X.multiply(f.leadingCoefficient()))
                        .subtract(f.multiply(rest.coefficient(n - 1)))
                        .add(IntPolynomial.constant(column.coefficient(i).multiply(power)));
            }
            reduced.add(rest);
        }
        List<List<BigInteger>> rows = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            int power = j;
            rows.add(reduced.stream().map(rest -> rest.coefficient(power)).toList());
        }
        return rows;
    }
}
