package org.shimura.math.polynomials;

import java.math.BigInteger;
import java.util.Optional;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engine;
import org.shimura.engine.ModularKernels;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.multimodular.Images;
import org.shimura.math.residues.IntegerTable;
import org.shimura.math.residues.Vectors;

/**
 * Brown's modular gcd in Z[x]. Modulo a prime that spares a leading coefficient the gcd has at least the true degree,
 * so a primitive common divisor of that degree is the gcd.
 *
 * @param engine supplies the gcds modulo primes, the remainders and the divisions
 */
public record ModularGcd(Engine engine) {
    public IntPolynomial of(IntPolynomial f, IntPolynomial g) {
        if (f.isZero() || g.isZero()) {
            IntPolynomial other = f.add(g);
            return other.leadingCoefficient().signum() < 0 ? other.negate() : other;
        }
        if (f.degree() < g.degree()) {
            return of(g, f);
        }
        return primitiveGcd(f, g).multiply(Euclid.gcd(f.content(), g.content()));
    }

    private IntPolynomial primitiveGcd(IntPolynomial f, IntPolynomial g) {
        BigInteger leading = Euclid.gcd(f.leadingCoefficient(), g.leadingCoefficient());
        IntegerTable left = new IntegerTable(f);
        IntegerTable right = new IntegerTable(g);
        ModularKernels kernels = engine.modular();
        Images images = new Images(engine.integers());
        int length = Integer.MAX_VALUE;
        while (true) {
            PrimeField field = images.nextField(g.leadingCoefficient());
            long[] image = kernels.gcd(field, left.reduce(field), right.reduce(field));
            if (image.length == 1) {
                return IntPolynomial.ONE;
            }
            if (image.length > length) {
                continue;
            }
            if (image.length < length) {
                length = image.length;
                images.clear();
                if (length == g.degree() + 1) {
                    IntPolynomial whole = g.primitivePart();
                    if (divides(whole, f)) {
                        return whole;
                    }
                }
            }
            images.add(field, Vectors.scale(field, image, field.reduce(leading)));
            Optional<IntPolynomial> gcd = images.settledLift()
                    .map(multiple -> IntPolynomial.of(multiple).primitivePart())
                    .filter(candidate -> divides(candidate, g) && divides(candidate, f));
            if (gcd.isPresent()) {
                return gcd.get();
            }
        }
    }

    private boolean divides(IntPolynomial divisor, IntPolynomial f) {
        return engine.polynomials().divide(f, divisor).isPresent();
    }
}
