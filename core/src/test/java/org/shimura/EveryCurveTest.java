package org.shimura;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shimura.algebra.BivariatePolynomial.X;
import static org.shimura.algebra.BivariatePolynomial.Y;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Resultants;

/**
 * Computes a small prime level, and checks it in two ways that use no automorphic form. It visits four curves, or with
 * -Dshimura.thorough=true, which .ci/run sets, every built-in one.
 */
class EveryCurveTest {
    private static final Shimura SHIMURA = Reference.on("java").withThreads(1);
    private static final Resultants RESULTANTS = SHIMURA.engine().resultants();

    static List<String> names() {
        return Boolean.getBoolean("shimura.thorough")
                ? ShimuraCurve.builtInNames()
                : List.of("1", "10/w2", "26", "6,11");
    }

    @ParameterizedTest
    @MethodSource("names")
    void smallLevelIsFrobeniusAndCommutesWithTheSeed(String name) {
        assertSound(ShimuraCurve.named(name));
    }

    static void assertSound(ShimuraCurve curve) {
        String name = curve.name();
        int p = goodPrime(curve);
        BivariatePolynomial phi = SHIMURA.modularPolynomial(curve, p).polynomial();
        assertTrue(isFrobenius(phi, p), "Kronecker's congruence on " + name + " at " + p);
        assertTrue(commutesWithSeed(phi, curve), "T_" + p + " and the seed on " + name);
    }

    @Test
    void eachCheckSeesAWrongCoefficient() {
        BivariatePolynomial phi = Reference.modularPolynomial("10-7");
        assertTrue(isFrobenius(phi, 7) && commutesWithSeed(phi, ShimuraCurve.of(10)));
        assertFalse(isFrobenius(phi.add(X).add(Y), 7));
        assertFalse(commutesWithSeed(phi.add(X.add(Y).multiply(BigInteger.valueOf(7))), ShimuraCurve.of(10)));
    }

    /**
     * Returns the least prime above 3, other than a seed's level and those of DM, modulo which the elliptic points stay
     * apart. That is the sign by which a coordinate is taken to have good reduction.
     */
    private static int goodPrime(ShimuraCurve curve) {
        IntPolynomial finite = curve.ellipticPoints().stream()
                .flatMap(points -> points.polynomial().stream())
                .reduce(IntPolynomial.ONE, IntPolynomial::multiply);
        BigInteger bad = RESULTANTS
                .resultant(finite, finite.derivative())
                .multiply(BigInteger.valueOf((long) curve.discriminant() * curve.eichlerLevel()));
        return IntStream.range(5, 100)
                .filter(p -> BigInteger.valueOf(p).isProbablePrime(20)
                        && !curve.seedLevels().contains(p))
                .filter(p -> bad.mod(BigInteger.valueOf(p)).signum() != 0)
                .findFirst()
                .orElseThrow();
    }

    /** Kronecker's congruence: Phi_p is a unit times (x^p - y)(x - y^p) modulo p. */
    static boolean isFrobenius(BivariatePolynomial phi, int p) {
        IntPolynomial power = IntPolynomial.X.pow(p);
        BivariatePolynomial frobenius =
                BivariatePolynomial.inX(power).subtract(Y).multiply(X.subtract(BivariatePolynomial.inY(power)));
        BigInteger unit = phi.coefficient(p + 1, 0);
        BigInteger prime = BigInteger.valueOf(p);
        return unit.mod(prime).signum() != 0
                && phi.subtract(frobenius.multiply(unit)).content().mod(prime).signum() == 0;
    }

    /** T_p T_q = T_q T_p, so Res_z(Phi_p(x, z), Phi_q(y, z)) is symmetric. Phi_q is that of the curve's file. */
    private static boolean commutesWithSeed(BivariatePolynomial phi, ShimuraCurve curve) {
        BivariatePolynomial seed = curve.data().seeds().get(0).equation(SHIMURA.context());
        BigInteger x = BigInteger.valueOf(1_000_003);
        BigInteger y = BigInteger.valueOf(-7_654_321);
        BigInteger composite = RESULTANTS.resultant(phi.evaluateX(x), seed.evaluateX(y));
        return composite.signum() != 0 && composite.equals(RESULTANTS.resultant(phi.evaluateX(y), seed.evaluateX(x)));
    }
}
