package org.shimura.purejava.polynomials;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Interruption;
import org.shimura.math.multimodular.Images;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.residues.IntegerTable;
import org.shimura.purejava.integers.JavaBigIntegers;
import org.shimura.purejava.modular.JavaModularKernels;

/** Division in Z[x], where the quotient is wanted only if there is no remainder. */
final class ExactQuotient {
    /** Bits by which the heights of two factors are first allowed to exceed that of their product. */
    private static final int SLACK = 64;

    private ExactQuotient() {}

    static Optional<IntPolynomial> of(IntPolynomial f, IntPolynomial g) {
        if (f.isZero()) {
            return Optional.of(f);
        }
        int degree = f.degree() - g.degree();
        if (degree < 0) {
            return Optional.empty();
        }
        int height = Sizes.height(g);
        return Product.suitsSchoolbook(degree + 1, Math.max(0, Sizes.height(f) - height), g.degree() + 1, height)
                ? schoolbook(f, g, degree)
                : modular(f, g, degree);
    }

    private static Optional<IntPolynomial> schoolbook(IntPolynomial f, IntPolynomial g, int degree) {
        int bound = Sizes.divisorHeight(f, degree);
        BigInteger[] rest = f.coefficients().toArray(BigInteger[]::new);
        BigInteger[] quotient = new BigInteger[degree + 1];
        for (int k = degree; k >= 0; k--) {
            Interruption.check();
            BigInteger[] division = rest[k + g.degree()].divideAndRemainder(g.leadingCoefficient());
            if (division[1].signum() != 0 || division[0].bitLength() > bound + 1) {
                return Optional.empty();
            }
            quotient[k] = division[0];
            for (int i = 0; i < g.degree(); i++) {
                rest[k + i] = rest[k + i].subtract(quotient[k].multiply(g.coefficient(i)));
            }
        }
        return Arrays.stream(rest, 0, g.degree()).allMatch(c -> c.signum() == 0)
                ? Optional.of(IntPolynomial.of(Arrays.asList(quotient)))
                : Optional.empty();
    }

    /** The congruence qg = f is an equation once the modulus determines both sides. */
    private static Optional<IntPolynomial> modular(IntPolynomial f, IntPolynomial g, int degree) {
        IntegerTable dividend = new IntegerTable(f);
        IntegerTable divisor = new IntegerTable(g);
        ModularKernels kernels = new JavaModularKernels();
        Images images = new Images(new JavaBigIntegers());
        long bits = Sizes.height(f) + (long) SLACK;
        while (true) {
            while (!images.determines(bits)) {
                PrimeField field = images.nextField(g.leadingCoefficient());
                long[][] division = kernels.divideWithRemainder(field, dividend.reduce(field), divisor.reduce(field));
                if (division[1].length > 0) {
                    return Optional.empty();
                }
                images.add(field, Arrays.copyOf(division[0], degree + 1));
            }
            IntPolynomial quotient = IntPolynomial.of(images.lift());
            if (images.determines(Product.height(quotient, g))) {
                return Optional.of(quotient);
            }
            if (Sizes.height(quotient) > Sizes.divisorHeight(f, degree) + 1) {
                // A true quotient is within the bound, and no representative is smaller than the lifted one.
                return Optional.empty();
            }
            bits += bits / 2;
        }
    }
}
