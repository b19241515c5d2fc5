package org.shimura.flint;

import org.shimura.algebra.IntPolynomial;

/** Moves Z[x] in and out of FLINT. The words of an {@code fmpz_poly} are: coefficients, capacity, length. */
final class FmpzPoly {
    static final int WORDS = 3;

    private FmpzPoly() {}

    /** Returns the address of a copy of f. */
    static long of(Scope scope, IntPolynomial f) {
        int length = f.degree() + 1;
        long poly = allocate(scope, length);
        long coefficients = NativeWords.get(poly, 0);
        for (int i = 0; i < length; i++) {
            Fmpz.set(NativeWords.at(coefficients, i), f.coefficient(i));
        }
        return poly;
    }

    /** Returns the address of a polynomial whose coefficients are still to be set. */
    static long allocate(Scope scope, int length) {
        long poly = scope.struct(WORDS, p -> Flint.fmpzPolyInit2(p, length), Flint::fmpzPolyClear);
        Flint.rawFmpzPolySetLength(poly, length);
        return poly;
    }

    static long create(Scope scope) {
        return of(scope, IntPolynomial.ZERO);
    }

    static IntPolynomial get(long poly) {
        long coefficients = NativeWords.get(poly, 0);
        return IntPolynomial.generate(Math.toIntExact(length(poly)), i -> Fmpz.get(NativeWords.at(coefficients, i)));
    }

    static long length(long poly) {
        return NativeWords.get(poly, 2);
    }

    /** Returns the address of the sum of the coefficients. */
    static long atOne(Scope scope, long poly) {
        return Fmpz.sum(scope, NativeWords.get(poly, 0), length(poly));
    }

    /** Returns the address of the gcd of the coefficients. */
    static long content(Scope scope, long poly) {
        long content = Fmpz.create(scope);
        Flint.fmpzPolyContent(content, poly);
        return content;
    }

    /** Returns the bit length of the largest coefficient, which FLINT negates if any is negative. */
    static long bits(long poly) {
        return Math.abs(Flint.fmpzPolyMaxBits(poly));
    }
}
