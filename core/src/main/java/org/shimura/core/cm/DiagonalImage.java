package org.shimura.core.cm;

import java.util.PrimitiveIterator;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Diagonal;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.Triangle;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.equation.Images;
import org.shimura.core.equation.MomentMethod;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.Lifter;

/**
 * Phi_N(x, x) modulo one random prime. Two CM points meet only modulo primes below the product of their discriminants
 * (Gross and Zagier), so it has the same multiplicities as over Q.
 */
final class DiagonalImage {
    private final Modulo mod;
    private final long[] restriction;

    private DiagonalImage(Modulo mod, long[] restriction) {
        this.mod = mod;
        this.restriction = restriction;
    }

    static Diagonal diagonal(Images images, Modulo mod, int level) {
        return new Diagonal(mod, Triangle.unpack(images.modulo(mod), Integers.dedekindPsi(level)));
    }

    static DiagonalImage of(Context context, MomentMethod method, int level) {
        Images images = method.images(level);
        PrimitiveIterator.OfLong primes = images.randomPrimes();
        for (int attempt = 1; ; attempt++) {
            Modulo mod = context.modulo(PrimeField.of(primes.nextLong()));
            try {
                return new DiagonalImage(mod, diagonal(images, mod, level).restriction());
            } catch (UnluckyPrimeException e) {
                if (attempt == Lifter.MAX_UNLUCKY) {
                    throw new IllegalStateException(e.getMessage(), e);
                }
            }
        }
    }

    /** Returns the multiplicity of an irreducible factor; a constant stands for infinity. */
    int multiplicity(IntPolynomial factor) {
        if (factor.degree() == 0) {
            return restriction.length - 1 - Modulo.degree(restriction);
        }
        long[] divisor = mod.reduce(factor);
        int multiplicity = 0;
        for (long[] rest = restriction; mod.remainder(rest, divisor).length == 0; rest = mod.quotient(rest, divisor)) {
            multiplicity++;
        }
        return multiplicity;
    }
}
