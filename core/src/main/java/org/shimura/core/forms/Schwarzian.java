package org.shimura.core.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.algebra.RationalMatrix;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.lifting.FreshPrime;
import org.shimura.engine.Engine;
import org.shimura.internal.Euclid;

/**
 * The potential Q of the equation F'' + Q(t) F = 0 that (t')^(1/2) satisfies. Every branch y(x) of a modular equation
 * has {y, x} + 2 Q(y) y'^2 = 2 Q(x), which is linear in Q and determines it, accessory parameters included.
 *
 * @param numerator Q is this over {@code scale} times the square of {@code poles}
 * @param scale positive
 * @param poles the product of the finite elliptic polynomials
 */
public record Schwarzian(IntPolynomial numerator, BigInteger scale, IntPolynomial poles) {
    /** Solves the identity for Q at a few integers x. Nothing is returned if it has no solution, or many. */
    public static Optional<Schwarzian> fromSeed(Engine engine, BivariatePolynomial seed, IntPolynomial poles) {
        SchwarzianIdentity identity = new SchwarzianIdentity(seed, poles);
        int unknowns = 2 * poles.degree() - 1;
        List<List<BigInteger>> equations = new ArrayList<>();
        for (int x = 1; x <= 4 * (unknowns + seed.degreeX()); x++) {
            equations.addAll(identity.equationsAt(BigInteger.valueOf(x), unknowns));
            if (equations.size() <= unknowns) {
                continue;
            }
            RationalMatrix echelon = engine.linearAlgebra()
                    .rowReduce(RationalMatrix.generate(
                            equations.size(),
                            unknowns + 1,
                            (i, j) -> Rational.of(equations.get(i).get(j))));
            int rank = echelon.rows();
            if (rank > 0 && echelon.row(rank - 1).subList(0, unknowns).stream().allMatch(c -> c.signum() == 0)) {
                return Optional.empty();
            }
            if (rank == unknowns) {
                RationalFunction top =
                        polynomial(echelon.transpose().row(unknowns)).negate();
                Schwarzian solution =
                        new Schwarzian(top.numerator(), top.denominator().leadingCoefficient(), poles);
                if (!equations.stream().allMatch(solution::solves)) {
                    throw FreshPrime.withheld("Q does not solve the equations that it came from");
                }
                return Optional.of(solution);
            }
        }
        return Optional.empty();
    }

    /** Substitutes exactly in one of {@link SchwarzianIdentity#equationsAt}. */
    private boolean solves(List<BigInteger> equation) {
        int unknowns = equation.size() - 1;
        BigInteger sum = equation.get(unknowns).multiply(scale);
        for (int i = 0; i < unknowns; i++) {
            sum = sum.add(equation.get(i).multiply(numerator.coefficient(i)));
        }
        return sum.signum() == 0;
    }

    /** Returns the polynomial over Q with these coefficients, constant term first. */
    public static RationalFunction polynomial(List<Rational> coefficients) {
        BigInteger common = coefficients.stream().map(Rational::denominator).reduce(BigInteger.ONE, Euclid::lcm);
        IntPolynomial numerator = IntPolynomial.generate(coefficients.size(), i -> {
            Rational coefficient = coefficients.get(i);
            return coefficient.numerator().multiply(common.divide(coefficient.denominator()));
        });
        return RationalFunction.of(numerator, IntPolynomial.constant(common));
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
