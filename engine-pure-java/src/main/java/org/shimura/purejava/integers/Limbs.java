package org.shimura.purejava.integers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** Natural numbers as limbs of a whole number of bytes below 8, most significant first. */
record Limbs(int bits) {
    /** The limbs of the matrix products, whose spare bits let many products add up in 128. */
    static final Limbs WIDE = new Limbs(56);

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    int count(BigInteger value) {
        return (value.bitLength() + bits - 1) / bits;
    }

    /** Returns the limbs of a value, padded to a count that is at least {@link #count}. */
    long[] of(BigInteger value, int count) {
        byte[] minimal = value.toByteArray();
        byte[] bytes = buffer(count);
        System.arraycopy(minimal, 0, bytes, bytes.length - minimal.length, minimal.length);
        long[] limbs = new long[count];
        for (int i = 0; i < count; i++) {
            limbs[i] = (long) WORD.get(bytes, i * (bits / Byte.SIZE)) & ((1L << bits) - 1);
        }
        return limbs;
    }

    BigInteger toBigInteger(long[] limbs) {
        byte[] bytes = buffer(limbs.length);
        for (int i = limbs.length - 1; i >= 0; i--) {
            WORD.set(bytes, i * (bits / Byte.SIZE), limbs[i]);
        }
        return new BigInteger(1, bytes);
    }

    /** The first limb takes a whole word. */
    private byte[] buffer(int count) {
        return new byte[(count - 1) * (bits / Byte.SIZE) + Long.BYTES];
    }
}
