package org.shimura.purejava.modular;

/**
 * A growing vector of integers from 0 to 2^63 - 1, prepared for dot products at one multiplication per two terms:
 * x0 y0 + x1 y1 = (x0 - y1)(y0 - x1) + x0 x1 + y0 y1, and each vector keeps the running sums of its own pairs
 * (Winograd, A new algorithm for inner product, 1968).
 */
public final class WordVector {
    /** The entries, then zeros up to an even length. */
    private final long[] entries;

    /** At 2k and 2k + 1, the high and low word of the sum of x[2i] x[2i + 1] over {@code i < k}. */
    private final long[] pairSums;

    private int length;

    /** Makes an empty vector with room for that many entries. */
    public WordVector(int capacity) {
        entries = new long[capacity + (capacity & 1)];
        pairSums = new long[entries.length + 2];
    }

    public static WordVector of(long[] entries) {
        WordVector vector = new WordVector(entries.length);
        for (long entry : entries) {
            vector.append(entry);
        }
        return vector;
    }

    public int length() {
        return length;
    }

    public void append(long entry) {
        int pair = length & -2;
        entries[length++] = entry;
        WideSum sum = new WideSum();
        sum.set(pairSums[pair], pairSums[pair + 1]);
        sum.addProduct(entries[pair], entries[pair + 1]);
        pairSums[pair + 2] = sum.high();
        pairSums[pair + 3] = sum.low();
    }

    /**
     * Adds the sum of x[i] y[i] over {@code from <= i < to}. The start is even; the end is even and within both
     * vectors, or the length of the shorter.
     */
    public void addDot(WordVector other, int from, int to, WideSum sum) {
        int end = to + (to & 1);
        addCrossTerms(entries, other.entries, from, end, sum);
        addPairs(from, end, sum);
        other.addPairs(from, end, sum);
    }

    private void addPairs(int from, int to, WideSum sum) {
        sum.add(pairSums[to], pairSums[to + 1]);
        if (from > 0) {
            sum.subtract(pairSums[from], pairSums[from + 1]);
        }
    }

    private static void addCrossTerms(long[] x, long[] y, int from, int to, WideSum sum) {
        long high = 0;
        long middle = 0;
        long low = 0;
        for (int i = from; i < to; i += 2) {
            long u = x[i] - y[i + 1];
            long v = y[i] - x[i + 1];
            high += Math.multiplyHigh(u, v);
            long product = u * v;
            low += product;
            middle += product >>> 32;
        }
        // low has wrapped; middle, the sum of the upper halves, recovers the carries.
        sum.add(high + ((middle + ((low - (middle << 32)) >>> 32)) >>> 32), low);
    }
}
