package org.shimura.math.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Integers;

/** The residues modulo a monic polynomial f of degree n from 1 up, with Barrett's reduction. */
final class FieldQuotient {
    /** Below this degree, long division is the faster. */
    private static final int BARRETT = 4;

    private final FieldPolynomial f;
    private final int n;
    private final FieldPolynomial reciprocal;

    FieldQuotient(FieldPolynomial f) {
        this.f = f;
        n = f.degree();
        reciprocal = FieldSeries.reciprocal(f.reverse(n), n);
    }

    /** Returns the first n terms of g / f at infinity, for a residue g. */
    FieldVector expansion(FieldPolynomial g) {
        return g.reverse(n - 1).toSeries(n).multiply(reciprocal).terms();
    }

    FieldPolynomial multiply(FieldPolynomial g, FieldPolynomial h) {
        FieldPolynomial product = g.multiply(h);
        if (product.degree() < n + BARRETT) {
            return product.degree() < n ? product : product.remainder(f);
        }
        FieldVector top = product.coefficients().slice(n, product.degree() + 1).reverse();
        FieldVector quotient = top.toSeries().multiply(reciprocal).terms().reverse();
        return product.coefficients(n)
                .subtract(quotient.slice(0, n).toSeries().multiply(f).terms())
                .toPolynomial();
    }

    /** Returns each polynomial, of degree up to n, at a residue, by Brent and Kung's baby steps and giant steps. */
    List<FieldPolynomial> compose(List<FieldPolynomial> outer, FieldPolynomial inner) {
        FiniteField field = f.field;
        int stride = (int) Integers.sqrt((n + 1L) * outer.size()) + 1;
        int giants = n / stride + 1;
        List<FieldVector> babies = new ArrayList<>();
        FieldPolynomial giant = field.polynomial(1);
        for (; babies.size() < stride; giant = multiply(giant, inner)) {
            babies.add(giant.coefficients(n));
        }
        List<FieldPolynomial> values = new ArrayList<>();
        for (FieldPolynomial g : outer) {
            List<FieldVector> pieces = new ArrayList<>();
            for (int i = 0; i < giants; i++) {
                pieces.add(g.coefficients(giants * stride).slice(i * stride, (i + 1) * stride));
            }
            FieldMatrix sums = FieldMatrix.ofRows(field, pieces).multiply(FieldMatrix.ofRows(field, babies));
            FieldPolynomial value = field.polynomial();
            for (int i = giants - 1; i >= 0; i--) {
                value = multiply(value, giant).add(sums.row(i).toPolynomial());
            }
            values.add(value);
        }
        return values;
    }

    /** Raises a residue to a positive power, by sliding windows of up to 4 bits. */
    FieldPolynomial power(FieldPolynomial g, BigInteger exponent) {
        int window = g.degree() <= 1 || exponent.bitLength() < 32 ? 1 : 4;
        List<FieldPolynomial> odd = new ArrayList<>(List.of(g));
        FieldPolynomial square = window == 1 ? g : multiply(g, g);
        while (odd.size() < 1 << (window - 1)) {
            odd.add(multiply(odd.get(odd.size() - 1), square));
        }
        FieldPolynomial power = f.field.polynomial(1);
        for (int top = exponent.bitLength(); top > 0; ) {
            Interruption.check();
            int bottom = exponent.testBit(top - 1) ? Math.max(0, top - window) : top - 1;
            while (bottom < top - 1 && !exponent.testBit(bottom)) {
                bottom++;
            }
            int digit = 0;
            for (; top > bottom; top--) {
                power = multiply(power, power);
                digit = 2 * digit + (exponent.testBit(top - 1) ? 1 : 0);
            }
            power = digit == 0 ? power : multiply(power, odd.get(digit / 2));
        }
        return power;
    }
}
