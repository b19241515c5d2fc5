package org.shimura.core.arithmetic;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;

/** Between a polynomial and the power sums of its roots, modulo a prime above its degree. */
public final class PowerSums {
    private PowerSums() {}

    /** Returns the first sums, from exponent 0 on: the series rev(f') / rev(f), for f with a nonzero last entry. */
    public static long[] of(Modulo mod, long[] f, int count) {
        return mod.divideSeries(Modulo.reverse(mod.derivative(f)), Modulo.reverse(f), count);
    }

    /** Returns the monic polynomial of degree n with the power sums of exponents 0 to n, by Newton's identities. */
    public static long[] polynomial(Modulo mod, long[] sums) {
        PrimeField field = mod.field();
        int n = sums.length - 1;
        long[] integers = new long[n];
        Arrays.setAll(integers, i -> i + 1);
        long[] reciprocals = mod.inverses(integers);
        long[] f = new long[n + 1];
        f[n] = 1;
        for (int k = 1; k <= n; k++) {
            f[n - k] = field.negate(field.multiply(field.dot(f, n - k + 1, sums, 1, k), reciprocals[k - 1]));
        }
        return f;
    }

    /** Returns the characteristic polynomial of z in F[x] / (f), by Shoup's baby steps and giant steps; f is monic. */
    public static long[] characteristicPolynomial(Modulo mod, long[] z, long[] f) {
        int n = f.length - 1;
        long[] reciprocal = mod.kernels().inverseSeries(mod.field(), Modulo.reverse(f), 2 * n);
        int stride = (int) Integers.sqrt(n) + 1;
        long[][] babies = new long[stride][];
        long[] giant = {1};
        for (int i = 0; i < stride; i++) {
            babies[i] = giant;
            giant = remainder(mod, mod.multiply(giant, z), f, reciprocal);
        }
        // The trace form after each giant step: its values at 1, x, ..., x^(n - 1).
        long[] reversedGiant = Modulo.reverse(Arrays.copyOf(giant, n));
        long[] form = of(mod, f, n);
        long[] sums = new long[n + 1];
        for (int start = 0; start <= n; start += stride) {
            for (int i = 0; i < stride && start + i <= n; i++) {
                sums[start + i] = mod.field().dot(form, babies[i]);
            }
            long[] numerator = mod.multiplySeries(form, Modulo.reverse(f), n);
            long[] extended = mod.multiplySeries(numerator, reciprocal, 2 * n - 1);
            form = Arrays.copyOfRange(mod.multiplySeries(extended, reversedGiant, 2 * n - 1), n - 1, 2 * n - 1);
        }
        return polynomial(mod, sums);
    }

    /** Barrett's reduction of a product of two residues modulo f. */
    private static long[] remainder(Modulo mod, long[] product, long[] f, long[] reciprocal) {
        int n = f.length - 1;
        long[] padded = Arrays.copyOf(product, 2 * n);
        long[] quotient = Modulo.reverse(mod.multiplySeries(Modulo.reverse(padded), reciprocal, n));
        return mod.subtract(Arrays.copyOf(padded, n), mod.multiplySeries(quotient, f, n));
    }
}
