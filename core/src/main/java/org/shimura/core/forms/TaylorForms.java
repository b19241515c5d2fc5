package org.shimura.core.forms;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.field.FieldMatrix;
import org.shimura.core.field.FieldPolynomial;
import org.shimura.core.field.FieldSeries;
import org.shimura.core.field.FieldVector;
import org.shimura.core.field.FiniteField;
import org.shimura.internal.residues.Vectors;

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
    private final FiniteField field;
    private final FieldPolynomial poles;

    /** Q, sigma and phi are these over P^2, P and P, where P is the product of the loci. */
    private final FieldPolynomial potential;

    private final FieldPolynomial sigma;
    private final FieldPolynomial phi;

    /** Entry g is P P_g' / P_g. */
    private final List<FieldPolynomial> logDerivatives = new ArrayList<>();

    /** R_(m+1) = step R_m' + twist R_m + m (m - 1) curvature R_(m-1) / 2, where these repeat with the period. */
    private record Recurrence(FieldPolynomial step, FieldPolynomial twist, FieldPolynomial curvature) {}

    public TaylorForms(FormsModulo forms, Schwarzian schwarzian) {
        this.forms = forms;
        field = forms.field();
        int all = forms.basis().all();
        poles = forms.product(all);
        potential = field.reduce(schwarzian.numerator()).scale(field.inverse(field.reduce(schwarzian.scale())));
        List<EllipticLocus> loci = forms.basis().loci();
        FieldPolynomial sum = field.polynomial();
        for (int g = 0; g < loci.size(); g++) {
            logDerivatives.add(forms.product(1 << g).derivative().multiply(forms.product(all ^ (1 << g))));
            int order = loci.get(g).order();
            long defect = order == EllipticLocus.CUSP ? 1 : field.divide(order - 1, order);
            sum = sum.addMultiple(defect, logDerivatives.get(g));
        }
        sigma = sum;
        phi = sigma.derivative()
                .multiply(poles)
                .subtract(sigma.multiply(poles.derivative()))
                .addMultiple(2, potential)
                .addMultiple(field.inverse(2), sigma.multiply(sigma))
                .quotient(poles)
                .negate();
    }

    /** Returns sigma at each point. */
    public FieldVector connection(FieldVector points) {
        FieldMatrix values = FieldPolynomial.evaluate(List.of(sigma, poles), points);
        return values.column(0).over(values.column(1));
    }

    public long connection(long x) {
        return field.divide(sigma.evaluate(x), poles.evaluate(x));
    }

    /** Returns R_0 = t, R_1, R_2 / 2!, ..., so many of them and at least two. */
    public List<FieldPolynomial> numerators(int count) {
        int period = forms.basis().period() / 2;
        List<Recurrence> recurrences = new ArrayList<>();
        for (int m = 1; m <= period; m++) {
            recurrences.add(recurrence(m));
        }
        FieldVector factorials = field.factorials(count);
        FieldVector inverses = factorials.inverses();
        long half = field.inverse(2);
        List<FieldPolynomial> r = new ArrayList<>(
                List.of(field.polynomial(0, 1), forms.product(forms.basis().step(0))));
        for (int m = 1; m + 1 < count; m++) {
            Recurrence next = recurrences.get((m - 1) % period);
            long share = field.multiply(inverses.get(m + 1), factorials.get(m));
            FieldPolynomial curvature = next.curvature.scale(field.multiply(share, field.multiply(m - 1, half)));
            r.add(FieldPolynomial.sumOfProducts(
                    new FieldPolynomial[] {next.step.scale(share), next.twist.scale(share), curvature},
                    new FieldPolynomial[] {r.get(m).derivative(), r.get(m), r.get(m - 1)}));
        }
        return r;
    }

    /**
     * The loci that E_2m does not gain are those whose order divides m. They drop out of m sigma - E'/E, and E gained
     * them a step earlier, so both divisions are exact.
     */
    private Recurrence recurrence(int m) {
        FormBasis basis = forms.basis();
        FieldPolynomial twist = sigma.scale(m);
        for (int g = 0; g < logDerivatives.size(); g++) {
            twist = twist.addMultiple(field.negate(basis.exponent(g, 2 * m)), logDerivatives.get(g));
        }
        FieldPolynomial others = forms.product(basis.all() ^ basis.step(2 * m));
        return new Recurrence(
                forms.product(basis.step(2 * m)),
                twist.quotient(others),
                phi.multiply(forms.product(basis.step(2 * m - 2))).quotient(others));
    }

    /**
     * Returns the parameter w at an ordinary point x as a series in e = t - x: a ratio of solutions of F'' + QF = 0.
     */
    public FieldSeries parameter(long x, int precision) {
        long slope = field.divide(connection(x), 2);
        return solution(x, 1, 0, precision)
                .divide(solution(x, 0, slope, precision))
                .multiply(field.polynomial(0, 1));
    }

    /** Returns w^order as a series in t - x, for the parameter w that an elliptic point x rotates. */
    public FieldSeries ellipticParameter(long x, int order, int precision) {
        FieldSeries ratio = solution(x, field.divide(order + 1, 2L * order), 0, precision)
                .divide(solution(x, field.divide(order - 1, 2L * order), 0, precision));
        FieldSeries power = field.polynomial(0, 1).toSeries(precision);
        for (int i = 0; i < order; i++) {
            power = power.multiply(ratio);
        }
        return power;
    }

    /** Returns the series in a solution e^exponent (1 + ...) at x; its linear term is given in case that is free. */
    private FieldSeries solution(long x, long exponent, long free, int precision) {
        // As a(e) e^2 F'' + b(e) F = 0 with a(0) nonzero.
        FieldVector squared = poles.multiply(poles).shift(x).coefficients();
        int zeros = squared.valuation();
        FieldVector a = squared.slice(zeros, zeros + squared.length());
        FieldVector b = potential
                .shift(x)
                .multiply(zeros == 0 ? field.polynomial(0, 0, 1) : field.polynomial(1))
                .coefficients(a.length());
        long[] falling = new long[precision];
        long[] pivots = new long[precision];
        for (int n = 0; n < precision; n++) {
            falling[n] = field.multiply(field.add(exponent, n), field.subtract(field.add(exponent, n), 1));
            pivots[n] = field.negate(field.add(field.multiply(a.get(0), falling[n]), b.get(0)));
        }
        FieldVector inverses = field.vector(Vectors.onesForZeros(pivots)).inverses();
        long[] f = new long[precision];
        f[0] = 1;
        for (int n = 1; n < precision; n++) {
            f[n] = pivots[n] == 0 ? free : field.multiply(knownTerms(a, b, falling, f, n), inverses.get(n));
        }
        return field.vector(f).toSeries();
    }

    private long knownTerms(FieldVector a, FieldVector b, long[] falling, long[] f, int n) {
        long sum = 0;
        for (int j = 1; j < a.length() && j <= n; j++) {
            long weight = field.add(field.multiply(a.get(j), falling[n - j]), b.get(j));
            sum = field.add(sum, field.multiply(f[n - j], weight));
        }
        return sum;
    }
}
