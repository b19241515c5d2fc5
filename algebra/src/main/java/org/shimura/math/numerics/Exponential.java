package org.shimura.math.numerics;

/** The function exp(2 pi i z), for a few hundred bits and moderate z. */
public final class Exponential {
    /** The argument is halved so often before its series is summed. */
    private static final int HALVINGS = 16;

    private final Precision precision;
    private final BigComplex period;

    public Exponential(Precision precision) {
        this.precision = precision.with(precision.bits() + 2 * HALVINGS);
        BigComplex z = BigComplex.of(new Complex(0, 2 * Math.PI), 0);
        for (int known = 48; known < this.precision.bits(); known *= 2) {
            z = z.add(exp(z.negate()).subtract(BigComplex.ONE, this.precision), this.precision);
        }
        period = z;
    }

    /** Returns 2 pi i. */
    public BigComplex period() {
        return period;
    }

    public BigComplex turn(BigComplex z) {
        return exp(z.multiply(period, precision));
    }

    private BigComplex exp(BigComplex z) {
        BigComplex small = z.scale(-HALVINGS);
        BigComplex sum = BigComplex.ONE;
        BigComplex term = small;
        for (int n = 2; term.magnitude() > -precision.bits(); n++) {
            sum = sum.add(term, precision);
            term = term.multiply(small, precision).divide(BigComplex.ONE.times(n), precision);
        }
        return sum.pow(1 << HALVINGS, precision);
    }
}
