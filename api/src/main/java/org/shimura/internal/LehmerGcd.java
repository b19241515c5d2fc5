package org.shimura.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** The gcd by {@link Leap}s that overwrite two arrays. BigInteger's own takes one bit at a time. */
public final class LehmerGcd {
    /** Up to this size BigInteger is as fast. */
    private static final int SMALL_BITS = 128;

    private static final long MASK = 0xFFFF_FFFFL;

    /** Words of 32 bits, lowest first, with u >= v. */
    private final int[] u;

    private final int[] v;
    private int length;

    private LehmerGcd(BigInteger larger, BigInteger smaller) {
        length = (larger.bitLength() + Integer.SIZE - 1) / Integer.SIZE;
        u = words(larger, length);
        v = words(smaller, length);
    }

    public static BigInteger of(BigInteger a, BigInteger b) {
        BigInteger larger = a.abs().max(b.abs());
        BigInteger smaller = a.abs().min(b.abs());
        while (smaller.bitLength() > SMALL_BITS) {
            // A division passes the quotient that was too large for a leap.
            LehmerGcd pair = new LehmerGcd(smaller, larger.mod(smaller));
            pair.descend();
            larger = pair.integer(pair.u);
            smaller = pair.integer(pair.v);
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

    private long leadingBits(int[] words) {
        int zeros = Integer.numberOfLeadingZeros(u[length - 1]);
        long top = (long) words[length - 1] << Integer.SIZE | (words[length - 2] & MASK);
        return (top << zeros | (words[length - 3] & MASK) >>> (Integer.SIZE - zeros))
                >>> (Long.SIZE - Leap.LEADING_BITS);
    }

    /** The two products have opposite signs and are below 2^63 - 2^32, and a carry is at most 2^31. */
    private void apply(long a, long b, long c, long d) {
        long nextU = 0;
        long nextV = 0;
        for (int i = 0; i < length; i++) {
            long x = u[i] & MASK;
            long y = v[i] & MASK;
            nextU = (nextU >> Integer.SIZE) + (a * x + b * y);
            nextV = (nextV >> Integer.SIZE) + (c * x + d * y);
            u[i] = (int) nextU;
            v[i] = (int) nextV;
        }
    }

    private static int[] words(BigInteger value, int length) {
        byte[] bytes = value.toByteArray();
        ByteBuffer padded = ByteBuffer.allocate(Integer.BYTES * (length + 1));
        padded.put(padded.capacity() - bytes.length, bytes);
        int[] words = new int[length];
        for (int i = 0; i < length; i++) {
            words[i] = padded.getInt(Integer.BYTES * (length - i));
        }
        return words;
    }

    private BigInteger integer(int[] words) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * length);
        for (int i = length - 1; i >= 0; i--) {
            bytes.putInt(words[i]);
        }
        return new BigInteger(1, bytes.array());
    }
}
