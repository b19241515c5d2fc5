package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engine;
import org.shimura.engine.Factoring;
import org.shimura.internal.Interruption;

/**
 * Factoring over Z on the arithmetic of any engine. Takes out sign and content, and leaves the rest to the algorithm
 * for the number of variables.
 *
 * @param engine supplies polynomials, modular kernels and big integers, and never its factoring
 */
public record ModularFactoring(Engine engine) implements Factoring {

    @Override
    public Factorization<IntPolynomial> factor(IntPolynomial f) {
        Interruption.check();
        IntPolynomial primitive = f.primitivePart();
        return new Factorization<>(
                ratio(f.leadingCoefficient(), primitive.leadingCoefficient()), UnivariateFactors.of(engine, primitive));
    }

    @Override
    public Factorization<BivariatePolynomial> factor(BivariatePolynomial f) {
        Interruption.check();
        if (f.isZero()) {
            return new Factorization<>(BigInteger.ZERO, List.of());
        }
        BivariatePolynomial primitive = f.primitivePart();
        return new Factorization<>(
                ratio(f.leadingCoefficient(), primitive.leadingCoefficient()), BivariateFactors.of(engine, primitive));
    }

    private static BigInteger ratio(BigInteger leading, BigInteger primitiveLeading) {
        return leading.signum() == 0 ? leading : leading.divide(primitiveLeading);
    }
}
