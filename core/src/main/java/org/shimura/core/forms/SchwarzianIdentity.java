package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engine;
import org.shimura.engine.Polynomials;
import org.shimura.math.arithmetic.IntegerPolynomials;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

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

    /** Each point that is needed brings a new equation. After these further ones, none is left to find. */
    private static final int SPARE_POINTS = 2;

    private final BivariatePolynomial curve;
    private final IntPolynomial squaredPoles;
    private final BivariatePolynomial u;
    private final BivariatePolynomial du;
    private final BivariatePolynomial ddu;

    SchwarzianIdentity(BivariatePolynomial symmetric, IntPolynomial poles) {
        curve = symmetric;
        squaredPoles = poles.pow(2);
        u = IntegerPolynomials.derivativeInY(curve);
        du = flow(u);
        ddu = flow(du);
    }

    private BivariatePolynomial flow(BivariatePolynomial f) {
        return u.multiply(IntegerPolynomials.derivativeInX(f))
                .subtract(u.transpose().multiply(IntegerPolynomials.derivativeInY(f)));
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

    /** Returns the coefficients of the one N that satisfies the identity at a few random x, if there is just one. */
    Optional<FieldVector> solve(FiniteField field) {
        int unknowns = squaredPoles.degree() - 1;
        List<FieldMatrix> tables =
                Stream.of(curve, u, du, ddu).map(field::reduce).toList();
        List<FieldVector> equations = new ArrayList<>();
        for (int points = 0; points < unknowns + SPARE_POINTS; points++) {
            equations.addAll(equationsAt(tables, field.random(), unknowns));
            if (equations.size() <= unknowns) {
                continue;
            }
            FieldMatrix echelon = FieldMatrix.ofRows(field, equations).rowReduce();
            if (!echelon.hasRankWithin(echelon.height(), unknowns)) {
                return Optional.empty();
            }
            if (echelon.height() == unknowns) {
                FieldVector solution = echelon.solution(unknowns, unknowns).scale(-1);
                FieldVector extended = solution.append(field.vector(1));
                return Optional.of(solution)
                        .filter(any -> equations.stream().allMatch(row -> row.dot(extended, 0) == 0));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the linear equations that the identity puts on N at one x. Each holds the multipliers of the coefficients
     * of N, then a constant, and says that the sum is 0.
     *
     * @param tables F, u, u' and u''
     */
    private List<FieldVector> equationsAt(List<FieldMatrix> tables, long x, int unknowns) {
        FiniteField field = tables.get(0).field();
        List<FieldPolynomial> own =
                tables.stream().map(f -> at(f.transpose(), x)).toList();
        List<FieldPolynomial> mirrored = tables.stream().map(f -> at(f, x)).toList();
        FieldPolynomial fibre = own.get(0);
        FieldPolynomial poles = field.reduce(squaredPoles);
        FieldPolynomial u2 = square(own.get(1));
        FieldPolynomial v2 = square(mirrored.get(1));
        FieldPolynomial forX = v2.multiply(poles);
        FieldPolynomial forY = u2.scale(poles.evaluate(x));
        FieldPolynomial termX = square(u2).multiply(forX).scale(4).remainder(fibre);
        FieldPolynomial termY = square(v2).multiply(forY).scale(4).remainder(fibre);
        List<FieldVector> columns = new ArrayList<>();
        for (int i = 0; i < unknowns; i++) {
            columns.add(termX.subtract(termY).coefficients(fibre.degree()));
            termX = termX.scale(x);
            termY = termY.multiply(field.polynomial(0, 1)).remainder(fibre);
        }
        columns.add(schwarzian(own)
                .multiply(forX.scale(poles.evaluate(x)))
                .subtract(schwarzian(mirrored).multiply(forY.multiply(poles)))
                .remainder(fibre)
                .coefficients(fibre.degree()));
        return FieldMatrix.ofColumns(field, columns).toList();
    }

    /** Puts x for the variable that runs along the rows. */
    private static FieldPolynomial at(FieldMatrix f, long x) {
        return f.apply(f.field().powers(x, f.width())).toPolynomial();
    }

    private static FieldPolynomial square(FieldPolynomial f) {
        return f.multiply(f);
    }

    /** Returns S(u), given F, u, u' and u''. */
    private static FieldPolynomial schwarzian(List<FieldPolynomial> values) {
        return values.get(1)
                .multiply(values.get(3))
                .scale(2)
                .subtract(square(values.get(2)).scale(3));
    }
}
