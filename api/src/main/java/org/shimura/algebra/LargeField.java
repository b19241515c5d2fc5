package org.shimura.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A prime field of any size, as the kernels see it. A residue is {@link #width} limbs of {@link #LIMB_BITS} bits,
 * lowest first, and a vector is its residues end to end.
 */
public final class LargeField {
    /** Two limbs multiply with room for long sums. */
    public static final int LIMB_BITS = 52;

    private static final int MAX_BITS = 8192;

    private final BigInteger modulus;
    private final int width;
    private final long[] limbs;

    private LargeField(BigInteger modulus) {
        this.modulus = modulus;
        width = modulus.bitLength() / LIMB_BITS + 1;
        limbs = new long[width];
        cut(modulus, limbs, 0);
    }

    /**
     * Returns the field of an odd prime.
     *
     * @throws IllegalArgumentException if it is none, or has more than 8192 bits
     */
    public static LargeField of(BigInteger prime) {
        if (prime.bitLength() > MAX_BITS || prime.signum() <= 0 || !prime.testBit(0) || !prime.isProbablePrime(2)) {
            throw new IllegalArgumentException("the modulus is not an odd prime of at most " + MAX_BITS + " bits");
        }
        return new LargeField(prime);
    }

    public BigInteger modulus() {
        return modulus;
    }

    /** Returns the number of limbs of a residue. They have room for twice the modulus. */
    public int width() {
        return width;
    }

    /** Returns the vector of the residues of any integers. */
    public long[] reduce(List<BigInteger> integers) {
        long[] vector = new long[Math.multiplyExact(integers.size(), width)];
        for (int i = 0; i < integers.size(); i++) {
            cut(integers.get(i).mod(modulus), vector, i * width);
        }
        return vector;
    }

    private static void cut(BigInteger value, long[] target, int at) {
        byte[] bytes = value.toByteArray();
        for (int i = 0; i < (value.bitLength() + 7) / Byte.SIZE; i++) {
            long b = bytes[bytes.length - 1 - i] & 0xffL;
            int limb = at + Byte.SIZE * i / LIMB_BITS;
            int shift = Byte.SIZE * i % LIMB_BITS;
            target[limb] |= (b << shift) & ((1L << LIMB_BITS) - 1);
            if (b >>> (LIMB_BITS - shift) != 0) {
                target[limb + 1] |= b >>> (LIMB_BITS - shift);
            }
        }
    }

    /** Returns the entries of a vector as least nonnegative residues. */
    public List<BigInteger> lift(long[] vector) {
        List<BigInteger> values = new ArrayList<>();
        byte[] bytes = new byte[(width * LIMB_BITS + 7) / Byte.SIZE];
        for (int at = 0; at < vector.length; at += width) {
            for (int i = 0; i < bytes.length; i++) {
                int limb = Byte.SIZE * i / LIMB_BITS;
                int shift = Byte.SIZE * i % LIMB_BITS;
                long next = limb + 1 < width ? vector[at + limb + 1] : 0;
                bytes[bytes.length - 1 - i] = (byte) (vector[at + limb] >>> shift | next << (LIMB_BITS - shift));
            }
            values.add(new BigInteger(1, bytes));
        }
        return values;
    }

    /** Tells whether an array is a vector of residues. */
    public boolean holds(long[] vector) {
        long faults = vector.length % width;
        for (int at = 0; at + width <= vector.length; at += width) {
            long borrow = 0;
            for (int j = 0; j < width; j++) {
                faults |= vector[at + j] >>> LIMB_BITS;
                borrow = (borrow + vector[at + j] - limbs[j]) >> LIMB_BITS;
            }
            faults |= borrow + 1;
        }
        return faults == 0;
    }
}
