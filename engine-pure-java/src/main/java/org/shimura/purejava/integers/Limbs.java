package org.shimura.purejava.integers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** Natural numbers in base 2^56, most significant limb first. The spare bits let many products add up in 128. */
final class Limbs {
    static final int BITS = 56;
    static final long MASK = (1L << BITS) - 1;

    private static final int BYTES = BITS / Byte.SIZE;
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private Limbs() {}

    static int count(BigInteger value) {
        return (value.bitLength() + BITS - 1) / BITS;
    }

    /** Returns the limbs of a value, padded to a count that is at least {@link #count}. */
    static long[] of(BigInteger value, int count) {
        byte[] minimal = value.toByteArray();
        byte[] bytes = new byte[count * BYTES + 1];
        System.arraycopy(minimal, 0, bytes, bytes.length - minimal.length, minimal.length);
        long[] limbs = new long[count];
        for (int i = 0; i < count; i++) {
            limbs[i] = (long) WORD.get(bytes, i * BYTES) & MASK;
        }
        return limbs;
    }

    static BigInteger toBigInteger(long[] limbs) {
        byte[] bytes = new byte[limbs.length * BYTES + 1];
        for (int i = limbs.length - 1; i >= 0; i--) {
            WORD.set(bytes, i * BYTES, limbs[i]);
        }
        return new BigInteger(1, bytes);
    }
}
