package org.shimura.internal;

/**
 * Several steps of Euclid's algorithm, which take (u, v) to (au + bv, cu + dv). The entries of a row have opposite
 * signs, and all are below 2^31 in size. See Knuth, volume 2, algorithm 4.5.2 L.
 */
public record Leap(long a, long b, long c, long d) {
    public static final int LEADING_BITS = 61;

    /** Returns all the steps that the leading bits of u, and those of v in the same places, determine. */
    public static Leap of(long leadingU, long leadingV) {
        long u = leadingU;
        long v = leadingV;
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (v + c != 0 && v + d != 0) {
            long quotient = (u + a) / (v + c);
            if (quotient != (u + b) / (v + d) || Math.abs(b - quotient * d) > Integer.MAX_VALUE) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextV = u - quotient * v;
            a = c;
            b = d;
            u = v;
            c = nextC;
            d = nextD;
            v = nextV;
        }
        return new Leap(a, b, c, d);
    }

    public boolean isEmpty() {
        return b == 0;
    }
}
