package org.shimura.core.arithmetic;

import java.util.Arrays;

/** f(x) to f(x + a), by one convolution: with coefficients scaled by factorials, the shift is exp(a d/dx). */
public final class TaylorShift {
    private TaylorShift() {}

    public static long[] of(Modulo mod, long[] f, long a) {
        return of(mod, new long[][] {f}, a)[0];
    }

    /** Shifts each row of a rectangular array. */
    public static long[][] of(Modulo mod, long[][] rows, long a) {
        long[] factorials = mod.factorials(rows[0].length);
        long[] inverses = mod.inverses(factorials);
        long[][] scaled = new long[rows.length][];
        Arrays.setAll(scaled, i -> Modulo.reverse(mod.pointwise(rows[i], factorials)));
        long[][] shifted = mod.kernels().multiplySeries(mod.field(), scaled, exponential(mod, a, inverses));
        Arrays.setAll(shifted, i -> mod.pointwise(Modulo.reverse(shifted[i]), inverses));
        return shifted;
    }

    /** Returns the series exp(ax), given the inverse factorials. */
    public static long[] exponential(Modulo mod, long a, long[] inverseFactorials) {
        return mod.pointwise(inverseFactorials, mod.powers(a, inverseFactorials.length));
    }
}
