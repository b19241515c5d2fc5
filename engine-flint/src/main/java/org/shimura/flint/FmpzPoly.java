package org.shimura.flint;

import java.math.BigInteger;
import org.shimura.algebra.IntPolynomial;

/** Moves Z[x] in and out of FLINT. The words of an {@code fmpz_poly} are: coefficients, capacity, length. */
final class FmpzPoly {
    static final int WORDS = 3;

    private FmpzPoly() {}

    /** Returns the address of a copy of f. */
    static long of(Scope scope, IntPolynomial f) {
        int length = f.degree() + 1;
        long poly = scope.struct(WORDS, p -> Flint.fmpzPolyInit2(p, length), Flint::fmpzPolyClear);
        long coefficients = Words.get(poly, 0);
        for (int i = 0; i < length; i++) {
            Fmpz.set(Words.at(coefficients, i), f.coefficient(i));
        }
        Flint.rawFmpzPolySetLength(poly, length);
        return poly;
    }

    static long create(Scope scope) {
        return of(scope, IntPolynomial.ZERO);
    }

    static IntPolynomial get(long poly) {
        long coefficients = Words.get(poly, 0);
        return IntPolynomial.generate(Math.toIntExact(Words.get(poly, 2)), i -> Fmpz.get(Words.at(coefficients, i)));
    }

    /** Returns the bit length of the largest coefficient. */
    static long bits(IntPolynomial f) {
        int bits = 0;
        for (BigInteger coefficient : f.coefficients()) {
            bits = Math.max(bits, coefficient.bitLength());
        }
        return bits;
    }
}
