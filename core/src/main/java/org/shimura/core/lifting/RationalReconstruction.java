package org.shimura.core.lifting;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Finds the fraction behind a residue without bounds on its parts: Euclid's algorithm meets it just before a huge
 * quotient (Monagan, 2004). A random residue has such a quotient with probability about log(M) / 2^MARGIN.
 */
final class RationalReconstruction {
    static final int MARGIN = 48;

    private RationalReconstruction() {}

    /** Returns the least d > 0 for which d times the residue is an integer n with |n| d well below the modulus. */
    static Optional<BigInteger> denominator(BigInteger residue, BigInteger modulus) {
        BigInteger[] remainders = {modulus, residue.mod(modulus)};
        BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
        while (remainders[0].bitLength() > MARGIN) {
            if (remainders[0].bitLength() - remainders[1].bitLength() > MARGIN) {
                return Optional.of(cofactors[1].abs());
            }
            long[] steps = leadingSteps(remainders[0], remainders[1]);
            if (steps[1] == 0) {
                BigInteger[] division = remainders[0].divideAndRemainder(remainders[1]);
                remainders = new BigInteger[] {remainders[1], division[1]};
                cofactors = new BigInteger[] {cofactors[1], cofactors[0].subtract(division[0].multiply(cofactors[1]))};
            } else {
                remainders = apply(steps, remainders);
                cofactors = apply(steps, cofactors);
            }
        }
        return Optional.empty();
    }

    /** Lehmer's matrix of the steps that the top 62 bits decide (Knuth, 4.5.2 L). Its entries are about 2^31. */
    private static long[] leadingSteps(BigInteger u, BigInteger v) {
        int shift = Math.max(u.bitLength() - 62, 0);
        long x = u.shiftRight(shift).longValue();
        long y = v.shiftRight(shift).longValue();
        long[] m = {1, 0, 0, 1};
        while (y + m[2] > 0 && y + m[3] > 0) {
            long quotient = (x + m[0]) / (y + m[2]);
            if (quotient != (x + m[1]) / (y + m[3])) {
                break;
            }
            m = new long[] {m[2], m[3], m[0] - quotient * m[2], m[1] - quotient * m[3]};
            long next = x - quotient * y;
            x = y;
            y = next;
        }
        return m;
    }

    private static BigInteger[] apply(long[] m, BigInteger[] pair) {
        return new BigInteger[] {
            pair[0].multiply(BigInteger.valueOf(m[0])).add(pair[1].multiply(BigInteger.valueOf(m[1]))),
            pair[0].multiply(BigInteger.valueOf(m[2])).add(pair[1].multiply(BigInteger.valueOf(m[3])))
        };
    }
}
