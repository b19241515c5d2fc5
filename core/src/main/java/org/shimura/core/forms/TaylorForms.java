package org.shimura.core.forms;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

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
        potential = field.reduce(schwarzian.numerator())
                .scale(field.element(schwarzian.scale()).inverse());
        List<EllipticLocus> loci = forms.basis().loci();
        FieldPolynomial sum = field.polynomial();
        for (int g = 0; g < loci.size(); g++) {
            logDerivatives.add(forms.product(1 << g).derivative().multiply(forms.product(all ^ (1 << g))));
            int order = loci.get(g).order();
            FieldElement defect = order == EllipticLocus.CUSP ? field.element(1) : field.fraction(order - 1L, order);
            sum = sum.addMultiple(defect, logDerivatives.get(g));
        }
        sigma = sum;
        phi = sigma.derivative()
                .multiply(poles)
                .subtract(sigma.multiply(poles.derivative()))
                .addMultiple(2, potential)
                .addMultiple(field.fraction(1, 2), sigma.multiply(sigma))
                .quotient(poles)
                .negate();
    }

    /** Returns sigma at each point. */
    public FieldVector connection(FieldVector points) {
        FieldMatrix values = FieldPolynomial.evaluate(List.of(sigma, poles), points);
        return values.column(0).over(values.column(1));
    }

    public FieldElement connection(FieldElement x) {
        return sigma.evaluate(x).divide(poles.evaluate(x));
    }

    /** Returns R_0 = t, R_1, R_2 / 2!, ..., so many of them and at least two. */
    public List<FieldPolynomial> numerators(int count) {
        int period = forms.basis().period() / 2;
        List<Recurrence> recurrences = new ArrayList<>();
        for (int m = 1; m <= period; m++) {
            recurrences.add(recurrence(m));
        }
        FieldVector shares = field.range(1, count).inverses();
        FieldVector curvatures = shares.times(field.range(-1, count)).scale(field.fraction(1, 2));
        List<FieldPolynomial> r = new ArrayList<>(
                List.of(field.polynomial(0, 1), forms.product(forms.basis().addedLoci(0))));
        for (int m = 1; m + 1 < count; m++) {
            Recurrence next = recurrences.get((m - 1) % period);
            FieldElement share = shares.at(m);
            FieldPolynomial curvature = next.curvature.scale(curvatures.at(m));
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
            twist = twist.addMultiple(-basis.exponent(g, 2 * m), logDerivatives.get(g));
        }
        FieldPolynomial others = forms.product(basis.all() ^ basis.addedLoci(2 * m));
        return new Recurrence(
                forms.product(basis.addedLoci(2 * m)),
                twist.quotient(others),
                phi.multiply(forms.product(basis.addedLoci(2 * m - 2))).quotient(others));
    }

    /**
     * Returns the parameter w at an ordinary point x as a series in e = t - x: a ratio of solutions of F'' + QF = 0.
     */
    public FieldSeries parameter(FieldElement x, int precision) {
        FieldElement zero = field.element(0);
        return solution(x, field.element(1), zero, precision)
                .divide(solution(x, zero, connection(x).divide(field.element(2)), precision))
                .multiply(field.polynomial(0, 1));
    }

    public FieldSeries parameter(long x, int precision) {
        return parameter(field.element(x), precision);
    }

    /** Returns w^order as a series in t - x, for the parameter w that an elliptic point x rotates. */
    public FieldSeries ellipticParameter(long x, int order, int precision) {
        FieldElement point = field.element(x);
        FieldElement zero = field.element(0);
        FieldSeries ratio = solution(point, field.fraction(order + 1L, 2L * order), zero, precision)
                .divide(solution(point, field.fraction(order - 1L, 2L * order), zero, precision));
        FieldSeries power = field.polynomial(0, 1).toSeries(precision);
        for (int i = 0; i < order; i++) {
            power = power.multiply(ratio);
        }
        return power;
    }

    /** Returns the series in a solution e^exponent (1 + ...) at x; its linear term is given in case that is free. */
    private FieldSeries solution(FieldElement x, FieldElement exponent, FieldElement free, int precision) {
        // As a(e) e^2 F'' + b(e) F = 0 with a(0) nonzero.
        FieldVector squared = poles.multiply(poles).shift(x).coefficients();
        int zeros = squared.valuation();
        FieldVector a = squared.slice(zeros, zeros + squared.length());
        FieldVector b = potential
                .shift(x)
                .multiply(zeros == 0 ? field.polynomial(0, 0, 1) : field.polynomial(1))
                .coefficients(a.length());
        FieldVector exponents = field.range(0, precision).add(FieldVector.constant(exponent, precision));
        FieldVector falling = exponents.times(exponents.subtract(field.constant(1, precision)));
        FieldVector pivots = falling.scale(a.at(0)).add(FieldVector.constant(b.at(0), precision));
        int freeTerm = precision > 1 && pivots.at(1).isZero() ? 1 : 0;
        FieldVector inverses = pivots.with(0, 1).with(freeTerm, 1).inverses().scale(-1);
        // Term n of the equation pairs these with the earlier f_m and falling_m f_m, which alternate in one row.
        int span = a.length() - 1;
        FieldVector weights = FieldMatrix.ofColumns(field, List.of(a.slice(1, span + 1), b.slice(1, span + 1)))
                .flatten()
                .reverse();
        FieldMatrix.Builder history = new FieldMatrix.Builder(field, 1, 2 * (span + precision));
        FieldVector earlier = history.build().row(0);
        List<FieldElement> f = new ArrayList<>();
        for (int n = 0; n < precision; n++) {
            FieldElement known = weights.inner(earlier, 2 * n);
            f.add(n == 0 ? field.element(1) : n == freeTerm ? free : known.multiply(inverses.at(n)));
            history.set(0, 2 * (span + n), f.get(n).toVector(), 0, 1);
            history.set(0, 2 * (span + n) + 1, f.get(n).multiply(falling.at(n)).toVector(), 0, 1);
        }
        return FieldVector.of(field, f).toSeries();
    }
}
