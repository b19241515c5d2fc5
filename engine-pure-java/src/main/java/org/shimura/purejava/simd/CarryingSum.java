package org.shimura.purejava.simd;

/** Adds products to one place of many long numbers, one to a lane, and carries. An instance belongs to one thread. */
public final class CarryingSum {
    private final double[] high;
    private final double radix;

    /** Takes a radix from 2^46 to 2^48. */
    public CarryingSum(long radix, int lanes) {
        Training.complete();
        this.radix = (double) radix;
        high = new double[lanes];
        Loops.fill(high, Loops.HIGH_ZERO);
    }

    /**
     * Adds ax + by + cz, for scalars of at most half the radix and entries up to 2^47 in size; a {@link Loops#RUN} at
     * most.
     */
    public void add(double[] place, double a, double[] x, double b, double[] y, double c, double[] z) {
        Loops.accumulate(high, place, a, x, b, y, c, z, 0, high.length);
    }

    /** Leaves less than the radix in that place. */
    public void carry(double[] place, double[] next) {
        Loops.carry(high, place, next, radix, 1 / radix, high.length);
    }
}
