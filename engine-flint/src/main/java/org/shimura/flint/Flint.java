package org.shimura.flint;

/**
 * FLINT's functions, by JNA direct mapping. Each has the same name and parameters from 2.9 through 3.x. The names are
 * those of C in camel case, with {@code raw} for a leading underscore. A {@code long} is a word or an address.
 *
 * <p>A function that reaches {@code fmpz_poly_mul_SS} can give {@linkplain Products wrong results}. The table in
 * docs/engines.md says how each call is kept from that.
 */
final class Flint {
    private Flint() {}

    // Memory

    static native void flintCleanup();

    // Integers

    static native void fmpzClear(long f);

    static native void fmpzSetSignedUiArray(long f, long[] words, long count);

    static native void fmpzGetSignedUiArray(long[] words, long count, long f);

    static native long fmpzBits(long f);

    static native int fmpzEqual(long f, long g);

    static native void fmpzMul(long product, long f, long g);

    static native void fmpzTdivQr(long quotient, long remainder, long f, long g);

    static native int fmpzDivisible(long f, long divisor);

    static native void rawFmpzVecSum(long sum, long vector, long length);

    static native long fmpzGetStr(byte[] text, int base, long f);

    static native void fmpzCombInit(long comb, long primes, long count);

    static native void fmpzCombClear(long comb);

    static native void fmpzCombTempInit(long temp, long comb);

    static native void fmpzCombTempClear(long temp);

    static native void fmpzMultiModUi(long[] residues, long value, long comb, long temp);

    static native void fmpzMultiCrtUi(long result, long[] residues, long comb, long temp, int signed);

    // Z[x]

    static native void fmpzPolyInit2(long f, long capacity);

    static native void fmpzPolyClear(long f);

    static native void rawFmpzPolySetLength(long f, long length);

    static native void fmpzPolyMul(long product, long f, long g);

    static native void fmpzPolyMulKs(long product, long f, long g);

    static native long fmpzPolyMaxBits(long f);

    static native void fmpzPolyContent(long content, long f);

    static native void fmpzPolyBitPack(long value, long f, long bits);

    static native void fmpzPolyBitUnpack(long f, long value, long bits);

    static native void fmpzPolyGcdSubresultant(long gcd, long f, long g);

    static native void fmpzPolyResultant(long result, long f, long g);

    // Polynomials modulo a prime of any size. An fmpz_mod_poly is laid out as an fmpz_poly.
    static native void fmpzPolyBitUnpackUnsigned(long f, long value, long bits);

    static native void rawFmpzVecSet(long copy, long vector, long length);

    static native void rawFmpzVecScalarModFmpz(long residues, long vector, long length, long modulus);

    static native void fmpzModCtxInit(long field, long modulus);

    static native void fmpzModCtxClear(long field);

    static native void fmpzModPolyMul(long product, long f, long g, long field);

    static native void fmpzModPolyDivrem(long quotient, long remainder, long f, long g, long field);

    static native void fmpzModPolyGcd(long gcd, long f, long g, long field);

    static native void fmpzModPolyResultant(long resultant, long f, long g, long field);

    static native int fmpzModPolyInvmod(long inverse, long f, long m, long field);

    static native void fmpzModPolyInvSeries(long inverse, long f, long length, long field);

    static native void fmpzModPolyReverse(long reverse, long f, long length, long field);

    static native void fmpzModPolyPowmodFmpzBinexpPreinv(
            long power, long f, long exponent, long m, long inverse, long field);

    static native void fmpzModPolyFactorInit(long factors, long field);

    static native void fmpzModPolyFactorClear(long factors, long field);

    static native void fmpzModPolyRoots(long factors, long f, int withMultiplicity, long field);

    // Matrices over Z
    static native void fmpzMatInit(long a, long rows, long columns);

    static native void fmpzMatClear(long a);

    static native long fmpzMatEntry(long a, long row, long column);

    static native void fmpzMatTranspose(long transpose, long a);

    static native void fmpzMatMul(long product, long a, long b);

    // Z[x, y, ...]

    static native void fmpzMpolyCtxInit(long ring, long variables, int order);

    static native void fmpzMpolyCtxClear(long ring);

    static native void fmpzMpolyInit(long f, long ring);

    static native void fmpzMpolyClear(long f, long ring);

    static native void fmpzMpolyPushTermFmpzUi(long f, long coefficient, long[] exponents, long ring);

    static native void fmpzMpolyGetTermExpUi(long[] exponents, long f, long index, long ring);

    static native void fmpzMpolyMul(long product, long f, long g, long ring);

    static native void fmpzMpolyMulJohnson(long product, long f, long g, long ring);

    static native int fmpzMpolyDivides(long quotient, long f, long g, long ring);

    // Matrices over Q

    static native void fmpqMatInit(long a, long rows, long columns);

    static native void fmpqMatClear(long a);

    static native long fmpqMatEntry(long a, long row, long column);

    static native void fmpqMatMul(long product, long a, long b);

    static native void fmpqMatDet(long determinant, long a);

    static native long fmpqMatRref(long echelon, long a);

    static native int fmpqMatSolve(long x, long a, long b);

    static native void fmpqMatCharpoly(long f, long a);

    static native void fmpqPolyInit(long f);

    static native void fmpqPolyClear(long f);

    static native void fmpqPolyGetCoeffFmpq(long coefficient, long f, long degree);

    // Polynomials modulo a prime

    static native void nmodPolyInit(long f, long modulus);

    static native void nmodPolyClear(long f);

    static native void nmodPolyFitLength(long f, long capacity);

    static native void rawNmodPolySetLength(long f, long length);

    static native void nmodPolyMul(long product, long f, long g);

    static native void nmodPolyMullow(long product, long f, long g, long length);

    static native void nmodPolyDivrem(long quotient, long remainder, long f, long g);

    static native void nmodPolyRem(long remainder, long f, long g);

    static native void nmodPolyGcd(long gcd, long f, long g);

    static native long nmodPolyResultant(long f, long g);

    static native int nmodPolyInvmod(long inverse, long f, long m);

    static native void nmodPolyInvSeries(long inverse, long f, long length);

    static native void nmodPolyEvaluateNmodVec(long[] values, long f, long[] points, long count);

    static native void nmodPolyFactorInit(long factors);

    static native void nmodPolyFactorClear(long factors);

    static native void nmodPolyRoots(long factors, long f, int withMultiplicity);

    // Matrices modulo a prime

    static native void nmodMatInit(long a, long rows, long columns, long modulus);

    static native void nmodMatClear(long a);

    static native long nmodMatEntryPtr(long a, long row, long column);

    static native void nmodMatTranspose(long transpose, long a);

    static native void nmodMatMul(long product, long a, long b);

    static native long nmodMatRref(long a);
}
