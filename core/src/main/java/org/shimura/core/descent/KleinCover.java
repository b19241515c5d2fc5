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
 * A cover by two Atkin-Lehner involutions. It is branched at three rational points, the roots of linear forms l_1, l_2
 * and l_3, and is the conic of their square roots. The terms of its equation have the radicands
 * l_1^a l_2^b l_3^c, for (a, b) = (0, 0), (1, 1), (1, 0) and (0, 1), where a + b + c has the parity of n/2.
 *
 * @param branches the three forms; one that is constant stands for infinity
 * @param doubles the double covers on which l_1 l_3 and l_2 l_3 are squares
 */
public record KleinCover(List<IntPolynomial> branches, List<Quotient> doubles) implements Cover {
    /** The exponents a and b of each term. */
    static final List<List<Integer>> PARITIES = List.of(List.of(0, 0), List.of(1, 1), List.of(1, 0), List.of(0, 1));

    @Override
    public int degree() {
        return 4;
    }

    @Override
    public int exponent() {
        return 2;
    }

    @Override
    public boolean serves(int level) {
        return level > 2;
    }

    @Override
    public List<Summand> summands(int level) {
        List<Summand> summands = new ArrayList<>();
        for (List<Integer> parity : PARITIES) {
            int rest = Integers.dedekindPsi(level) / 2 - parity.get(0) - parity.get(1);
            IntPolynomial radicand = branches.get(0)
                    .pow(parity.get(0))
                    .multiply(branches.get(1).pow(parity.get(1)))
                    .multiply(branches.get(2).pow(rest % 2));
            summands.add(new Summand(radicand, radicand, rest / 2, summands.size()));
        }
        return summands;
    }

    /**
     * The norm of a + b + c + d is S^2 - 4 (ab - cd)^2, for S = a^2 + b^2 - c^2 - d^2. Let ab - cd be Q sqrt(l_1 l_2).
     */
    @Override
    public Norm norm(int level) {
        List<Summand> summands = summands(level);
        BivariatePolynomial third = Summand.inBoth(branches.get(2));
        boolean odd = Integers.dedekindPsi(level) / 2 % 2 == 1;
        List<BivariatePolynomial> factors = List.of(
                summands.get(0).radicand(),
                summands.get(1).radicand(),
                summands.get(2).radicand().negate(),
                summands.get(3).radicand().negate(),
                third.negate(),
                Summand.inBoth(branches.get(0).multiply(branches.get(1))).multiply(BigInteger.valueOf(-4)));
        int[][] s = {odd ? new int[] {0, 0, 4} : new int[] {0, 0}, {1, 1, 5}, {2, 2, 6}, {3, 3, 7}};
        int[][] q = odd ? new int[][] {{0, 1, 8}, {2, 3}} : new int[][] {{0, 1}, {2, 3, 8}};
        return new Norm(factors, new int[][][] {s, q, {{10, 10}, {11, 11, 9}}});
    }

    /** The branch points lie below u = 0 and infinity, u^2 = -1 and u^2 = 1, in the order l_3, l_1, l_2. */
    @Override
    public RationalFunction map() {
        RationalFunction square = RationalFunction.of(IntPolynomial.of(1, 0, 1).pow(2), IntPolynomial.of(0, 0, 4));
        return Moebius.through(branches.get(2), branches.get(0), branches.get(1))
                .inverse()
                .compose(square);
    }

    @Override
    public Optional<Chart> chart(FiniteField field, LongSupplier x) {
        return KleinChart.at(
                field.element(x.getAsLong()),
                branches.stream().map(form -> Chart.root(field, form)).toList());
    }
}
