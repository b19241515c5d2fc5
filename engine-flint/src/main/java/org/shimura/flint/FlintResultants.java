package org.shimura.flint;

import java.math.BigInteger;
import java.util.Arrays;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engine;
import org.shimura.engine.Resultants;
import org.shimura.internal.Interruption;
import org.shimura.math.multimodular.ResultantBound;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.polynomials.CollinsResultants;
import org.shimura.math.residues.Vectors;

/**
 * Resultants: FLINT's own in one variable, and {@link CollinsResultants} in more, since {@code fmpz_mpoly_resultant}
 * rests on the {@linkplain Products faulty product}.
 */
record FlintResultants(Engine engine) implements Resultants {
    @Override
    public BigInteger resultant(IntPolynomial f, IntPolynomial g) {
        Scope.requireRoom(1, f.degree() * (long) Sizes.height(g) + g.degree() * (long) Sizes.height(f));
        try (Scope scope = new Scope()) {
            long resultant = Fmpz.create(scope);
            Flint.fmpzPolyResultant(resultant, FmpzPoly.of(scope, f), FmpzPoly.of(scope, g));
            return Fmpz.get(resultant);
        }
    }

    @Override
    public IntPolynomial resultantInY(BivariatePolynomial f, BivariatePolynomial g) {
        return collins(f, g, (long) f.degreeX() * g.degreeY() + (long) g.degreeX() * f.degreeY())
                .resultantInY(f, g);
    }

    @Override
    public BivariatePolynomial eliminate(BivariatePolynomial f, BivariatePolynomial g) {
        long terms = Math.multiplyExact((long) f.degreeX() * g.degreeY() + 1, (long) g.degreeX() * f.degreeY() + 1);
        return collins(f, g, terms).eliminate(f, g);
    }

    private Resultants collins(BivariatePolynomial f, BivariatePolynomial g, long terms) {
        if (!f.isZero() && !g.isZero()) {
            Scope.requireRoom(terms, ResultantBound.bits(f, g));
        }
        return new CollinsResultants(engine, FlintResultants::determinants);
    }

    private static long[] determinants(PrimeField field, long[][] left, long[][] right, int[] is, int[] js) {
        try (Scope scope = new Scope()) {
            long[] fs = Arrays.stream(left)
                    .mapToLong(f -> NmodPoly.of(scope, field, f))
                    .toArray();
            long[] gs = Arrays.stream(right)
                    .mapToLong(g -> NmodPoly.of(scope, field, g))
                    .toArray();
            long[] values = new long[is.length];
            for (int k = 0; k < values.length; k++) {
                Interruption.check();
                values[k] = formal(field, left[is[k]], right[js[k]], Flint.nmodPolyResultant(fs[is[k]], gs[js[k]]));
            }
            return values;
        }
    }

    /** Each degree that g lacks brings a factor lc(f), and each that f lacks (-1)^n lc(g). */
    private static long formal(PrimeField field, long[] f, long[] g, long resultant) {
        int m = f.length - 1;
        int n = g.length - 1;
        if (m == 0 || n == 0) {
            return field.multiply(field.pow(f[m], n), field.pow(g[n], m));
        }
        long forF = field.pow(n % 2 == 0 ? g[n] : field.negate(g[n]), m - Vectors.degree(f));
        return field.multiply(resultant, field.multiply(forF, field.pow(f[m], n - Vectors.degree(g))));
    }
}
