package org.shimura.core.hecke;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.Substitution;
import org.shimura.core.arithmetic.Triangle;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.curve.Endomorphism;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.Lifter;
import org.shimura.core.lifting.SplitPrimes;

/**
 * Phi_q from the Schwarzian equation alone. An endomorphism of a CM point rotates a parameter there by its slope, which
 * gives one branch of Phi_q as a series, and linear algebra finds the symmetric polynomial that vanishes on it. That
 * takes q^6 steps, so it suits only small primes q.
 */
final class RotatedBranch {
    /** Terms beyond the unknowns; with them, a point that lacks the endomorphism gives no solution. */
    private static final int SPARE_TERMS = 8;

    private RotatedBranch() {}

    /** A CM point modulo a prime, and a series in t - x that an endomorphism multiplies by its slope to some power. */
    static final class Centre {
        private final long x;
        private final long[] parameter;
        private final int power;

        Centre(long x, long[] parameter, int power) {
            this.x = x;
            this.parameter = parameter;
            this.power = power;
        }
    }

    /** Finds one CM point modulo each prime. */
    interface Centres {
        Centre at(FormsModulo forms, TaylorForms taylor, int terms);
    }

    /** Uses a point that has one of the discriminants. One prime tells whether it has a given endomorphism. */
    static Optional<BivariatePolynomial> equation(
            Context context, HeckeData data, int q, List<Long> discriminants, Centres centres) {
        for (Endomorphism element : data.curve().quotient().endomorphisms(q)) {
            if (element.r() > 0 && element.primitiveOrders().stream().anyMatch(discriminants::contains)) {
                SplitPrimes primes = new SplitPrimes(element.discriminant(), 1);
                PrimeField first = PrimeField.of(primes.nextLong());
                Lifter lifter = new Lifter(context, Triangle.length(q + 1), HeckeMatrices.expectedBits(data, q, 4 * q));
                try {
                    lifter.supply(first, image(context.modulo(first), data, centres, element));
                } catch (UnluckyPrimeException mismatch) {
                    continue;
                }
                return Optional.of(Triangle.polynomial(
                        lifter.liftPrimitive(primes, mod -> image(mod, data, centres, element)), q + 1));
            }
        }
        return Optional.empty();
    }

    private static long[] image(Modulo mod, HeckeData data, Centres centres, Endomorphism element) {
        int n = element.level() + 1;
        FormsModulo forms = new FormsModulo(data.basis(), mod);
        Centre centre = centres.at(forms, new TaylorForms(forms, data.schwarzian()), Triangle.length(n) + SPARE_TERMS);
        long rotation = mod.field().pow(element.slope(mod), centre.power);
        // A branch that is its own mirror image gives only half the equations.
        require(mod.field().multiply(rotation, rotation) != 1);
        long[] y = rotate(mod, centre.parameter, rotation);
        y[0] = centre.x;
        return relation(mod, new long[] {centre.x, 1}, y, n);
    }

    static void require(boolean holds) {
        if (!holds) {
            throw new UnluckyPrimeException("the CM point has no such branch");
        }
    }

    /** Returns the series y(e) with w(y) = rotation w(e), by writing e as a series in w. */
    private static long[] rotate(Modulo mod, long[] w, long rotation) {
        long[][] substitution = Substitution.matrix(mod, w);
        long[] inverse = new long[w.length];
        for (int i = 1; i < inverse.length; i++) {
            inverse[i] = mod.field().subtract(i == 1 ? 1 : 0, mod.field().dot(substitution[i], inverse));
        }
        return mod.apply(substitution, mod.pointwise(inverse, mod.powers(rotation, w.length)));
    }

    /** Returns the monic {@link Triangle} of the one symmetric polynomial of degree n that vanishes at two series. */
    private static long[] relation(Modulo mod, long[] x, long[] y, int n) {
        long[][] monomials = new long[n + 1][];
        Arrays.setAll(
                monomials,
                j -> j == 0
                        ? Arrays.copyOf(new long[] {1}, y.length)
                        : mod.multiplySeries(monomials[j - 1], y, y.length));
        long[][] columns = new long[Triangle.length(n)][0];
        long[][] row = monomials;
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= n; j++) {
                columns[Triangle.index(i, j)] = mod.add(columns[Triangle.index(i, j)], row[j]);
            }
            row = mod.kernels().multiplySeries(mod.field(), row, x);
        }
        long[][] echelon = mod.rowReduce(Modulo.transpose(columns));
        require(echelon.length == columns.length - 1);
        int free = 0;
        while (free < echelon.length && Modulo.valuation(echelon[free]) == free) {
            free++;
        }
        long[] kernel = new long[columns.length];
        kernel[free] = 1;
        for (int i = 0; i < free; i++) {
            kernel[i] = mod.field().negate(echelon[i][free]);
        }
        return kernel;
    }
}
