package org.shimura.core.reduction;

import java.math.BigInteger;
import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Rational;
import org.shimura.core.curve.Quotient;
import org.shimura.core.descent.IntegerEquation;
import org.shimura.core.forms.FieldPoint;
import org.shimura.core.hecke.HeckeData;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.Context;

/**
 * How the coordinate of a curve reduces modulo a prime L, and so where Phi_N can vanish on a whole fibre.
 *
 * <p>Away from DM the curve has a smooth model, on which every Hecke correspondence is finite. If t is a coordinate of
 * that model, no fibre vanishes. If it is not, its generic residue lies in one residue disc of the model, and some
 * Hecke neighbour lies outside that of t: at level L always, and at another prime level unless there is just one
 * supersingular point. Then that level has a fibre that vanishes, at the residue that the rest of the model contracts
 * to. A level prime to L keeps the radii of discs, so none of its other fibres vanishes.
 */
final class CoordinateReduction {
    private final FiniteField field;
    private final boolean dividesLevel;

    /** The equation that shows a bad coordinate, with x along its rows, or nothing at a prime of DM. */
    private final Optional<FieldMatrix> witness;

    CoordinateReduction(Context context, HeckeData data, int level, FiniteField field) {
        this.field = field;
        Quotient quotient = data.curve().quotient();
        dividesLevel = field.element(level).isZero();
        if (field.element(quotient.conductor()).isZero()) {
            witness = Optional.empty();
            return;
        }
        // By Eichler's mass formula there are at least (L - 1) area / 2 supersingular points.
        Rational area = quotient.area();
        BigInteger twiceMass = field.modulus().subtract(BigInteger.ONE).multiply(area.numerator());
        BivariatePolynomial equation = twiceMass.compareTo(area.denominator().shiftLeft(1)) > 0
                ? data.seeds().get(0)
                : EquationModulo.overZ(
                        context.quiet(), data, field.modulus().intValueExact(), IntegerEquation.Covers.NONE);
        witness = Optional.of(field.reduce(equation).transpose());
    }

    boolean dividesLevel() {
        return dividesLevel;
    }

    /** Tells whether L is prime to DM, and t is a coordinate of the smooth model. */
    boolean isSmooth() {
        if (witness.isEmpty()) {
            return false;
        }
        FieldMatrix rows = witness.get();
        FieldPolynomial common = field.polynomial();
        for (int j = 0; j < rows.height() && common.degree() != 0; j++) {
            common = common.gcd(rows.row(j).toPolynomial());
        }
        return common.degree() == 0 && !fibre(rows, FieldPoint.INFINITY).isZero();
    }

    /** Tells whether the fibre of Phi_N above a point is sure not to vanish. */
    boolean isFiniteAbove(FieldPoint x) {
        return isSmooth()
                || (!dividesLevel
                        && witness.isPresent()
                        && !fibre(witness.get(), x).isZero());
    }

    /** Returns the fibre of a symmetric equation, as it is. */
    static FieldPolynomial fibre(FieldMatrix square, FieldPoint x) {
        int size = square.width();
        return x.coordinate()
                .map(a -> square.apply(FieldVector.powers(a, size)))
                .orElseGet(() -> square.column(size - 1))
                .toPolynomial();
    }
}
