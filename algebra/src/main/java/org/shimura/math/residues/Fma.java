package org.shimura.math.residues;

/** Tells whether {@link Math#fma} is one instruction here. If not, it goes through BigDecimal, 1000 times slower. */
public final class Fma {
    /** A quiet NaN with a payload. */
    private static final long MARKED = 0x7ff8_0000_0000_0001L;

    /**
     * The instruction passes the payload of a NaN on, on x86, ARM and POWER. The JDK's substitute returns the plain
     * NaN. A processor that drops payloads only gets the scalar kernels.
     */
    private static final boolean FAST =
            Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(MARKED), 1.0, 0.0)) == MARKED;

    private Fma() {}

    public static boolean isFast() {
        return FAST;
    }
}
