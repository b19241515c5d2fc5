package org.shimura.core.group;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shimura.math.numerics.Complex;

/**
 * Continues the solutions of F'' + Q(u) F = 0 along paths in double precision, by Taylor series. Infinity and u_0 = 0
 * are among its singular points, and Q is the sum of a_j / (u - u_j)^2 + b_j / (u - u_j). The b_j add up to 0, so their
 * terms are taken as b_j u_j / (u (u - u_j)), which does not cancel far out.
 */
final class FuchsianEquation {
    /** A step goes at most this part of the way to the nearest singular point. */
    private static final double STRIDE = 0.3;

    /** A circle has so many steps. */
    private static final int CORNERS = 24;

    private static final int MAX_STEPS = 20_000;

    /** Entry [i][j] is u_i - u_j. */
    private final Complex[][] differences;

    private final double[] doubles;

    /** The b_j u_j. */
    private final Complex[] simples;

    /** A solution and its derivative at a point. */
    record Germ(Complex value, Complex slope) {
        /** Returns this minus a multiple of the other. */
        Germ minus(Complex multiple, Germ other) {
            return new Germ(
                    value.subtract(multiple.multiply(other.value)), slope.subtract(multiple.multiply(other.slope)));
        }

        Germ times(Complex factor) {
            return new Germ(value.multiply(factor), slope.multiply(factor));
        }

        Complex wronskian(Germ other) {
            return slope.multiply(other.value).subtract(value.multiply(other.slope));
        }
    }

    /** Two solutions at u_anchor + offset. The anchor is the nearest singular point, so no digits are lost near one. */
    record Frame(int anchor, Complex offset, Germ first, Germ second) {
        Frame with(Germ newFirst, Germ newSecond) {
            return new Frame(anchor, offset, newFirst, newSecond);
        }

        /** Returns the standard basis at the same point. */
        Frame reset() {
            return with(new Germ(Complex.ONE, Complex.ZERO), new Germ(Complex.ZERO, Complex.ONE));
        }
    }

    FuchsianEquation(Complex[][] differences, double[] doubles, Complex[] residues) {
        this.differences = differences;
        this.doubles = doubles;
        simples = new Complex[residues.length];
        Arrays.setAll(simples, j -> residues[j].multiply(differences[j][0]));
    }

    /** Returns the distance from singular point j to the nearest other. */
    private double isolation(int j) {
        return IntStream.range(0, doubles.length)
                .filter(k -> k != j)
                .mapToDouble(k -> differences[j][k].abs())
                .min()
                .orElseThrow();
    }

    /** Returns a frame at a point in general position. */
    Frame start() {
        Germ none = new Germ(Complex.ZERO, Complex.ZERO);
        return new Frame(0, Complex.polar(0.43 * isolation(0), 1.1), none, none).reset();
    }

    private Complex from(int j, Frame frame) {
        return frame.offset.add(differences[frame.anchor][j]);
    }

    /** Returns the longest step from a frame. */
    static double reach(Frame frame) {
        return STRIDE * frame.offset.abs();
    }

