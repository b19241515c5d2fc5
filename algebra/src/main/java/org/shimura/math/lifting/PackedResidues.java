package org.shimura.math.lifting;

/** Natural numbers at rest, in 6 bytes each if they fit in 48 bits, and otherwise in 8. */
final class PackedResidues {
    private static final int SHORT_BITS = Integer.SIZE + Character.SIZE;

    private final int[] low;
    private final char[] middle;
    private final char[] high;

    /** Packs the first of some numbers that are below a bound. */
    PackedResidues(long[] values, int count, long bound) {
        low = new int[count];
        middle = new char[count];
        high = new char[bound >> SHORT_BITS == 0 ? 0 : count];
        write(0, values, 0, count);
        for (int i = 0; i < high.length; i++) {
            high[i] = (char) (values[i] >> SHORT_BITS);
        }
    }

    static int bytesEach(int bits) {
        return (bits <= SHORT_BITS ? SHORT_BITS : Long.SIZE) / Byte.SIZE;
    }

    int length() {
        return low.length;
    }

    long[] unpack() {
        long[] residues = new long[low.length];
        read(0, residues, 0, low.length);
        for (int i = 0; i < high.length; i++) {
            residues[i] |= (long) high[i] << SHORT_BITS;
        }
        return residues;
    }

    /** Overwrites the low 48 bits of so many numbers, from a place on, with those of values from an index on. */
    void write(int at, long[] values, int from, int count) {
        for (int i = 0; i < count; i++) {
            low[at + i] = (int) values[from + i];
            middle[at + i] = (char) (values[from + i] >> Integer.SIZE);
        }
    }

    /** Undoes {@link #write}. */
    void read(int at, long[] values, int from, int count) {
        for (int i = 0; i < count; i++) {
            values[from + i] = Integer.toUnsignedLong(low[at + i]) | (long) middle[at + i] << Integer.SIZE;
        }
    }
}
