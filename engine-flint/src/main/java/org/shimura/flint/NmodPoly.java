package org.shimura.flint;

import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.Vectors;

/**
 * Moves polynomials modulo a prime in and out of FLINT. The words of an {@code nmod_poly} are: coefficients, capacity,
 * length, and three for the modulus.
 */
final class NmodPoly {
    static final int WORDS = 6;

    private NmodPoly() {}

    /** Returns the address of a new zero. */
    static long create(Scope scope, PrimeField field) {
        return scope.struct(WORDS, f -> Flint.nmodPolyInit(f, field.modulus()), Flint::nmodPolyClear);
    }

    static long of(Scope scope, PrimeField field, long[] coefficients) {
        long poly = create(scope, field);
        set(poly, coefficients);
        return poly;
    }

    /** Drops zeros at the end, which FLINT does not allow. */
    static void set(long poly, long[] coefficients) {
        int length = Vectors.degree(coefficients) + 1;
        Flint.nmodPolyFitLength(poly, length);
        NativeWords.write(NativeWords.get(poly, 0), coefficients, length);
        Flint.rawNmodPolySetLength(poly, length);
    }

    static int length(long poly) {
        return Math.toIntExact(NativeWords.get(poly, 2));
    }

    static long[] get(long poly) {
        return NativeWords.read(NativeWords.get(poly, 0), length(poly));
    }

    /** Returns the coefficients from {@code start} on, cut or padded with zeros to {@code count}. */
    static long[] slice(long poly, long start, int count) {
        long[] terms = new long[count];
        NativeWords.read(
                NativeWords.at(NativeWords.get(poly, 0), start), terms, (int) Math.min(count, length(poly) - start));
        return terms;
    }
}
