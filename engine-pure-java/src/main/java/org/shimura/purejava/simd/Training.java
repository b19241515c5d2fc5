package org.shimura.purejava.simd;

import org.shimura.math.residues.Fma;

/**
 * Shows the JIT each of the {@link Loops} on long rows before any real work. It does not vectorise a loop whose calls
 * so far averaged fewer than about 70 entries, and never tries again, so one small job could slow all later ones
 * fourfold. This takes a fifth of a second, once. With {@code -XX:LoopPercentProfileLimit=100} it is not needed, and
 * {@code -Dshimura.java.train=false} turns it off.
 */
final class Training {
    /** Rounds are quick once their loops are compiled. If that is late, they outweigh 100,000 short calls. */
    private static final int ROUNDS = 20_000;

    private static final int LENGTH = 256;

    static {
        if (Fma.isFast() && !"false".equals(System.getProperty("shimura.java.train"))) {
            double[][] rows = new double[4][LENGTH];
            Loops.fill(rows[0], Loops.HIGH_ZERO);
            for (int round = 0; round < ROUNDS; round++) {
                rehearse(rows[0], rows[1], rows[2], rows[3], (double) (round + 3));
            }
        }
    }

    private Training() {}

    /** Returns when the training, which is the initialisation of this class, is over. */
    static void complete() {}

    /** All but the high part is zero, and stays so. */
    private static void rehearse(double[] high, double[] u, double[] v, double[] w, double p) {
        double inverse = 1 / p;
        Loops.fill(u, 0);
        Loops.addConstant(u, 0);
        Loops.butterfly(u, v);
        Loops.split(u, v, 1, p, inverse);
        Loops.join(u, v, 1, p, inverse);
        Loops.crossOver(u, v, 1, p, inverse);
        Loops.scale(u, 1, p, inverse);
        Loops.reduce(u, p, inverse);
        Loops.addMultiple(u, v, 1, p, inverse);
        Loops.multiply(u, v, p, inverse);
        Loops.addProduct(u, v, w, p, inverse);
        Loops.accumulate(high, u, 1, v, 1, w, 1, v, 0, LENGTH);
        Loops.fold(high, u, p, inverse, 0, LENGTH);
        Loops.carry(high, u, v, p, inverse, LENGTH);
    }
}
