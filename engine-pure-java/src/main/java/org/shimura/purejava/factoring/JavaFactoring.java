package org.shimura.purejava.factoring;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Factoring;

/** Factoring over Z: takes out sign and content, and leaves the rest to the algorithm for the number of variables. */
public final class JavaFactoring implements Factoring {
    @Override
    public Factorization<IntPolynomial> factor(IntPolynomial f) {
        IntPolynomial primitive = f.primitivePart();
        return new Factorization<>(
                ratio(f.leadingCoefficient(), primitive.leadingCoefficient()), UnivariateFactors.of(primitive));
    }

    @Override
    public Factorization<BivariatePolynomial> factor(BivariatePolynomial f) {
        if (f.isZero()) {
            return new Factorization<>(BigInteger.ZERO, List.of());
        }
        BivariatePolynomial primitive = f.primitivePart();
        return new Factorization<>(
                ratio(f.leadingCoefficient(), primitive.leadingCoefficient()), BivariateFactors.of(primitive));
    }

    private static BigInteger ratio(BigInteger leading, BigInteger primitiveLeading) {
        return leading.signum() == 0 ? leading : leading.divide(primitiveLeading);
    }
}
