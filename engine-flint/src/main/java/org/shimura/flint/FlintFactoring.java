package org.shimura.flint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Factoring;

/** Factoring by {@code fmpz_poly_factor} and {@code fmpz_mpoly_factor}, which put sign and content in the constant. */
final class FlintFactoring implements Factoring {
    /** An {@code fmpz_poly_factor} is: constant, factors, exponents, count, capacity. */
    private static final int UNIVARIATE_WORDS = 5;

    /** An {@code fmpz_mpoly_factor} has a denominator after the constant. */
    private static final int BIVARIATE_WORDS = 6;

    @Override
    public Factorization<IntPolynomial> factor(IntPolynomial f) {
        if (f.degree() <= 0) {
            return new Factorization<>(f.coefficient(0), List.of());
        }
        // By Mignotte's bound, a factor has at most deg f more bits than f.
        Scope.requireRoom(f.degree() + 1L, FmpzPoly.bits(f) + f.degree());
        try (Scope scope = new Scope()) {
            long found = scope.struct(UNIVARIATE_WORDS, Flint::fmpzPolyFactorInit, Flint::fmpzPolyFactorClear);
            Flint.fmpzPolyFactor(found, FmpzPoly.of(scope, f));
            return new Factorization<>(Fmpz.get(found), powers(Words.at(found, 1), FmpzPoly.WORDS, FmpzPoly::get));
        }
    }

    @Override
    public Factorization<BivariatePolynomial> factor(BivariatePolynomial f) {
        Scope.requireRoom((f.degreeX() + 1L) * (f.degreeY() + 1L), FmpzMpolyRing.bits(f) + f.degreeX() + f.degreeY());
        try (Scope scope = new Scope()) {
            FmpzMpolyRing ring = new FmpzMpolyRing(scope, 2);
            long context = ring.context();
            long found = scope.struct(
                    BIVARIATE_WORDS,
                    p -> Flint.fmpzMpolyFactorInit(p, context),
                    p -> Flint.fmpzMpolyFactorClear(p, context));
            FmpzMpolyRing.requireSuccess(Flint.fmpzMpolyFactor(found, ring.of(f), context), "factorization");
            return new Factorization<>(
                    Fmpz.get(found), powers(Words.at(found, 2), FmpzMpolyRing.POLYNOMIAL_WORDS, ring::get));
        }
    }

    /** Reads three consecutive fields: factors, exponents, count. A small {@code fmpz} exponent is a plain word. */
    private static <T> List<Factor<T>> powers(long fields, int factorWords, LongFunction<T> reader) {
        List<Factor<T>> powers = new ArrayList<>();
        for (long i = 0; i < Words.get(fields, 2); i++) {
            T base = reader.apply(Words.at(Words.get(fields, 0), i * factorWords));
            powers.add(new Factor<>(base, Math.toIntExact(Words.get(Words.get(fields, 1), i))));
        }
        return powers;
    }
}
