package org.shimura.purejava.modular;

import java.util.Arrays;
import java.util.Optional;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.modular.TabulatedField.Multiplier;

/**
 * Euclid's algorithm on a pair (a, b), in quadratic time. A step replaces it by (b, sa - qb), where the scalar s spares
 * the inversion if q is linear. Coefficients other than the leading ones are left unreduced.
 */
final class PolynomialEuclid {
    private final TabulatedField modulus;
    private final PrimeField field;
    private long[] a;
    private long[] b;
    private int aLength;
    private int bLength;

    /** The s and q of the last step. */
    private long scalar = 1;

    private long[] quotient = {};

    private PolynomialEuclid(TabulatedField modulus, long[] f, long[] g) {
        this.modulus = modulus;
        field = modulus.field;
        a = f.clone();
        b = g.clone();
        aLength = Vectors.degree(f) + 1;
        bLength = Vectors.degree(g) + 1;
    }

    static long[] gcd(TabulatedField modulus, long[] f, long[] g) {
        PolynomialEuclid pair = new PolynomialEuclid(modulus, f, g);
        while (pair.bLength > 0) {
            pair.step();
        }
        int length = pair.aLength;
        return length == 0 ? new long[0] : modulus.scale(pair.a, length, modulus.field.inverse(pair.a[length - 1]));
    }

    /** With r = sa - qb, Res(a, b) = (-1)^(deg a deg b) lc(b)^(deg a - deg r) Res(b, r) / s^(deg b). */
    static long resultant(TabulatedField modulus, long[] f, long[] g) {
        PrimeField field = modulus.field;
        PolynomialEuclid pair = new PolynomialEuclid(modulus, f, g);
        if (pair.aLength == 0 || pair.bLength == 0) {
            return 0;
        }
        long numerator = 1;
        long denominator = 1;
        long scalars = 1;
        while (pair.bLength > 1) {
            int m = pair.aLength - 1;
            int n = pair.bLength - 1;
            long leading = pair.b[n];
            pair.step();
            if (pair.bLength == 0) {
                return 0;
            }
            int degree = pair.bLength - 1;
            numerator = field.multiply(
                    (m & n & 1) == 0 ? numerator : field.negate(numerator), field.pow(leading, m - degree));
            // Each s joins the denominator once for every degree that b loses from now on.
            scalars = field.multiply(scalars, pair.scalar);
            for (int lost = degree; lost < n; lost++) {
                denominator = field.multiply(denominator, scalars);
            }
        }
        return field.divide(field.multiply(numerator, field.pow(pair.b[0], pair.aLength - 1)), denominator);
    }

    static Optional<long[]> inverse(TabulatedField modulus, long[] f, long[] m) {
        PolynomialEuclid pair = new PolynomialEuclid(modulus, m, new PolynomialDivision(modulus, m).remainder(f));
        // Modulo m, a = uf and b = vf.
        long[] u = {};
        long[] v = {1};
        while (pair.bLength > 1) {
            pair.step();
            long[] next = Arrays.copyOf(u, v.length + pair.quotient.length - 1);
            pair.follow(next, v);
            u = v;
            v = next;
        }
        return pair.bLength == 0
                ? Optional.empty()
                : Optional.of(modulus.scale(v, v.length, modulus.field.inverse(pair.b[0])));
    }

    private void step() {
        Interruption.check();
        int gap = aLength - bLength;
        if (bLength > 1 && (gap == 0 || gap == 1)) {
            long leading = b[bLength - 1];
            long top = gap == 0 ? 0 : a[bLength];
            long next = field.subtract(
                    field.multiply(leading, field.reduce(a[bLength - 1])),
                    field.multiply(top, field.reduce(b[bLength - 2])));
            scalar = field.multiply(leading, leading);
            quotient = new long[] {next, field.multiply(leading, top)};
            subtractLinearMultiple(a, b, bLength - 1);
        } else {
            long[] dividend = modulus.scale(a, aLength, 1);
            PolynomialDivision divisor = new PolynomialDivision(modulus, modulus.scale(b, bLength, 1));
            scalar = 1;
            quotient = divisor.quotient(dividend);
            a = Arrays.copyOf(divisor.remainder(dividend, quotient), bLength - 1);
        }
        long[] rest = a;
        a = b;
        aLength = bLength;
        b = rest;
        do {
            bLength--;
        } while (bLength > 0 && reduceLeading() == 0);
    }

    private long reduceLeading() {
        b[bLength - 1] = field.reduce(b[bLength - 1]);
        return b[bLength - 1];
    }

    /** Replaces u, which has the length of qv, by su - qv. */
    private void follow(long[] u, long[] v) {
        if (quotient.length == 2) {
            subtractLinearMultiple(u, Arrays.copyOf(v, u.length), u.length);
        } else {
            long[] product = Multiplication.full(modulus, quotient, modulus.scale(v, v.length, 1));
            for (int i = 0; i < u.length; i++) {
                u[i] = field.reduce(u[i]) - product[i];
            }
        }
    }

    /** Replaces the first terms of u by those of su - qv. Three lazy products are below 3.81p < 2^63. */
    private void subtractLinearMultiple(long[] u, long[] v, int terms) {
        Multiplier s = modulus.multiplier(scalar);
        Multiplier constant = modulus.multiplier(quotient[0]);
        Multiplier linear = modulus.multiplier(quotient[1]);
        long previous = 0;
        for (int i = 0; i < terms; i++) {
            long current = v[i];
            u[i] = s.lazy(u[i]) - constant.lazy(current) - linear.lazy(previous);
            previous = current;
        }
    }
}
