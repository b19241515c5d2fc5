package org.shimura.purejava.resultants;

import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.math.multimodular.SignedMontgomery;

/**
 * Many Sylvester determinants modulo one prime, by Euclid's algorithm without divisions.
 */
public final class SylvesterDeterminants {
    private final PrimeField field;
    private final SignedMontgomery ring;
    private final long one;

    private SylvesterDeterminants(PrimeField field) {
        this.field = field;
        ring = new SignedMontgomery(field);
        one = ring.encode(1);
    }

    /** The inner step of {@code CollinsResultants}. */
    public static long[] of(PrimeField field, long[][] left, long[][] right, int[] is, int[] js) {
        return new SylvesterDeterminants(field).of(left, right, is, js);
    }

    /** Takes one inversion for all (Montgomery's trick). */
    private long[] of(long[][] left, long[][] right, int[] is, int[] js) {
        for (long[][] side : List.of(left, right)) {
            for (long[] f : side) {
                Arrays.setAll(f, i -> ring.encode(f[i]));
            }
        }
        long[] values = new long[is.length];
        long[] denominators = new long[is.length];
        long product = one;
        for (int i = 0; i < values.length; i++) {
            Interruption.check();
            Fraction determinant = euclid(left[is[i]].clone(), right[js[i]].clone());
            values[i] = ring.multiply(determinant.numerator(), product);
            denominators[i] = determinant.denominator();
            product = ring.multiply(product, denominators[i]);
        }
        long inverse = field.inverse(ring.decode(product));
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] = ring.normalize(ring.multiply(values[i], inverse));
            inverse = ring.multiply(inverse, denominators[i]);
        }
        return values;
    }

    private record Fraction(long numerator, long denominator) {}

    /**
     * With degrees {@code m >= n} and l = b[n], the step a' = l a - a[m] z^(m - n) b gives Res(a, b) = (-1)^n Res(a',
     * b) / l^(n - 1). The power is built up lazily: l joins {@code scale}, which joins the denominator each time that
     * the smaller degree drops to a positive value.
     */
    private Fraction euclid(long[] f, long[] g) {
        long[] a = f;
        long[] b = g;
        int m = a.length - 1;
        int n = b.length - 1;
        long numerator = one;
        long denominator = one;
        long scale = one;
        while (true) {
            if (m < n) {
                long[] shorter = a;
                a = b;
                b = shorter;
                int degree = m;
                m = n;
                n = degree;
                numerator = (m & n & 1) == 0 ? numerator : -numerator;
                denominator = n == 0 ? denominator : ring.multiply(denominator, scale);
            }
            if (n == 0) {
                for (int i = 0; i < m; i++) {
                    numerator = ring.multiply(numerator, b[0]);
                }
                return new Fraction(numerator, denominator);
            }
            if (b[n] == 0) {
                numerator = ring.multiply(numerator, a[m]);
                n--;
                denominator = n == 0 ? denominator : ring.multiply(denominator, scale);
            } else if (m > n) {
                scale = ring.multiply(scale, cancelTwoTerms(a, m, b, n));
                m -= 2;
            } else {
                for (int i = 0; i < n; i++) {
                    a[i] = ring.combine(b[n], a[i], -a[n], b[i], 0, 0);
                }
                scale = ring.multiply(scale, b[n]);
                numerator = (n & 1) == 0 ? numerator : -numerator;
                m--;
            }
        }
    }

    /** Takes two steps in one pass, and returns l^2. */
    private long cancelTwoTerms(long[] a, int m, long[] b, int n) {
        long square = ring.multiply(b[n], b[n]);
        long upper = -ring.multiply(b[n], a[m]);
        long lower = ring.combine(a[m], b[n - 1], -b[n], a[m - 1], 0, 0);
        int shift = m - n - 1;
        for (int i = 0; i < shift; i++) {
            a[i] = ring.multiply(square, a[i]);
        }
        long below = 0;
        for (int i = 0; i < n; i++) {
            long term = b[i];
            a[shift + i] = ring.combine(square, a[shift + i], upper, below, lower, term);
            below = term;
        }
        return square;
    }
}
