package org.shimura.flint;

import java.math.BigInteger;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Resultants;

/**
 * Resultants: FLINT's own in one variable, and {@link ModularResultant} in more, since {@code fmpz_mpoly_resultant}
 * rests on the {@linkplain Products faulty product}.
 */
final class FlintResultants implements Resultants {
    @Override
    public BigInteger resultant(IntPolynomial f, IntPolynomial g) {
        Scope.requireRoom(1, f.degree() * FmpzPoly.bits(g) + g.degree() * FmpzPoly.bits(f));
        try (Scope scope = new Scope()) {
            long resultant = Fmpz.create(scope);
            Flint.fmpzPolyResultant(resultant, FmpzPoly.of(scope, f), FmpzPoly.of(scope, g));
            return Fmpz.get(resultant);
        }
    }

    @Override
    public IntPolynomial resultantInY(BivariatePolynomial f, BivariatePolynomial g) {
        if (f.isZero() || g.isZero()) {
            return IntPolynomial.ZERO;
        }
        ModularResultant modular = new ModularResultant(f, g);
        modular.requireRoom(modular.degreeFromF() + modular.degreeFromG() + 1);
        return modular.inOneVariable();
    }

    @Override
    public BivariatePolynomial eliminate(BivariatePolynomial f, BivariatePolynomial g) {
        if (f.isZero() || g.isZero()) {
            return BivariatePolynomial.ZERO;
        }
        ModularResultant modular = new ModularResultant(f, g);
        modular.requireRoom(Math.multiplyExact(modular.degreeFromF() + 1, modular.degreeFromG() + 1));
        return modular.inTwoVariables();
    }
}
