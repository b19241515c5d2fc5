package org.shimura.core.group;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.forms.Schwarzian;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Complex;
import org.shimura.math.numerics.PolynomialRoots;
import org.shimura.math.numerics.Precision;

/**
 * A coordinate u that suits double precision, whatever the curve's own: an elliptic point is at infinity, and the first
 * two others are about 1 apart. So u is t or 1 / (t - pole), over a power of two.
 */
final class EllipticChart {
    final int bits;

    /** The t of each finite singular point, and then that of the pole unless it is infinity. */
    final List<BigComplex> roots = new ArrayList<>();

    /** Their orders, that of the pole last. */
    final List<Integer> orders = new ArrayList<>();

    private final @Nullable BigComplex pole;

    /** The u of each finite singular point, times 2^shift. */
    private final List<BigComplex> positions = new ArrayList<>();

    private final int shift;

    EllipticChart(Curve curve) {
        int height = curve.elliptic().stream()
                .mapToInt(locus -> Sizes.height(locus.polynomial()))
                .sum();
        bits = 256 + 4 * height;
        for (EllipticLocus locus : curve.elliptic()) {
            roots.addAll(PolynomialRoots.of(locus.polynomial(), Precision.of(192 + 2 * height)));
            orders.addAll(Collections.nCopies(locus.polynomial().degree(), locus.order()));
        }
        if (curve.orderAtInfinity() == 1) {
            pole = roots.get(roots.size() - 1);
            for (BigComplex root : roots.subList(0, roots.size() - 1)) {
                positions.add(root.subtract(pole, bits).inverse(Precision.of(bits)));
            }
        } else {
            pole = null;
            positions.addAll(roots);
            orders.add(curve.orderAtInfinity());
        }
        shift = positions.get(1).subtract(positions.get(0), bits).magnitude();
    }

    /**
     * Returns the Schwarzian equation in u. Where Q(t) is N / P^2 and its double pole has the coefficient a, its
     * residue in u is a (N'/N - P''/P' - u''/u') / u'.
     */
    FuchsianEquation equation(Schwarzian schwarzian) {
        int n = positions.size();
        Complex[][] differences = new Complex[n][n];
        double[] doubles = new double[n];
        Complex[] residues = new Complex[n];
        int precision = 3 * bits;
        for (int j = 0; j < n; j++) {
            for (int k = 0; k < n; k++) {
                differences[j][k] =
                        positions.get(j).subtract(positions.get(k), bits).approximate(shift);
            }
            doubles[j] = (1 - 1.0 / (orders.get(j) * orders.get(j))) / 4;
            BigComplex residue = logarithmicDerivative(schwarzian.numerator(), roots.get(j), precision)
                    .subtract(logarithmicDerivative(schwarzian.poles().derivative(), roots.get(j), precision), bits);
            if (pole != null) {
                BigComplex u = positions.get(j);
                residue = residue.add(u.scale(1), bits)
                        .divide(u.multiply(u, Precision.of(bits)).negate(), Precision.of(bits));
            }
            residues[j] = residue.approximate(-shift).scale(doubles[j]);
        }
        return new FuchsianEquation(differences, doubles, residues);
    }

    private static BigComplex logarithmicDerivative(IntPolynomial f, BigComplex t, int bits) {
        BigComplex[] powers = t.powers(f.degree(), Precision.of(bits));
        return BigComplex.combine(f.derivative(), powers, Precision.of(bits))
                .divide(BigComplex.combine(f, powers, Precision.of(bits)), Precision.of(bits));
    }

    /** Returns t at a frame, given how far u moves there when the point moves by 1. */
    Uniformiser.Value value(FuchsianEquation.Frame frame, double speed) {
        BigComplex u = positions.get(frame.anchor()).add(BigComplex.of(frame.offset(), shift), bits);
        int scale = Math.getExponent(speed) + shift;
        if (pole == null) {
            return new Uniformiser.Value(u, scale, false);
        }
        u = u.isZero() ? BigComplex.ONE.scale(scale - 60) : u;
        return new Uniformiser.Value(
                pole.add(u.inverse(Precision.of(bits)), bits),
                scale - 2 * u.magnitude(),
                u.magnitude() < scale - Uniformiser.NEAR);
    }
}
