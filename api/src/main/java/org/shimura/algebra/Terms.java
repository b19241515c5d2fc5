package org.shimura.algebra;

import java.math.BigInteger;

/** Writes a sum of terms in the syntax of PARI/GP. */
final class Terms {
    private final StringBuilder text = new StringBuilder();

    static String power(String variable, int exponent) {
        return exponent == 0 ? "" : exponent == 1 ? variable : variable + "^" + exponent;
    }

    /** Appends coefficient * monomial; an empty monomial is 1. */
    void add(BigInteger coefficient, String monomial) {
        if (coefficient.signum() == 0) {
            return;
        }
        boolean negative = coefficient.signum() < 0;
        text.append(text.length() == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
        BigInteger size = coefficient.abs();
        if (monomial.isEmpty()) {
            text.append(size);
        } else if (!size.equals(BigInteger.ONE)) {
            text.append(size).append('*');
        }
        text.append(monomial);
    }

    @Override
    public String toString() {
        return text.length() == 0 ? "0" : text.toString();
    }
}
