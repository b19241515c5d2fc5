package org.shimura.flint;

import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Polynomials;

/** Z[x] as {@code fmpz_poly}, and Z[x, y] as {@code fmpz_mpoly}. */
final class FlintPolynomials implements Polynomials {
    @Override
    public IntPolynomial multiply(IntPolynomial f, IntPolynomial g) {
        Scope.requireRoom(f.degree() + 1L + g.degree(), FmpzPoly.bits(f) + FmpzPoly.bits(g));
        try (Scope scope = new Scope()) {
            long product = FmpzPoly.create(scope);
            Flint.fmpzPolyMul(product, FmpzPoly.of(scope, f), FmpzPoly.of(scope, g));
            return FmpzPoly.get(product);
        }
    }

    @Override
    public BivariatePolynomial multiply(BivariatePolynomial f, BivariatePolynomial g) {
        Scope.requireRoom(
                (f.degreeX() + 1L + g.degreeX()) * (f.degreeY() + 1L + g.degreeY()),
                FmpzMpolyRing.bits(f) + FmpzMpolyRing.bits(g));
        try (Scope scope = new Scope()) {
            FmpzMpolyRing ring = new FmpzMpolyRing(scope, 2);
            long product = ring.create();
            Flint.fmpzMpolyMul(product, ring.of(f), ring.of(g), ring.context());
            return ring.get(product);
        }
    }

    @Override
    public Optional<IntPolynomial> divide(IntPolynomial f, IntPolynomial g) {
        Scope.requireRoom(f.degree() + 1L, FmpzPoly.bits(f));
        try (Scope scope = new Scope()) {
            long quotient = FmpzPoly.create(scope);
            int exact = Flint.fmpzPolyDivides(quotient, FmpzPoly.of(scope, f), FmpzPoly.of(scope, g));
            return exact == 0 ? Optional.empty() : Optional.of(FmpzPoly.get(quotient));
        }
    }

    @Override
    public Optional<BivariatePolynomial> divide(BivariatePolynomial f, BivariatePolynomial g) {
        Scope.requireRoom((f.degreeX() + 1L) * (f.degreeY() + 1L), FmpzMpolyRing.bits(f));
        try (Scope scope = new Scope()) {
            FmpzMpolyRing ring = new FmpzMpolyRing(scope, 2);
            long quotient = ring.create();
            int exact = Flint.fmpzMpolyDivides(quotient, ring.of(f), ring.of(g), ring.context());
            return exact == 0 ? Optional.empty() : Optional.of(ring.get(quotient));
        }
    }

    @Override
    public IntPolynomial gcd(IntPolynomial f, IntPolynomial g) {
        Scope.requireRoom(Math.max(f.degree(), g.degree()) + 1L, Math.max(FmpzPoly.bits(f), FmpzPoly.bits(g)));
        try (Scope scope = new Scope()) {
            long gcd = FmpzPoly.create(scope);
            Flint.fmpzPolyGcd(gcd, FmpzPoly.of(scope, f), FmpzPoly.of(scope, g));
            return FmpzPoly.get(gcd);
        }
    }
}
