package org.shimura.core.curve;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.math.lifting.CheckedAlgebra;
import org.shimura.math.lifting.Context;

/** The modular equation of one prime level, from which all else is computed. */
public sealed interface Seed {
    int MAX_LEVEL = 31;

    /** The most that a curve has. */
    int MAX_COUNT = 4;

    int level();

    /** Returns Phi_level, primitive. */
    BivariatePolynomial equation(Context context);

    /** Returns the sum of the absolute values of the coefficients, by which coordinates are compared. */
    static BigInteger size(BivariatePolynomial phi) {
        return IntStream.rangeClosed(0, phi.degreeX())
                .boxed()
                .flatMap(i -> phi.row(i).coefficients().stream())
                .reduce(BigInteger.ZERO, (sum, c) -> sum.add(c.abs()));
    }

    /** Returns the same seed in the new coordinate. */
    Seed transform(Moebius change);

    /**
     * A parametrisation of X_0^D(p)/W.
     *
     * @param level p
     * @param cover t(s)
     * @param involution w(s), so that t(s) and t(w(s)) are p-neighbours
     */
    record Cover(int level, RationalFunction cover, RationalFunction involution) implements Seed {
        @Override
        public BivariatePolynomial equation(Context context) {
            return CheckedAlgebra.eliminate(context, graph(cover), graph(cover.compose(involution)))
                    .primitivePart();
        }

        /** Returns numerator(s) - x denominator(s). */
        private static BivariatePolynomial graph(RationalFunction f) {
            return BivariatePolynomial.of(List.of(f.numerator(), f.denominator().negate()));
        }

        @Override
        public Seed transform(Moebius change) {
            return new Cover(level, change.function().compose(cover), involution);
        }
    }

    /**
     * The equation itself.
     *
     * @param level p
     * @param polynomial Phi_p, primitive
     */
    record Polynomial(int level, BivariatePolynomial polynomial) implements Seed {
        @Override
        public BivariatePolynomial equation(Context context) {
            return polynomial;
        }

        @Override
        public Seed transform(Moebius change) {
            return new Polynomial(level, change.moveRoots(polynomial));
        }
    }
}
