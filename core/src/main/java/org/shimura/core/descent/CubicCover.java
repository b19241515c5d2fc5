package org.shimura.core.descent;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.Moebius;
import org.shimura.core.curve.Quotient;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FiniteField;

/**
 * The cover of the classical curve by gamma_2, the cube root of j. Its equation has only the terms x^i y^k in which
 * Ni + k is n modulo 3 (Broker, Lauter and Sutherland, section 7).
 *
 * @param j the j-invariant, in the curve's coordinate
 */
public record CubicCover(RationalFunction j) implements Cover {
    @Override
    public int degree() {
        return 3;
    }

    @Override
    public int exponent() {
        return 3;
    }

    @Override
    public boolean serves(int level) {
        return level > 1 && level % 3 != 0;
    }

    /** Term k has the powers of y that are k modulo 3. */
    @Override
    public List<Summand> summands(int level) {
        int n = Integers.dedekindPsi(level);
        List<Summand> summands = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int i = (n + 3 - k) * (level % 3) % 3;
            summands.add(new Summand(cube(i, n), cube(k, n), (n - k) / 3, i));
        }
        return summands;
    }

    /** Returns the cube of what gamma_2^k, as a form of degree n, has beyond a form in t. */
    private IntPolynomial cube(int k, int n) {
        return j.numerator().pow(k).multiply(j.denominator().pow((n - k) % 3));
    }

    /** The norm of a + b + c is a^3 + b^3 + c^3 - 3abc. */
    @Override
    public Norm norm(int level) {
        List<BivariatePolynomial> factors = new ArrayList<>();
        summands(level).forEach(summand -> factors.add(summand.radicand()));
        factors.add(Summand.inBoth(j.numerator().multiply(j.denominator())).multiply(BigInteger.valueOf(-3)));
        return new Norm(factors, new int[][][] {{{0, 0, 0, 3}, {1, 1, 1, 4}, {2, 2, 2, 5}, {0, 1, 2, 6}}});
    }

    @Override
    public RationalFunction map() {
        return new Moebius(j).inverse().compose(RationalFunction.of(IntPolynomial.X.pow(3)));
    }

    @Override
    public List<Quotient> doubles() {
        return List.of();
    }

    /** Modulo a prime that is 2 modulo 3, every point has just one above it. */
    @Override
    public Optional<Chart> chart(FiniteField field, LongSupplier x) {
        return field.characteristic() % 3 == 2
                ? Optional.of(new CyclicChart(
                        field.element(x.getAsLong()),
                        Chart.root(field, j.numerator()),
                        Chart.root(field, j.denominator()),
                        3))
                : Optional.empty();
    }
}
