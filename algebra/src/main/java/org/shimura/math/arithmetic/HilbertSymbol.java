package org.shimura.math.arithmetic;

import java.math.BigInteger;

/** Tells where x^2 = a y^2 + b z^2 has a point, by the formulas in Serre's Course in Arithmetic, chapter III. */
public final class HilbertSymbol {
    private HilbertSymbol() {}

    /** Returns 1 if there is a point over Q_p and else -1, for nonzero a and b. */
    public static int of(BigInteger a, BigInteger b, long p) {
        BigInteger prime = BigInteger.valueOf(p);
        int alpha = valuation(a, prime);
        int beta = valuation(b, prime);
        BigInteger period = BigInteger.valueOf(p == 2 ? 8 : p);
        long u = a.divide(prime.pow(alpha)).mod(period).longValueExact();
        long v = b.divide(prime.pow(beta)).mod(period).longValueExact();
        boolean reciprocity = p == 2 ? u % 4 == 3 && v % 4 == 3 : p % 4 == 3 && alpha % 2 == 1 && beta % 2 == 1;
        boolean first = beta % 2 == 1 && isNonResidue(u, p);
        boolean second = alpha % 2 == 1 && isNonResidue(v, p);
        return reciprocity ^ first ^ second ? -1 : 1;
    }

    private static boolean isNonResidue(long unit, long p) {
        return p == 2 ? unit == 3 || unit == 5 : Integers.kronecker(unit, p) == -1;
    }

    /** Returns the exponent of a prime in a nonzero integer. */
    public static int valuation(BigInteger n, BigInteger p) {
        int valuation = 0;
        for (BigInteger rest = n; rest.mod(p).signum() == 0; rest = rest.divide(p)) {
            valuation++;
        }
        return valuation;
    }
}
