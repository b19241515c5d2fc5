package org.shimura.flint;

import java.math.BigInteger;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Resultants;

/** Resultants: FLINT's own for one variable and for low degrees, and {@link ModularResultant} beyond. */
final class FlintResultants implements Resultants {
    /**
     * The degree in the eliminated variable from which evaluation beats FLINT's subresultant sequence, for a result in
     * one variable and in two. Measured with FLINT 2.9 on dense input of 50 to 2000 bits.
     */
    private static final int MODULAR_IN_ONE = 7;

    private static final int MODULAR_IN_TWO = 4;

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
        return degree(f, g) < MODULAR_IN_ONE
                ? subresultants(f, g, 0).transpose().row(0)
                : modular.inOneVariable();
    }

    @Override
    public BivariatePolynomial eliminate(BivariatePolynomial f, BivariatePolynomial g) {
        if (f.isZero() || g.isZero()) {
            return BivariatePolynomial.ZERO;
        }
        ModularResultant modular = new ModularResultant(f, g);
        modular.requireRoom(Math.multiplyExact(modular.degreeFromF() + 1, modular.degreeFromG() + 1));
        return degree(f, g) < MODULAR_IN_TWO ? subresultants(f, g, 1) : modular.inTwoVariables();
    }

    private static int degree(BivariatePolynomial f, BivariatePolynomial g) {
        return Math.min(f.degreeY(), g.degreeY());
    }

    /** Returns Res_z(f(x_0, z), g(x_k, z)) in Z[x_0, x_1]. */
    static BivariatePolynomial subresultants(BivariatePolynomial f, BivariatePolynomial g, int k) {
        try (Scope scope = new Scope()) {
            FmpzMpolyRing ring = new FmpzMpolyRing(scope, 3);
            long resultant = ring.create();
            int status = Flint.fmpzMpolyResultant(resultant, ring.of(f, 0), ring.of(g, k), 2, ring.context());
            FmpzMpolyRing.requireSuccess(status, "resultant");
            return ring.get(resultant);
        }
    }
}
