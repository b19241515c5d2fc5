package org.shimura.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.shimura.Method;
import org.shimura.ModularPolynomial;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.SingularModulus;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.Engine;

/** Known values that between them take every subject of an engine. */
final class SelfTest {
    private record Check(String name, Predicate<Shimura> holds) {}

    private static final List<Check> CHECKS = List.of(
            new Check(
                    "decimal conversion",
                    shimura -> shimura.engine()
                            .integers()
                            .toDecimal(List.of(BigInteger.TWO.pow(64).negate()))
                            .equals(List.of("-18446744073709551616"))),
            new Check(
                    "a product of polynomials",
                    shimura -> shimura.engine()
                            .polynomials()
                            .multiply(IntPolynomial.of(-1, 1), IntPolynomial.of(1, 1, 1))
                            .equals(IntPolynomial.of(-1, 0, 0, 1))),
            new Check("a product with coefficients near 2^286", SelfTest::keepsSignNearPowerOfTwo),
            new Check(
                    "a determinant",
                    shimura -> shimura.engine()
                            .linearAlgebra()
                            .determinant(RationalMatrix.of(new long[] {1, 2}, new long[] {3, 4}))
                            .equals(Rational.of(-2))),
            new Check("Phi_7 of curve 10 by moments", shimura -> matchesYang(shimura, Method.MOMENTS)),
            new Check("Phi_7 of curve 10 by a resultant", shimura -> matchesYang(shimura, Method.RESULTANT)),
            new Check(
                    "j of discriminant -163",
                    shimura -> shimura.singularModuli(ShimuraCurve.of(1), -163)
                            .equals(List.of(new SingularModulus(
                                    -163, Optional.of(IntPolynomial.of(262_537_412_640_768_000L, 1)))))));

    private SelfTest() {}

    static Optional<String> firstFailure(Engine engine) {
        Shimura shimura = Shimura.using(engine);
        for (Check check : CHECKS) {
            try {
                if (!check.holds().test(shimura)) {
                    return Optional.of(check.name() + " is wrong");
                }
            } catch (RuntimeException | LinkageError e) {
                return Optional.of(check.name() + ": " + e);
            }
        }
        return Optional.empty();
    }

    /** FLINT's {@code fmpz_poly_mul_SS} misreads the sign of this product's middle coefficient, near -2^575. */
    private static boolean keepsSignNearPowerOfTwo(Shimura shimura) {
        BigInteger c = BigInteger.TWO.pow(286).subtract(BigInteger.ONE);
        IntPolynomial f = IntPolynomial.generate(8, i -> c);
        return shimura.engine().polynomials().multiply(f, f.negate()).equals(f.multiply(f.negate()));
    }

    /** The library has certified the whole, so two coefficients pin it down. */
    private static boolean matchesYang(Shimura shimura, Method method) {
        ModularPolynomial phi = shimura.modularPolynomial(ShimuraCurve.of(10), 7, method);
        return phi.coefficient(8, 8).equals(new BigInteger("279636753351817225000000"))
                && phi.coefficient(8, 0).equals(new BigInteger("21497851348185392822265625"));
    }
}
