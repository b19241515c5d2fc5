package org.shimura.derive;

/** A complex number in double precision, for geometry and for corrections. */
record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);
    static final Complex ONE = new Complex(1, 0);

    static Complex polar(double radius, double angle) {
        return new Complex(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }

    Complex add(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex subtract(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    Complex multiply(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex scale(double factor) {
        return new Complex(re * factor, im * factor);
    }

    Complex divide(Complex other) {
        return multiply(other.conjugate()).scale(1 / other.norm());
    }

    Complex conjugate() {
        return new Complex(re, -im);
    }

    double norm() {
        return re * re + im * im;
    }

    double abs() {
        return Math.sqrt(norm());
    }

    double angle() {
        return StrictMath.atan2(im, re);
    }

    /** Takes this point of the upper half plane to the unit disc that is centred at another. */
    Complex toDisc(Complex centre) {
        return subtract(centre).divide(subtract(centre.conjugate()));
    }

    /** Inverts {@link #toDisc}. */
    Complex fromDisc(Complex centre) {
        return centre.subtract(centre.conjugate().multiply(this)).divide(ONE.subtract(this));
    }

    /** Returns tanh(d/2) for the hyperbolic distance d between two points of the disc. */
    double separation(Complex other) {
        return Math.sqrt(subtract(other).norm()
                / ONE.subtract(multiply(other.conjugate())).norm());
    }

    /** Returns cosh d, given tanh(d/2). */
    static double cosh(double separation) {
        return (1 + separation * separation) / (1 - separation * separation);
    }
}
