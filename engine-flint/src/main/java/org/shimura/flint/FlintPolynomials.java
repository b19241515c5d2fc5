package org.shimura.flint;

import java.util.Optional;
import java.util.OptionalLong;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engine;
import org.shimura.engine.Polynomials;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.polynomials.ModularGcd;

/** Z[x] as {@code fmpz_poly}, and Z[x, y] as {@code fmpz_mpoly}. */
record FlintPolynomials(Engine engine) implements Polynomials {
    /** From this degree on, {@code fmpz_poly_gcd} would rest on the {@linkplain Products faulty product}. */
    private static final int MODULAR_GCD = 5;

    @Override
    public IntPolynomial multiply(IntPolynomial f, IntPolynomial g) {
        Scope.requireRoom(f.degree() + 1L + g.degree(), (long) Sizes.height(f) + Sizes.height(g));
        try (Scope scope = new Scope()) {
            return FmpzPoly.get(Products.of(scope, FmpzPoly.of(scope, f), FmpzPoly.of(scope, g)));
        }
    }

    @Override
    public BivariatePolynomial multiply(BivariatePolynomial f, BivariatePolynomial g) {
        Scope.requireRoom(
                (f.degreeX() + 1L + g.degreeX()) * (f.degreeY() + 1L + g.degreeY()), Sizes.height(f) + Sizes.height(g));
        try (Scope scope = new Scope()) {
            FmpzMpolyRing ring = new FmpzMpolyRing(scope);
            return ring.get(Products.of(ring, ring.of(f), ring.of(g)));
        }
    }

    @Override
    public Optional<IntPolynomial> divide(IntPolynomial f, IntPolynomial g) {
        Scope.requireRoom(f.degree() + 1L, Sizes.height(f));
        try (Scope scope = new Scope()) {
            OptionalLong quotient = KroneckerQuotient.of(scope, FmpzPoly.of(scope, f), FmpzPoly.of(scope, g));
            return quotient.isEmpty() ? Optional.empty() : Optional.of(FmpzPoly.get(quotient.getAsLong()));
        }
    }

    @Override
    public Optional<BivariatePolynomial> divide(BivariatePolynomial f, BivariatePolynomial g) {
        Scope.requireRoom((f.degreeX() + 1L) * (f.degreeY() + 1L), Sizes.height(f));
        try (Scope scope = new Scope()) {
            FmpzMpolyRing ring = new FmpzMpolyRing(scope);
            long quotient = ring.create();
            int exact = Flint.fmpzMpolyDivides(quotient, ring.of(f), ring.of(g), ring.context());
            return exact == 0 ? Optional.empty() : Optional.of(ring.get(quotient));
        }
    }

    @Override
    public IntPolynomial gcd(IntPolynomial f, IntPolynomial g) {
        Scope.requireRoom(Math.max(f.degree(), g.degree()) + 1L, Math.max(Sizes.height(f), Sizes.height(g)));
        if (Math.max(f.degree(), g.degree()) >= MODULAR_GCD) {
            return new ModularGcd(engine).of(f, g);
        }
        try (Scope scope = new Scope()) {
            long gcd = FmpzPoly.create(scope);
            Flint.fmpzPolyGcdSubresultant(gcd, FmpzPoly.of(scope, f), FmpzPoly.of(scope, g));
            return FmpzPoly.get(gcd);
        }
    }
}
