package org.shimura.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.internal.Limbs;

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
        limbs = Limbs.of(modulus, LIMB_BITS, width);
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
            System.arraycopy(Limbs.of(integers.get(i).mod(modulus), LIMB_BITS, width), 0, vector, i * width, width);
        }
        return vector;
    }

    /** Returns the entries of a vector as least nonnegative residues. */
    public List<BigInteger> lift(long[] vector) {
        List<BigInteger> values = new ArrayList<>();
        for (int at = 0; at < vector.length; at += width) {
            values.add(Limbs.join(vector, at, width, LIMB_BITS));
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