    /** Continues the frame straight to u_j + offset. */
    private Frame travel(Frame start, int j, Complex offset) {
        Frame frame = start;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            Complex way = offset.subtract(from(j, frame));
            if (way.abs() <= reach(frame)) {
                return step(frame, way);
            }
            frame = step(frame, way.scale(reach(frame) / way.abs()));
        }
        throw new ArithmeticException("a path runs into an elliptic point");
    }

    /**
     * Returns the two values of first / second that the monodromy around a singular point fixes: its limit there, and
     * the mirror image of that. The index one past the last stands for infinity.
     */
    Complex[] fixedRatios(Frame start, int point, int order) {
        boolean infinite = point == doubles.length;
        int centre = infinite ? 0 : point;
        double radius = infinite
                ? 3
                        * Arrays.stream(differences[0])
                                .mapToDouble(Complex::abs)
                                .max()
                                .orElseThrow()
                : isolation(point) / 3;
        double angle = from(centre, start).angle();
        Frame near = travel(start, centre, Complex.polar(radius, angle));
        Frame around = near.reset();
        for (int corner = 1; corner <= CORNERS; corner++) {
            around = travel(
                    around, centre, Complex.polar(radius, angle + (infinite ? -2 : 2) * Math.PI * corner / CORNERS));
        }
        Complex[] ratios = new Complex[2];
        for (int i = 0; i < 2; i++) {
            // The local exponents are (1 + 1/e) / 2 and (1 - 1/e) / 2.
            Complex eigenvalue = Complex.polar(-1, (i == 0 ? Math.PI : -Math.PI) / order);
            Germ eigenvector = new Germ(around.second.value, eigenvalue.subtract(around.first.value));
            ratios[i] = near.first.wronskian(eigenvector).divide(near.second.wronskian(eigenvector));
        }
        return ratios;
    }

    /** Continues the frame by a step within its {@link #reach}. */
    Frame step(Frame frame, Complex h) {
        double ratio = h.abs() / frame.offset.abs();
        if (ratio < 1e-17) {
            return frame;
        }
        int terms = 3 + (int) (36 / -Math.log(ratio));
        double[] potential = potential(frame, h, terms);
        int anchor = frame.anchor;
        Complex moved = frame.offset.add(h);
        Complex offset = moved;
        for (int j = 0; j < doubles.length; j++) {
            Complex other = moved.add(differences[frame.anchor][j]);
            if (other.norm() < offset.norm()) {
                anchor = j;
                offset = other;
            }
        }
        return new Frame(anchor, offset, advance(frame.first, h, potential), advance(frame.second, h, potential));
    }

    /** Returns the series of h^2 Q(u + hz), with real and imaginary parts in turn. */
    private double[] potential(Frame frame, Complex h, int terms) {
        double[] series = new double[2 * terms];
        double[] simple = new double[2 * terms];
        for (int j = 0; j < doubles.length; j++) {
            Complex r = h.divide(from(j, frame)).scale(-1);
            double re = r.re();
            double im = r.im();
            for (int k = 0; k < terms; k++) {
                simple[2 * k] += simples[j].re() * re - simples[j].im() * im;
                simple[2 * k + 1] += simples[j].re() * im + simples[j].im() * re;
                double next = re * r.re() - im * r.im();
                im = re * r.im() + im * r.re();
                re = next;
                series[2 * k] += doubles[j] * (k + 1) * re;
                series[2 * k + 1] += doubles[j] * (k + 1) * im;
            }
        }
        Complex r = h.divide(from(0, frame)).scale(-1);
        Complex sum = Complex.ZERO;
        for (int k = 0; k < terms; k++) {
            sum = sum.add(new Complex(simple[2 * k], simple[2 * k + 1])).multiply(r);
            series[2 * k] += sum.re();
            series[2 * k + 1] += sum.im();
        }
        return series;
    }

    private static Germ advance(Germ germ, Complex h, double[] potential) {
        Complex slope = germ.slope.multiply(h);
        double[] f = new double[potential.length];
        f[0] = germ.value.re();
        f[1] = germ.value.im();
        f[2] = slope.re();
        f[3] = slope.im();
        double valueRe = 0;
        double valueIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int k = 2; 2 * k < f.length; k++) {
            double re = 0;
            double im = 0;
            for (int i = 0, j = 2 * k - 4; j >= 0; i += 2, j -= 2) {
                re -= potential[i] * f[j] - potential[i + 1] * f[j + 1];
                im -= potential[i] * f[j + 1] + potential[i + 1] * f[j];
            }
            f[2 * k] = re / (k * (k - 1));
            f[2 * k + 1] = im / (k * (k - 1));
            valueRe += f[2 * k];
            valueIm += f[2 * k + 1];
            slopeRe += k * f[2 * k];
            slopeIm += k * f[2 * k + 1];
        }
        return new Germ(
                germ.value.add(slope.add(new Complex(valueRe, valueIm))),
                germ.slope.add(new Complex(slopeRe, slopeIm).divide(h)));
    }
}
