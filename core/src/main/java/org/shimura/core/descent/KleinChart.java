package org.shimura.core.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shimura.core.forms.FieldPoint;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/**
 * The coordinate V = f_1 + w f_2 of a {@link KleinCover}, where w makes f_1^2 - w^2 f_2^2 a constant c. The group takes
 * V to -V and to c/V. The powers V^k and (c/V)^k are P_k + w f_2 Q_k and P_k - w f_2 Q_k, for Chebyshev's polynomials
 * in f_1. Their parity in f_1 sorts them into the four summands.
 */
final class KleinChart extends Chart {
    private final FieldElement c;

    private KleinChart(FieldElement x, List<FieldPoint> points, FieldElement w) {
        super(x, points.subList(0, 2), points.get(2), List.of(x.field().element(1), w));
        c = w.multiply(w).negate().add(1);
    }

    /** There is none for half of the primes, at which w is irrational. */
    static Optional<Chart> at(FieldElement x, List<FieldPoint> points) {
        FiniteField field = x.field();
        FieldElement third = local(points.get(2), x).at(1);
        FieldElement square = local(points.get(0), x)
                .at(1)
                .subtract(third)
                .divide(local(points.get(1), x).at(1).subtract(third));
        if (!square.pow(field.characteristic() / 2).add(-1).isZero()) {
            return Optional.empty();
        }
        FieldVector roots = field.polynomial(0, 0, 1)
                .subtract(square.toVector().toPolynomial())
                .roots();
        return Optional.of(new KleinChart(x, points, roots.at(0)));
    }

    /** The polynomial has degree 2d, and is read as one in V and 1/V of degree d. */
    @Override
    FieldMatrix part(FieldMatrix polynomial, int summand, int degree) {
        FiniteField field = x.field();
        int a = KleinCover.PARITIES.get(summand).get(0);
        int b = KleinCover.PARITIES.get(summand).get(1);
        int d = polynomial.height() / 2;
        FieldVector mirrors = FieldVector.powers(c.inverse(), d + 1).scale(1 - 2 * b);
        List<FieldVector> series = new ArrayList<>();
        for (int k = a + b; k <= d; k += 2) {
            series.add(
                    k == 0
                            ? polynomial.row(d)
                            : polynomial.row(d + k).addMultiple(mirrors.at(k), polynomial.row(d - k)));
        }
        // The first two of P_k or Q_k, over f_1^a, in s = f_1^2:
        // 1, 2s - c; 2, 8s - 4c; 1, 4s - 3c; and 1, 4s - c.
        FieldPolynomial step = linear(4, -2);
        FieldPolynomial first =
                List.of(linear(2, -1), step, linear(4, -3), linear(4, -1)).get(summand);
        FieldMatrix part = combine(series, first, step, c.multiply(c).negate());
        FieldElement scale = b == 0 ? field.element(1) : weights.get(1).multiply(1 + a);
        return b == 0 ? part : part.scaleRows(FieldVector.constant(scale, part.height()));
    }

    /** Returns (us + vc) l. */
    private FieldPolynomial linear(int u, int v) {
        return local(zeros.get(0), x).scale(u).addMultiple(c.multiply(v), local(pole, x));
    }
}
