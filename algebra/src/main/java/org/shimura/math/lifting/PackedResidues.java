package org.shimura.math.lifting;

import org.shimura.math.field.FieldVector;

/** Residues at rest, in 6 bytes each if they fit in 48 bits, and otherwise in 8. */
final class PackedResidues {
    private static final int SHORT_BITS = Integer.SIZE + Character.SIZE;

    private final int[] low;
    private final char[] middle;
    private final char[] high;

    /** Packs a range of a vector. */
    PackedResidues(FieldVector vector, int from, int to) {
        low = new int[to - from];
        middle = new char[low.length];
        high = new char[vector.field().characteristic() >> SHORT_BITS == 0 ? 0 : low.length];
        for (int i = 0; i < low.length; i++) {
            long residue = vector.get(from + i);
            low[i] = (int) residue;
            middle[i] = (char) (residue >> Integer.SIZE);
        }
        for (int i = 0; i < high.length; i++) {
            high[i] = (char) (vector.get(from + i) >> SHORT_BITS);
        }
    }

    static int bytesEach(int bits) {
        return (bits <= SHORT_BITS ? SHORT_BITS : Long.SIZE) / Byte.SIZE;
    }

    long[] unpack() {
        long[] residues = new long[low.length];
        for (int i = 0; i < low.length; i++) {
            residues[i] = Integer.toUnsignedLong(low[i]) | (long) middle[i] << Integer.SIZE;
        }
        for (int i = 0; i < high.length; i++) {
            residues[i] |= (long) high[i] << SHORT_BITS;
        }
        return residues;
    }
}
