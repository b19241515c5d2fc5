package org.shimura.math.numerics;

/** The Moebius map (az + b) / (cz + d), in full precision. */
public record Motion(BigComplex a, BigComplex b, BigComplex c, BigComplex d, Precision precision) {

    /** Returns the map from the upper half plane to the disc that is centred at a point. */
    public static Motion toDisc(Complex centre, Precision precision) {
        BigComplex minus = BigComplex.of(centre, 0).negate();
        return new Motion(BigComplex.ONE, minus, BigComplex.ONE, minus.conjugate(), precision);
    }

    public Motion inverse() {
        return new Motion(d, b.negate(), c.negate(), a, precision);
    }

    /** Returns the map that applies the other first. */
    public Motion after(Motion other) {
        return new Motion(
                dot(a, other.a, b, other.c),
                dot(a, other.b, b, other.d),
                dot(c, other.a, d, other.c),
                dot(c, other.b, d, other.d),
                precision);
    }

    public BigComplex apply(BigComplex z) {
        return dot(a, z, b, BigComplex.ONE).divide(dot(c, z, d, BigComplex.ONE), precision);
    }

    public BigComplex derivative(BigComplex z) {
        return dot(a, d, b.negate(), c).divide(dot(c, z, d, BigComplex.ONE).pow(2, precision), precision);
    }

    /** Returns ux + vy, in the precision of this map. */
    public BigComplex dot(BigComplex u, BigComplex x, BigComplex v, BigComplex y) {
        return u.multiply(x, precision).add(v.multiply(y, precision), precision);
    }
}
