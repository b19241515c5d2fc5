package org.shimura.core.derivation;

import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Precision;

/** A map from the upper half plane onto a curve Y^2 = F(X, Z) over C, of genus g, where Y has the weight g + 1. */
interface CurveMap {
    /** A point (X : Y : Z), in any scale. */
    record Point(BigComplex x, BigComplex y, BigComplex z) {
        /** Returns the same point with X and Z divided by a number. */
        Point over(BigComplex unit, int genus, Precision precision) {
            BigComplex inverse = unit.inverse(precision);
            return new Point(
                    x.multiply(inverse, precision),
                    y.multiply(inverse.pow(genus + 1, precision), precision),
                    z.multiply(inverse, precision));
        }
    }

    /** Returns the image of a point that lies well inside its chart, and has the given order. */
    Point at(Atlas.Location at, int order);

    /**
     * Returns a Taylor coefficient of (aX + bZ)^(g-1) (Z dX - X dZ) / Y, as a multiple of dw. For a = 0 and b = 1 that
     * is dx/y.
     */
    BigComplex differential(Atlas.Location at, int order, BigComplex a, BigComplex b);
}
