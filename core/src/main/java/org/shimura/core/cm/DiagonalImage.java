package org.shimura.core.cm;

import java.util.PrimitiveIterator;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.equation.EquationImages;
import org.shimura.core.equation.MomentMethod;
import org.shimura.core.seed.Diagonal;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;

/**
 * Phi_N(x, x) modulo one random prime. Two CM points meet only modulo primes below the product of their discriminants
 * (Gross and Zagier), so it has the same multiplicities as over Q.
 */
record DiagonalImage(Diagonal diagonal) {

    static Diagonal diagonal(EquationImages images, FiniteField field, int level) {
        return new Diagonal(Triangle.unpack(images.over(field), Integers.dedekindPsi(level)));
    }

    static DiagonalImage of(Context context, MomentMethod method, int level) {
        EquationImages images = method.images(context.sequential(), level);
        PrimitiveIterator.OfLong primes = images.randomPrimes(context.primes());
        return FreshPrime.at(
                () -> context.field(primes.nextLong()), field -> new DiagonalImage(diagonal(images, field, level)));
    }

    /** Returns the multiplicity of an irreducible factor; a constant stands for infinity. */
    int multiplicity(IntPolynomial factor) {
        if (factor.degree() == 0) {
            return diagonal.multiplicityAtInfinity();
        }
        FieldPolynomial divisor = diagonal.restriction().field().reduce(factor);
        int multiplicity = 0;
        for (FieldPolynomial rest = diagonal.restriction();
                rest.remainder(divisor).isZero();
                rest = rest.quotient(divisor)) {
            multiplicity++;
        }
        return multiplicity;
    }
}
