package org.shimura.core.derivation;

import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Motion;
import org.shimura.math.numerics.Precision;

/**
 * A map in other coordinates.
 *
 * @param map in the old ones
 * @param change its matrix acts on X and Z
 * @param stretch multiplies Y
 */
record MovedMap(CurveMap map, Motion change, BigComplex stretch) implements CurveMap {
    @Override
    public Point at(Atlas.Location at, int order) {
        Point old = map.at(at, order);
        return new Point(
                change.dot(change.a(), old.x(), change.b(), old.z()),
                old.y().multiply(stretch, change.precision()),
                change.dot(change.c(), old.x(), change.d(), old.z()));
    }

    @Override
    public BigComplex differential(Atlas.Location at, int order, BigComplex a, BigComplex b) {
        Precision precision = change.precision();
        BigComplex determinant = change.dot(change.a(), change.d(), change.b().negate(), change.c());
        return map.differential(
                        at, order, change.dot(a, change.a(), b, change.c()), change.dot(a, change.b(), b, change.d()))
                .multiply(determinant, precision)
                .divide(stretch, precision);
    }
}
