package org.shimura.core.forms;

import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.TaylorShift;
import org.shimura.core.curve.EllipticLocus;

/**
 * Taylor series of the Hauptmodul modulo a prime, at every point at once.
 *
 * <p>Let sigma = sum (1 - 1/e) P'/P. At a point t = y, take the projective parameter w on the upper half plane with
 * t = y + w + sigma(y) w^2 / 2 + .... Then the m-th derivative of t is R_m(y) / E_2m(y) for a polynomial R_m that does
 * not depend on the point. These are the modified Serre derivatives of Rodriguez Villegas and Zagier: g_m = R_m / E_2m
 * has g_1 = 1 and g_(m+1) = g_m' + m sigma g_m + m (m - 1) phi g_(m-1) / 2, where phi = -(2Q + sigma' + sigma^2 / 2).
 */
public final class TaylorForms {
    private final FormsModulo forms;
    private final Modulo mod;
    private final long[] poles;

    /** Q, sigma and phi are these over P^2, P and P, where P is the product of the loci. */
    private final long[] potential;

    private final long[] sigma;
    private final long[] phi;

    /** Entry g is P P_g' / P_g. */
    private final long[][] logDerivatives;

    public TaylorForms(FormsModulo forms, Schwarzian schwarzian) {
        this.forms = forms;
        mod = forms.mod();
        int all = forms.basis().all();
        poles = forms.product(all);
        potential = mod.scale(
                mod.reduce(schwarzian.numerator()), mod.inverse(mod.field().reduce(schwarzian.scale())));
        List<EllipticLocus> loci = forms.basis().loci();
        logDerivatives = new long[loci.size()][];
        long[] sum = {};
        for (int g = 0; g < loci.size(); g++) {
            logDerivatives[g] = mod.multiply(mod.derivative(forms.product(1 << g)), forms.product(all ^ (1 << g)));
            Rational defect =
                    Rational.ONE.subtract(EllipticLocus.angle(loci.get(g).order()));
            sum = mod.addMultiple(sum, mod.reduce(defect), logDerivatives[g]);
        }
        sigma = sum;
        long[] minusPhi =
                mod.subtract(mod.multiply(mod.derivative(sigma), poles), mod.multiply(sigma, mod.derivative(poles)));
        minusPhi = mod.addMultiple(mod.addMultiple(minusPhi, 2, potential), mod.inverse(2), mod.multiply(sigma, sigma));
        phi = mod.scale(mod.quotient(minusPhi, poles), mod.field().negate(1));
    }

    /** Returns sigma at each point. */
    public long[] connection(long[] points) {
        return mod.pointwise(mod.evaluate(sigma, points), mod.inverses(mod.evaluate(poles, points)));
    }

    /** Returns R_0 = t, R_1, ..., R_(count - 1), for {@code count >= 2}. */
    public long[][] numerators(int count) {
        FormBasis basis = forms.basis();
        PrimeField field = mod.field();
        long[][] r = new long[count][];
        r[0] = new long[] {0, 1};
        r[1] = forms.product(basis.step(0));
        for (int m = 1; m + 1 < count; m++) {
            // P (m sigma - E'/E), with E = E_2m.
            long[] twist = mod.scale(sigma, m);
            for (int g = 0; g < logDerivatives.length; g++) {
                twist = mod.addMultiple(twist, field.negate(basis.exponent(g, 2 * m)), logDerivatives[g]);
            }
            long[] curvature = mod.scale(mod.multiply(phi, forms.product(basis.step(2 * m - 2))), m * (m - 1L) / 2);
            long[] sum = mod.add(mod.multiply(poles, mod.derivative(r[m])), mod.multiply(twist, r[m]));
            sum = mod.add(sum, mod.multiply(curvature, r[m - 1]));
            r[m + 1] = mod.quotient(sum, forms.product(basis.all() ^ basis.step(2 * m)));
        }
        return r;
    }

    /**
     * Returns the parameter w at an ordinary point x as a series in e = t - x: a ratio of solutions of F'' + QF = 0.
     */
    public long[] parameter(long x, int length) {
        long slope = mod.divide(connection(new long[] {x})[0], 2);
        long[] ratio = mod.divideSeries(solution(x, 1, 0, length), solution(x, 0, slope, length), length);
        return mod.multiplySeries(new long[] {0, 1}, ratio, length);
    }

    /** Returns w^order as a series in t - x, for the parameter w that an elliptic point x rotates. */
    public long[] ellipticParameter(long x, int order, int length) {
        long[] ratio = mod.divideSeries(
                solution(x, mod.divide(order + 1, 2L * order), 0, length),
                solution(x, mod.divide(order - 1, 2L * order), 0, length),
                length);
        long[] power = {0, 1};
        for (int i = 0; i < order; i++) {
            power = mod.multiplySeries(power, ratio, length);
        }
        return power;
    }

    /** Returns the series in a solution e^exponent (1 + ...) at x; its linear term is given in case that is free. */
    private long[] solution(long x, long exponent, long free, int length) {
        PrimeField field = mod.field();
        // As a(e) e^2 F'' + b(e) F = 0 with a(0) nonzero.
        long[] squared = TaylorShift.of(mod, mod.multiply(poles, poles), x);
        int zeros = Modulo.valuation(squared);
        long[] a = Arrays.copyOfRange(squared, zeros, zeros + squared.length);
        long[] b = new long[a.length];
        System.arraycopy(TaylorShift.of(mod, Arrays.copyOf(potential, a.length), x), 0, b, 2 - zeros, a.length - 2);
        long[] falling = new long[length];
        Arrays.setAll(falling, n -> field.multiply(field.add(exponent, n), field.subtract(field.add(exponent, n), 1)));
        long[] pivots = new long[length];
        Arrays.setAll(pivots, n -> field.negate(field.add(field.multiply(a[0], falling[n]), b[0])));
        long[] inverses = mod.inverses(
                Arrays.stream(pivots).map(pivot -> pivot == 0 ? 1 : pivot).toArray());
        long[] f = new long[length];
        f[0] = 1;
        for (int n = 1; n < length; n++) {
            long sum = 0;
            for (int j = 1; j < a.length && j <= n; j++) {
                sum = field.add(sum, field.multiply(f[n - j], field.add(field.multiply(a[j], falling[n - j]), b[j])));
            }
            f[n] = pivots[n] == 0 ? free : field.multiply(sum, inverses[n]);
        }
        return f;
    }
}
