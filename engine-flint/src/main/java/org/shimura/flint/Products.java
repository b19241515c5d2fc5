package org.shimura.flint;

/**
 * FLINT's products over Z, checked at 1. In every release to 3.6, {@code fmpz_poly_mul_SS} computes modulo 2^N + 1 and
 * takes a residue whose top word is exactly 2^63 for positive, so a coefficient just above -2^(N - 1) comes out too
 * large by 2^N + 1. Such errors all have one sign and cannot cancel: a product with the right sum of coefficients has
 * none.
 */
final class Products {
    private Products() {}

    /** Returns the address of fg in Z[x]. */
    static long of(Scope scope, long f, long g) {
        long product = FmpzPoly.create(scope);
        Flint.fmpzPolyMul(product, f, g);
        if (!isProduct(FmpzPoly.atOne(scope, product), FmpzPoly.atOne(scope, f), FmpzPoly.atOne(scope, g))) {
            Flint.fmpzPolyMulKs(product, f, g);
        }
        return product;
    }

    /** Returns the address of fg in the ring. FLINT packs a dense product into a single one in Z[x]. */
    static long of(FmpzMpolyRing ring, long f, long g) {
        long product = ring.create();
        Flint.fmpzMpolyMul(product, f, g, ring.context());
        if (!isProduct(ring.atOne(product), ring.atOne(f), ring.atOne(g))) {
            Flint.fmpzMpolyMulJohnson(product, f, g, ring.context());
        }
        return product;
    }

    /** Tells whether c = ab for these integers, and overwrites a. */
    private static boolean isProduct(long c, long a, long b) {
        Flint.fmpzMul(a, a, b);
        return Flint.fmpzEqual(c, a) != 0;
    }
}
