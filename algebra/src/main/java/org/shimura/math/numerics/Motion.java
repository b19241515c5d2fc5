package org.shimura.math.numerics;

/** The Moebius map (az + b) / (cz + d), in full precision. */
public record Motion(Fixed a, Fixed b, Fixed c, Fixed d) {
    /** Returns the map from the upper half plane to the disc that is centred at a point. */
    public static Motion toDisc(Complex centre, int bits) {
        Fixed minus = Fixed.of(centre, 0, bits).times(-1);
        return new Motion(Fixed.of(1, bits), minus, Fixed.of(1, bits), minus.conjugate());
    }

    public Motion inverse() {
        return new Motion(d, b.times(-1), c.times(-1), a);
    }

    /** Returns the map that applies the other first. */
    public Motion after(Motion other) {
        return new Motion(
                a.multiply(other.a).add(b.multiply(other.c)),
                a.multiply(other.b).add(b.multiply(other.d)),
                c.multiply(other.a).add(d.multiply(other.c)),
                c.multiply(other.b).add(d.multiply(other.d)));
    }

    public Fixed apply(Fixed z) {
        return a.multiply(z).add(b).divide(c.multiply(z).add(d));
    }

    public Fixed derivative(Fixed z) {
        return a.multiply(d).subtract(b.multiply(c)).divide(c.multiply(z).add(d).pow(2));
    }
}
