package org.shimura.core.hecke;

import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Diagonal;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.TaylorShift;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.curve.Endomorphism;
import org.shimura.core.curve.Quotient;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;

/**
 * The ordinary CM points at which an endomorphism and its conjugate give a known equation a node.
 *
 * @param equation Phi_p
 * @param element of level p, with r > 0
 */
public record Node(BivariatePolynomial equation, Endomorphism element) {
    /** Returns the endomorphisms of a prime level that give nodes. */
    public static List<Endomorphism> elements(Quotient quotient, int p) {
        return quotient.endomorphisms(p).stream()
                .filter(element ->
                        element.r() > 0 && !discriminants(quotient, element).isEmpty())
                .toList();
    }

    /** Returns the discriminants of the ordinary points that have an endomorphism. */
    static List<Long> discriminants(Quotient quotient, Endomorphism element) {
        return element.primitiveOrders().stream()
                .filter(d -> quotient.obstacle(d).isEmpty() && quotient.order(d) == 1)
                .toList();
    }

    /** Returns the least of the finite points, modulo a prime that splits in their ring class field. */
    public long point(FormsModulo forms) {
        Modulo mod = forms.mod();
        long[] points = new Diagonal(mod, mod.reduce(equation)).points(2, element.slope(mod));
        long[] poles = forms.product(forms.basis().all());
        return Arrays.stream(mod.kernels().roots(mod.field(), points))
                .filter(x -> mod.evaluate(poles, x) != 0)
                .findFirst()
                .orElseThrow(() -> new UnluckyPrimeException("there is no ordinary CM point to start from"));
    }

    /**
     * Returns the parameter that the endomorphisms of the point x rotate, as a series in e = t - x. If the branch is
     * Le + ce^2, the parameter is the projective one that starts e + c e^2 / (L - L^2).
     */
    long[] parameter(Modulo mod, TaylorForms taylor, long x, int length) {
        PrimeField field = mod.field();
        long[][] f = TaylorShift.of(mod, Modulo.transpose(TaylorShift.of(mod, mod.reduce(equation), x)), x);
        long slope = element.slope(mod);
        long cubic = mod.evaluate(new long[] {f[3][0], f[2][1], f[1][2], f[0][3]}, slope);
        long bend = mod.divide(cubic, mod.evaluate(mod.derivative(new long[] {f[2][0], f[1][1], f[0][2]}), slope));
        long second = mod.divide(bend, field.multiply(slope, field.subtract(slope, 1)));
        long[] w = taylor.parameter(x, length);
        return mod.divideSeries(w, mod.addMultiple(new long[] {1}, field.subtract(w[2], second), w), length);
    }
}
