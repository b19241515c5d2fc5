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
 * not depend on the point. These are the modified Serre derivatives of Rodriguez Villegas and Zagier: for a form g_0
 * (t')^h, they are g_(m+1) = g_m' + (h + m) sigma g_m + m (m + 2h - 1) phi g_(m-1) / 2, where phi = -(2Q + sigma' +
 * sigma^2 / 2).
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

    /**
     * R_(m+1) = step R_m' + twist R_m + m (m + 2h - 1) curvature R_(m-1) / 2. These repeat with the period, except that
     * each period adds the drift to the twist.
     */
    private record Recurrence(
            FieldPolynomial step, FieldPolynomial twist, FieldPolynomial drift, FieldPolynomial curvature) {}

    /**
     * A factor (t - a)^exponent of a form on a cover. At infinity it is 1.
     *
     * @param point the elliptic point a
     * @param exponent a fraction
     */
    public record Power(FieldPoint point, FieldElement exponent) {}

    /**
     * The Taylor coefficients of a form r(t) c, where c is f_(2h,0) times some powers. Coefficient m is c times
     * numerator m, over the product of the first m steps.
     *
     * @param numerators R_0 = r, R_1, R_2 / 2!, ...
     * @param steps they repeat, and depend only on the weight and on the points of the powers
     */
    public record Coefficients(List<FieldPolynomial> numerators, List<FieldPolynomial> steps) {}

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

    /** Returns the first coefficients of r(t) f_(2h,0) times some powers, at distinct points. */
    public Coefficients coefficients(int h, FieldPolynomial r, List<Power> powers, int count) {
        int period = forms.basis().period() / 2;
        List<Recurrence> recurrences = new ArrayList<>();
        for (int m = 0; m < period; m++) {
            recurrences.add(recurrence(h, m, powers));
        }
        FieldVector shares = field.range(1, count).inverses();
        FieldVector curvatures = shares.times(field.range(2 * h - 1, count)).scale(field.fraction(1, 2));
        List<FieldPolynomial> terms = new ArrayList<>(List.of(field.polynomial(), r));
        for (int m = 0; m + 1 < count; m++) {
            Recurrence next = recurrences.get(m % period);
            FieldElement share = shares.at(m);
            FieldPolynomial twist = powers.isEmpty() ? next.twist : next.twist.addMultiple(m / period, next.drift);
            FieldPolynomial last = terms.get(m + 1);
            terms.add(FieldPolynomial.sumOfProducts(
                    new FieldPolynomial[] {
                        next.step.scale(share), twist.scale(share), next.curvature.scale(curvatures.at(m))
                    },
                    new FieldPolynomial[] {last.derivative(), last, terms.get(m)}));
        }
        return new Coefficients(
                terms.subList(1, count + 1),
                recurrences.stream().map(Recurrence::step).toList());
    }

    /**
     * The loci that E_2k does not gain, for k = h + m, are those whose order divides k. They drop out of k sigma -
     * E'/E, and E gained them a step earlier, so the divisions are exact. The point of a power is gained at every step.
     */
    private Recurrence recurrence(int h, int m, List<Power> powers) {
        FormBasis basis = forms.basis();
        int weight = 2 * (h + m);
        FieldPolynomial twist = sigma.scale(h + m);
        for (int g = 0; g < logDerivatives.size(); g++) {
            twist = twist.addMultiple(-basis.exponent(g, weight), logDerivatives.get(g));
        }
        FieldPolynomial drift = field.polynomial();
        for (Power power : powers) {
            if (power.point.coordinate().isPresent()) {
                int order = power.point.order(forms);
                FieldPolynomial rest = poles.quotient(power.point.linearForm(field));
                int surplus = EllipticLocus.pole(order, weight) - EllipticLocus.pole(order, 2 * h) - m;
                twist = twist.addMultiple(power.exponent.add(surplus), rest);
                drift = drift.addMultiple(EllipticLocus.pole(order, basis.period()) - basis.period() / 2, rest);
            }
        }
        FieldPolynomial step = step(weight, powers);
        FieldPolynomial others = poles.quotient(step);
        FieldPolynomial before = step(weight + basis.period() - 2, powers);
        return new Recurrence(
                step,
                twist.quotient(others),
                drift.quotient(others),
                phi.multiply(before).quotient(others));
    }

    private FieldPolynomial step(int weight, List<Power> powers) {
        FieldPolynomial step = forms.product(forms.basis().addedLoci(weight));
        for (Power power : powers) {
            if (power.point
                    .coordinate()
                    .filter(a -> !forms.product(forms.basis().addedLoci(weight))
                            .evaluate(a)
                            .isZero())
                    .isPresent()) {
                step = step.multiply(power.point.linearForm(field));
            }
        }
        return step;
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
