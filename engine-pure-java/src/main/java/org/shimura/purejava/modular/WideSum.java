package org.shimura.purejava.modular;

/** A running sum modulo 2^128, at first 0. */
public final class WideSum {
    private long high;
    private long low;

    public long high() {
        return high;
    }

    /** Returns the low word, which is unsigned. */
    public long low() {
        return low;
    }

    public void set(long highWord, long lowWord) {
        high = highWord;
        low = lowWord;
    }

    public void add(long highWord, long lowWord) {
        long sum = low + lowWord;
        high += highWord + (((low & lowWord) | ((low | lowWord) & ~sum)) >>> 63);
        low = sum;
    }

    public void addProduct(long x, long y) {
        add(Math.multiplyHigh(x, y), x * y);
    }

    /** Removes and returns the low bits, from 1 to 63 of them, of the sum as a natural number. */
    public long takeBits(int bits) {
        long taken = low & ((1L << bits) - 1);
        set(high >>> bits, high << (Long.SIZE - bits) | low >>> bits);
        return taken;
    }

    void subtract(long highWord, long lowWord) {
        long difference = low - lowWord;
        high -= highWord + (((~low & lowWord) | ((~low | lowWord) & difference)) >>> 63);
        low = difference;
    }
}
