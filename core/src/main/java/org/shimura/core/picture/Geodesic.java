package org.shimura.core.picture;

import org.shimura.math.numerics.Complex;

/** The geodesic segment between two points of the unit disc. */
record Geodesic(Complex from, Complex to) {
    /** Returns the point at a fraction of the way, measured along the drawn arc. */
    Complex at(double fraction) {
        if (isStraight()) {
            return from.add(to.subtract(from).scale(fraction));
        }
        Complex centre = centre();
        return centre.add(from.subtract(centre).multiply(Complex.polar(1, fraction * turn())));
    }

    boolean isStraight() {
        return Math.abs(cross()) < 1e-6 * from.subtract(to).abs();
    }

    private double cross() {
        return from.conjugate().multiply(to).im();
    }

    /** The circle is orthogonal to the unit circle: its centre c has 2 Re(c conj z) = 1 + |z|^2 at both ends. */
    Complex centre() {
        Complex mix = from.scale(1 + to.norm()).subtract(to.scale(1 + from.norm()));
        return new Complex(-mix.im(), mix.re()).scale(0.5 / cross());
    }

    /** Returns the angle of the arc about its centre, positive if counterclockwise. */
    double turn() {
        return to.subtract(centre()).divide(from.subtract(centre())).angle();
    }

    Complex tangent(double fraction) {
        Complex chord = at(fraction + 1e-3).subtract(at(fraction - 1e-3));
        return chord.scale(1 / chord.abs());
    }
}
