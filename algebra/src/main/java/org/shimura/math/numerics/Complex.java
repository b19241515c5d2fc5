package org.shimura.math.numerics;

/** A complex number in double precision, for geometry and for corrections. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex polar(double radius, double angle) {
        return new Complex(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }

    public Complex add(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex subtract(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex multiply(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex scale(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex divide(Complex other) {
        return multiply(other.conjugate()).scale(1 / other.norm());
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    public double norm() {
        return re * re + im * im;
    }

    public double abs() {
        return Math.sqrt(norm());
    }

    public double angle() {
        return StrictMath.atan2(im, re);
    }

    /** Takes this point of the upper half plane to the unit disc that is centred at another. */
    public Complex toDisc(Complex centre) {
        return subtract(centre).divide(subtract(centre.conjugate()));
    }

    /** Inverts {@link #toDisc}. */
    public Complex fromDisc(Complex centre) {
        return centre.subtract(centre.conjugate().multiply(this)).divide(ONE.subtract(this));
    }

    /** Returns tanh(d/2) for the hyperbolic distance d between two points of the disc. */
    public double separation(Complex other) {
        return Math.sqrt(subtract(other).norm()
                / ONE.subtract(multiply(other.conjugate())).norm());
    }

    /** Returns cosh d, given tanh(d/2). */
    public static double cosh(double separation) {
        return (1 + separation * separation) / (1 - separation * separation);
    }
}
