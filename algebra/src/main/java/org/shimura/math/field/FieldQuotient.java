package org.shimura.math.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Integers;

/** The residues modulo a monic polynomial f of degree n from 1 up, with Barrett's reduction. */
public final class FieldQuotient {
    /** Below these degrees, in a word field and in any other, a division is the faster. */
    private static final int BARRETT_IN_WORDS = 64;

    private static final int BARRETT = 4;

    private final FieldPolynomial f;
    private final int n;
    private final int barrett;
    private final FieldPolynomial reciprocal;

    public FieldQuotient(FieldPolynomial f) {
        this.f = f;
        barrett = f.field.isWord() ? BARRETT_IN_WORDS : BARRETT;
        n = f.degree();
        reciprocal = FieldSeries.reciprocal(f.reverse(n), n);
    }

    /** Returns the first n terms of g / f at infinity, for a residue g. */
    FieldVector expansion(FieldPolynomial g) {
        return g.reverse(n - 1).toSeries(n).multiply(reciprocal).terms();
    }

    public FieldPolynomial multiply(FieldPolynomial g, FieldPolynomial h) {
        Interruption.check();
        FieldPolynomial product = g.multiply(h);
        if (product.degree() < n + barrett) {
            return product.degree() < n ? product : product.remainder(f);
        }
        FieldVector top = product.coefficients().slice(n, product.degree() + 1).reverse();
        FieldVector quotient = top.toSeries().multiply(reciprocal).terms().reverse();
        return product.coefficients(n)
                .subtract(quotient.slice(0, n).toSeries().multiply(f).terms())
                .toPolynomial();
    }

    /** Returns the map from g to g(h), made for about so many uses, by Brent and Kung's baby steps and giant steps. */
    public UnaryOperator<FieldPolynomial> substitution(FieldPolynomial h, int uses) {
        FiniteField field = f.field;
        int stride = (int) Math.min(n, Integers.sqrt((n + 1L) * uses)) + 1;
        List<FieldVector> powers = new ArrayList<>();
        FieldPolynomial power = field.polynomial(1);
        for (; powers.size() < stride; power = multiply(power, h)) {
            powers.add(power.coefficients(n));
        }
        FieldMatrix babies = FieldMatrix.ofColumns(field, powers);
        FieldPolynomial giant = power;
        return g -> {
            FieldMatrix sums = g.coefficients()
                    .reshape((g.degree() + stride) / stride, stride)
                    .multiplyTransposed(babies);
            FieldPolynomial value = field.polynomial();
            for (int i = sums.height() - 1; i >= 0; i--) {
                value = multiply(value, giant).add(sums.row(i).toPolynomial());
            }
            return value;
        };
    }

    /** Raises a residue to a positive power, by sliding windows of up to 4 bits. */
    public FieldPolynomial power(FieldPolynomial g, BigInteger exponent) {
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
