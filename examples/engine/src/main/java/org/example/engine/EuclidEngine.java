package org.example.engine;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engine;
import org.shimura.engine.ForwardingEngine;

/** Has its own gcd of polynomials modulo a prime, and leaves the rest to another engine. */
final class EuclidEngine extends ForwardingEngine {
    static final String NAME = "euclid";

    EuclidEngine(Engine delegate) {
        super(delegate);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String version() {
        return "1.0";
    }

    @Override
    public long[] gcd(PrimeField field, long[] f, long[] g) {
        long[] a = trimmed(f);
        long[] b = trimmed(g);
        while (b.length > 0) {
            long[] remainder = divideWithRemainder(field, a, b)[1];
            a = b;
            b = remainder;
        }
        long scale = a.length == 0 ? 0 : field.inverse(a[a.length - 1]);
        return Arrays.stream(a).map(c -> field.multiply(c, scale)).toArray();
    }

    /** Arguments may end in zeros, and results must not. */
    private static long[] trimmed(long[] f) {
        int length = f.length;
        while (length > 0 && f[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(f, length);
    }
}
