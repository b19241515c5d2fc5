package org.shimura.math.arithmetic;

/** Square roots modulo primes below 2^31. A trace formula needs millions, nearly all modulo small primes. */
final class SquareRoots {
    /** Primes below this have a table, of 2 MB in all. */
    private static final int TABLE_BOUND = 4096;

    /** Jobs that stay below this discriminant are too short to repay building it. */
    private static final long WORTH_A_TABLE = 200_000;

    private SquareRoots() {}

    /** Entry [q][s] is a root of s modulo the prime q, or 0 if there is none. Built on first use. */
    private static final class Table {
        static final short[][] ROOTS = new short[TABLE_BOUND][];

        static {
            for (int q = 3; q < TABLE_BOUND; q += 2) {
                if (Integers.primeDivisors(q).get(0) == q) {
                    ROOTS[q] = new short[q];
                    for (int root = 1; 2 * root < q; root++) {
                        ROOTS[q][root * root % q] = (short) root;
                    }
                }
            }
        }
    }

    private static boolean isTabled(long d, int q) {
        return q > 2 && q < TABLE_BOUND && -d > WORTH_A_TABLE;
    }

    /** Returns the Kronecker symbol of a negative discriminant. */
    static int symbol(long d, int q) {
        if (!isTabled(d, q)) {
            return Integers.kronecker(d, q);
        }
        int residue = Math.floorMod(d, q);
        return residue == 0 ? 0 : Table.ROOTS[q][residue] == 0 ? -1 : 1;
    }

    /** Returns a root of a negative discriminant that is a square modulo q. */
    static long of(long d, int q) {
        return isTabled(d, q) ? Table.ROOTS[q][Math.floorMod(d, q)] : cipolla(Math.floorMod(d, q), q);
    }

    private static long cipolla(long square, long q) {
        if (square == 0 || q == 2) {
            return square;
        }
        long t = 0;
        while (Integers.kronecker(t * t - square, q) != -1) {
            t++;
        }
        long radicand = Math.floorMod(t * t - square, q);
        long u = 1;
        long v = 0;
        long exponent = (q + 1) / 2;
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            long squareU = (u * u + v * v % q * radicand) % q;
            long squareV = 2 * u * v % q;
            boolean set = (exponent & bit) != 0;
            u = set ? (squareU * t + squareV * radicand) % q : squareU;
            v = set ? (squareU + squareV * t) % q : squareV;
        }
        return u;
    }
}
