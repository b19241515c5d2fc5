package org.shimura.math.factoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.contract.ModularOracle;
import org.shimura.engine.ModularKernels;
import org.shimura.math.residues.Vectors;

class HenselLiftingTest {
    /** The three kernels that lifting needs, by the textbook. */
    private static final ModularKernels KERNELS = (ModularKernels) Proxy.newProxyInstance(
            ModularKernels.class.getClassLoader(),
            new Class<?>[] {ModularKernels.class},
            (proxy, method, arguments) -> {
                PrimeField field = (PrimeField) arguments[0];
                long[] f = (long[]) arguments[1];
                long[] g = (long[]) arguments[2];
                return switch (method.getName()) {
                    case "multiply" -> new ModularOracle(field).multiply(f, g);
                    case "divideWithRemainder" -> new ModularOracle(field).divide(f, g);
                    case "inverseModulo" -> Optional.of(inverse(field, f, g));
                    default -> throw new UnsupportedOperationException(method.getName());
                };
            });

    /** If um = 1 modulo f, then (1 - um) / f is the inverse of f modulo m. */
    private static long[] inverse(PrimeField field, long[] f, long[] m) {
        ModularOracle oracle = new ModularOracle(field);
        long[] reduced = oracle.divide(f, m)[1];
        if (reduced.length == 1) {
            return new long[] {field.inverse(reduced[0])};
        }
        long[] multiple = oracle.multiply(inverse(field, m, reduced), m);
        return oracle.divide(Vectors.addMultiple(field, new long[] {1}, field.negate(1), multiple), reduced)[0];
    }

    /** With the larger prime only a few products of digits fit a word, so sums are taken in chunks. */
    @Test
    void liftsMultiplyBackToThePolynomial() {
        List<IntPolynomial> factors =
                List.of(IntPolynomial.of(5, -3, 0, 1), IntPolynomial.of(1, 0, -10, 0, 1), IntPolynomial.of(-2, 1));
        for (long p : new long[] {1_048_583, 268_435_399}) {
            PrimeField field = PrimeField.of(p);
            IntPolynomial f = factors.stream()
                    .reduce(IntPolynomial.of(77), IntPolynomial::multiply)
                    .add(IntPolynomial.of(p, 0, -3 * p));
            HenselLifting lifting = new HenselLifting(KERNELS, field, 3000);
            IntPolynomial product = IntPolynomial.constant(f.leadingCoefficient());
            for (IntPolynomial g :
                    lifting.lift(f, factors.stream().map(field::reduce).toList())) {
                assertEquals(BigInteger.ONE, g.leadingCoefficient());
                product = product.multiply(g);
            }
            assertTrue(lifting.modulus().bitLength() > 3000);
            assertEquals(BigInteger.ZERO, product.subtract(f).content().mod(lifting.modulus()));
        }
    }
}
