package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.engine.Engine;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.UnluckyPrimeException;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;
import org.shimura.math.lifting.Lifter;
import org.shimura.math.multimodular.Sizes;

/**
 * The potential Q of the equation F'' + Q(t) F = 0 that (t')^(1/2) satisfies. Every branch y(x) of a modular equation
 * has {y, x} + 2 Q(y) y'^2 = 2 Q(x), which is linear in Q and determines it, accessory parameters included.
 *
 * @param numerator Q is this over {@code scale} times the square of {@code poles}
 * @param scale positive
 * @param poles the product of the finite elliptic polynomials
 */
public record Schwarzian(IntPolynomial numerator, BigInteger scale, IntPolynomial poles) {
    /**
     * Solves the identity for Q modulo primes, since its equations over Z are many times longer than Q. The result must
     * pass the {@link SchwarzianCheck}. Nothing is returned if the identity has no solution, or many.
     */
    public static Optional<Schwarzian> fromSeed(Context context, BivariatePolynomial seed, IntPolynomial poles) {
        SchwarzianIdentity identity = new SchwarzianIdentity(seed, poles);
        Supplier<Optional<FieldVector>> trial = () -> identity.solve(FreshPrime.field(context));
        Optional<FieldVector> first = trial.get().or(trial);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        long bits = 8L * Sizes.height(poles) + 2 * Sizes.height(seed);
        Lifter lifter = new Lifter(context.sequential(), first.get().length(), bits);
        lifter.supply(first.get());
        Lifter.Lifted lifted = lifter.lift(field -> identity.solve(field)
                .orElseThrow(() -> new UnluckyPrimeException("the seed determines no Schwarzian equation")));
        RationalFunction top = lifted.polynomial(0, first.get().length());
        Schwarzian solution = new Schwarzian(top.numerator(), top.denominator().leadingCoefficient(), poles);
        FreshPrime.confirm(context, "Q", field -> SchwarzianCheck.holds(solution, field, seed));
        return Optional.of(solution);
    }

    public RationalFunction potential() {
        return RationalFunction.of(numerator, poles.pow(2).multiply(scale));
    }

    /** Tells exactly whether every branch of the equation satisfies the identity. */
    public boolean isPreservedBy(Engine engine, BivariatePolynomial equation) {
        return new SchwarzianIdentity(equation, poles).holds(engine, numerator, scale);
    }

    /** Tells whether Q is (1 - 1/e^2) / (4 (t - a)^2) + ... at each root a of the locus, of order e. */
    public boolean hasExponentsAt(Engine engine, EllipticLocus locus) {
        Rational residue = residue(locus.order());
        IntPolynomial difference = numerator
                .multiply(residue.denominator())
                .subtract(poles.derivative().pow(2).multiply(scale.multiply(residue.numerator())));
        return engine.polynomials().divide(difference, locus.polynomial()).isPresent();
    }

    /** Tells whether Q is (1 - 1/e^2) / (4 t^2) + ... at infinity, and O(t^-4) if e is 1. */
    public boolean hasExponentsAtInfinity(int order) {
        int top = 2 * poles.degree() - 2;
        Rational lead = Rational.of(
                numerator.coefficient(top), poles.leadingCoefficient().pow(2).multiply(scale));
        return order == 1 ? numerator.degree() <= top - 2 : lead.equals(residue(order));
    }

    private static Rational residue(int order) {
        return Rational.ONE.subtract(EllipticLocus.angle(order).pow(2)).divide(Rational.of(4));
    }
}
