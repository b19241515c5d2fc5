package org.shimura.internal;

import java.math.BigInteger;

/** The gcd by {@link Leap}s that overwrite two arrays. BigInteger's own takes one bit at a time. */
public final class LehmerGcd {
    /** Up to this size BigInteger is as fast. */
    private static final int SMALL_BITS = 128;

    private static final long MASK = 0xFFFF_FFFFL;

    /** Words of 32 bits, lowest first, with u >= v. */
    private final long[] u;

    private final long[] v;
    private int length;

    private LehmerGcd(BigInteger larger, BigInteger smaller) {
        length = Limbs.count(larger, Integer.SIZE);
        u = Limbs.of(larger, Integer.SIZE, length);
        v = Limbs.of(smaller, Integer.SIZE, length);
    }

    public static BigInteger of(BigInteger a, BigInteger b) {
        BigInteger larger = a.abs().max(b.abs());
        BigInteger smaller = a.abs().min(b.abs());
        while (smaller.bitLength() > SMALL_BITS) {
            // A division passes the quotient that was too large for a leap.
            LehmerGcd pair = new LehmerGcd(smaller, larger.mod(smaller));
            pair.descend();
            larger = Limbs.join(pair.u, 0, pair.length, Integer.SIZE);
            smaller = Limbs.join(pair.v, 0, pair.length, Integer.SIZE);
        }
        return larger.gcd(smaller);
    }

    private void descend() {
        while (length > 2) {
            Leap leap = Leap.of(leadingBits(u), leadingBits(v));
            if (leap.isEmpty()) {
                return;
            }
            apply(leap.a(), leap.b(), leap.c(), leap.d());
            while (u[length - 1] == 0) {
                length--;
            }
        }
    }

    private long leadingBits(long[] words) {
        int zeros = Long.numberOfLeadingZeros(u[length - 1]) - Integer.SIZE;
        long top = words[length - 1] << Integer.SIZE | words[length - 2];
        return (top << zeros | words[length - 3] >>> (Integer.SIZE - zeros)) >>> (Long.SIZE - Leap.LEADING_BITS);
    }

    /** The two products have opposite signs and are below 2^63 - 2^32, and a carry is at most 2^31. */
    private void apply(long a, long b, long c, long d) {
        long nextU = 0;
        long nextV = 0;
        for (int i = 0; i < length; i++) {
            nextU = (nextU >> Integer.SIZE) + (a * u[i] + b * v[i]);
            nextV = (nextV >> Integer.SIZE) + (c * u[i] + d * v[i]);
            u[i] = nextU & MASK;
            v[i] = nextV & MASK;
        }
    }
}
