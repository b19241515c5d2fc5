package org.shimura.purejava.polynomials;

import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engine;
import org.shimura.engine.Polynomials;
import org.shimura.engine.Workers;
import org.shimura.math.multimodular.Kronecker;
import org.shimura.math.polynomials.ModularGcd;
import org.shimura.purejava.integers.FourierProduct;

/** Arithmetic in Z[x], and in Z[x, y] by Kronecker substitution. */
public record JavaPolynomials(Engine engine) implements Polynomials {
    @Override
    public IntPolynomial multiply(IntPolynomial f, IntPolynomial g) {
        return Product.of(f, g);
    }

    @Override
    public BivariatePolynomial multiply(BivariatePolynomial f, BivariatePolynomial g) {
        if (f.isZero() || g.isZero()) {
            return BivariatePolynomial.ZERO;
        }
        int stride = f.degreeY() + g.degreeY() + 1;
        return Kronecker.unpack(Product.of(pack(f, stride), pack(g, stride)).coefficients(), stride);
    }

    @Override
    public Optional<IntPolynomial> divide(IntPolynomial f, IntPolynomial g) {
        return ExactQuotient.of(f, g);
    }

    @Override
    public Optional<BivariatePolynomial> divide(BivariatePolynomial f, BivariatePolynomial g) {
        if (f.isZero()) {
            return Optional.of(f);
        }
        int stride = f.degreeY() + 1;
        if (g.degreeY() >= stride) {
            return Optional.empty();
        }
        // If the degree of qg is below the stride, then qg and f are equal because their substitutions are.
        return ExactQuotient.of(pack(f, stride), pack(g, stride))
                .map(q -> Kronecker.unpack(q.coefficients(), stride))
                .filter(q -> q.degreeY() + g.degreeY() < stride);
    }

    @Override
    public IntPolynomial gcd(IntPolynomial f, IntPolynomial g) {
        return new ModularGcd(engine).of(f, g);
    }

    @Override
    public IntPolynomial leadingProduct(IntPolynomial f, IntPolynomial g, int dropped, Workers workers) {
        return f.isZero() || g.isZero() ? IntPolynomial.ZERO : FourierProduct.of(f, g, dropped, workers);
    }

    private static IntPolynomial pack(BivariatePolynomial f, int stride) {
        return IntPolynomial.of(Kronecker.pack(f, stride));
    }
}
