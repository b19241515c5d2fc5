package org.shimura.core.descent;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.Moebius;
import org.shimura.core.curve.Quotient;
import org.shimura.core.forms.FieldPoint;
import org.shimura.math.arithmetic.IntegerPolynomials;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/**
 * The cover z^2 = F(t) by an Atkin-Lehner involution. Its equation is A_0 + z z' A_1.
 *
 * @param branch F, of degree 2, or 1 if infinity is a branch point
 * @param above the quotient that the cover is
 */
public record DoubleCover(IntPolynomial branch, Quotient above) implements Cover {
    @Override
    public int degree() {
        return 2;
    }

    @Override
    public int exponent() {
        return 2;
    }

    /** Returns the size of the discriminant of F, as a form of degree 2. */
    public BigInteger discriminant() {
        return branch.degree() == 1
                ? branch.leadingCoefficient().pow(2)
                : IntegerPolynomials.discriminant(branch).abs();
    }

    /** The degree n is even from level 3 on. */
    @Override
    public boolean serves(int level) {
        return level > 2;
    }

    @Override
    public List<Summand> summands(int level) {
        int half = Integers.dedekindPsi(level) / 2;
        return List.of(
                new Summand(IntPolynomial.ONE, IntPolynomial.ONE, half, 0), new Summand(branch, branch, half - 1, 1));
    }

    /** It is A_0^2 - F(x) F(y) A_1^2. */
    @Override
    public Norm norm(int level) {
        return new Norm(List.of(Summand.inBoth(branch).negate()), new int[][][] {{{0, 0}, {1, 1, 2}}});
    }

    /** For F = bt + c, u^2 is F. For F = at^2 + bt + c with discriminant d, 2at + b is (u^2 + d) / 2u. */
    @Override
    public RationalFunction map() {
        IntPolynomial square = IntPolynomial.X.pow(2);
        if (branch.degree() == 1) {
            return new Moebius(RationalFunction.of(branch)).inverse().compose(RationalFunction.of(square));
        }
        IntPolynomial sum = square.add(IntPolynomial.constant(IntegerPolynomials.discriminant(branch)));
        return new Moebius(RationalFunction.of(branch.derivative()))
                .inverse()
                .compose(RationalFunction.of(sum, IntPolynomial.of(0, 2)));
    }

    @Override
    public List<Quotient> doubles() {
        return List.of(above);
    }

    @Override
    public Optional<Chart> chart(FiniteField field, LongSupplier x) {
        FieldVector roots = field.reduce(branch).roots();
        if (roots.length() < branch.degree()) {
            return Optional.empty();
        }
        FieldPoint pole = roots.length() == 1 ? FieldPoint.INFINITY : FieldPoint.of(roots.at(1));
        return Optional.of(new CyclicChart(field.element(x.getAsLong()), FieldPoint.of(roots.at(0)), pole, 2));
    }
}
