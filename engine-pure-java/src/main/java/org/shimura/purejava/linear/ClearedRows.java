package org.shimura.purejava.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.math.arithmetic.Euclid;

/** A rational matrix as an integer matrix and one positive denominator for each row. */
record ClearedRows(IntMatrix numerators, List<BigInteger> denominators) {
    static ClearedRows of(RationalMatrix a) {
        List<BigInteger> denominators = new ArrayList<>();
        List<BigInteger> entries = new ArrayList<>();
        for (int i = 0; i < a.rows(); i++) {
            BigInteger lcm = BigInteger.ONE;
            for (Rational entry : a.row(i)) {
                lcm = Euclid.lcm(lcm, entry.denominator());
            }
            for (Rational entry : a.row(i)) {
                entries.add(entry.numerator().multiply(lcm.divide(entry.denominator())));
            }
            denominators.add(lcm);
        }
        return new ClearedRows(new IntMatrix(a.rows(), a.columns(), entries), denominators);
    }

    /** Clears the matrix or its transpose, whichever gives smaller integers. */
    static ClearedRows ofEitherSide(RationalMatrix a) {
        ClearedRows rows = of(a);
        ClearedRows columns = of(a.transpose());
        return rows.numerators.minorHeight() <= columns.numerators.minorHeight() ? rows : columns;
    }

    BigInteger denominatorProduct() {
        return denominators.stream().reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
