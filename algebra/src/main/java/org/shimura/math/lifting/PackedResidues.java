package org.shimura.math.lifting;

/** Natural numbers at rest, in 6 bytes each if they fit in 48 bits, and otherwise in 8. */
final class PackedResidues {
    private static final int SHORT_BITS = Integer.SIZE + Character.SIZE;

    private final int[] low;
    private final char[] middle;
    private final char[] high;

    /** Packs a range of numbers that are below a bound. */
    PackedResidues(long[] values, int from, int to, long bound) {
        low = new int[to - from];
        middle = new char[low.length];
        high = new char[bound >> SHORT_BITS == 0 ? 0 : low.length];
        for (int i = 0; i < low.length; i++) {
            low[i] = (int) values[from + i];
            middle[i] = (char) (values[from + i] >> Integer.SIZE);
        }
        for (int i = 0; i < high.length; i++) {
            high[i] = (char) (values[from + i] >> SHORT_BITS);
        }
    }

    static int bytesEach(int bits) {
        return (bits <= SHORT_BITS ? SHORT_BITS : Long.SIZE) / Byte.SIZE;
    }

    int length() {
        return low.length;
    }

    /** Returns the last number, of at most 48 bits. */
    long last() {
        return Integer.toUnsignedLong(low[low.length - 1]) | (long) middle[low.length - 1] << Integer.SIZE;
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
