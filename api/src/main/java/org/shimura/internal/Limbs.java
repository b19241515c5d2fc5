package org.shimura.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Integers as limbs, lowest first. A limb has up to 56 bits, so that it lies within a word of bytes, or just 64. */
public final class Limbs {
    private Limbs() {}

    /** Returns the number of limbs in a natural number. */
    public static int count(BigInteger value, int bits) {
        return (value.bitLength() + bits - 1) / bits;
    }

    public static long[] of(BigInteger value, int bits) {
        return of(value, bits, count(value, bits));
    }

    /** Returns the two's complement in a number of limbs that has room for it. */
    public static long[] of(BigInteger value, int bits, int count) {
        byte[] minimal = value.toByteArray();
        byte[] bytes = new byte[size(bits, count)];
        Arrays.fill(bytes, 0, bytes.length - minimal.length, (byte) (value.signum() >> 1));
        ByteBuffer words = ByteBuffer.wrap(bytes).put(bytes.length - minimal.length, minimal);
        long[] limbs = new long[count];
        for (int i = 0; i < count; i++) {
            long bit = (long) i * bits;
            limbs[i] = (words.getLong(place(bytes.length, bit)) >>> (bit & 7)) & (-1L >>> (Long.SIZE - bits));
        }
        return limbs;
    }

    /** Returns the natural number that a range of limbs stands for. */
    public static BigInteger join(long[] limbs, int from, int count, int bits) {
        ByteBuffer words = ByteBuffer.allocate(size(bits, count));
        long below = 0;
        for (int i = 0; i < count; i++) {
            long bit = (long) i * bits;
            int shift = (int) (bit & 7);
            // A limb shares its lowest byte with the top of the one before it.
            long shared = shift == 0 ? 0 : below >>> (bits - shift);
            below = limbs[from + i];
            words.putLong(place(words.capacity(), bit), below << shift | shared);
        }
        return new BigInteger(1, words.array());
    }

    private static int size(int bits, int count) {
        return Math.toIntExact((long) count * bits / Byte.SIZE + Long.BYTES);
    }

    private static int place(int size, long bit) {
        return size - Long.BYTES - (int) (bit >> 3);
    }
}
