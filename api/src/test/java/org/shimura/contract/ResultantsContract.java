package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Resultants;

/** The contract of {@link Resultants}. Sylvester's determinant commutes with evaluation, so it checks them all. */
public interface ResultantsContract extends EngineUnderTest {
    private Resultants resultants() {
        return engine().resultants();
    }

    @Seeded
    default void resultantIsSylvestersDeterminant(@ForAll long seed) {
        Samples samples = new Samples(seed);
        IntPolynomial f = samples.polynomial(8);
        IntPolynomial g = samples.polynomial(8);
        assertEquals(Oracle.resultant(f, g), resultants().resultant(f, g));
    }

    @Test
    default void largeResultantIsMultiplicative() {
        Samples samples = new Samples(3);
        IntPolynomial f = samples.densePolynomial(41, 90);
        IntPolynomial g = samples.densePolynomial(33, 64);
        IntPolynomial product = IntPolynomial.ONE;
        BigInteger expected = BigInteger.ONE;
        for (BigInteger root : Samples.BOUNDARIES) {
            product = product.multiply(IntPolynomial.of(List.of(root.negate(), BigInteger.ONE)));
            expected = expected.multiply(f.evaluate(root));
        }
        assertEquals(expected, resultants().resultant(product, f));
        assertEquals(BigInteger.ZERO, resultants().resultant(f.multiply(g), g));
    }

    @Seeded
    default void bivariateResultantsSpecialize(@ForAll long seed) {
        Samples samples = new Samples(seed);
        checkSpecializations(samples.bivariate(3, 4), samples.bivariate(3, 4));
    }

    @Test
    default void largeBivariateResultantsSpecialize() {
        Samples samples = new Samples(4);
        checkSpecializations(samples.denseBivariate(4, 8, 70), samples.denseBivariate(3, 7, 130));
    }

    @Test
    default void resultantsOfZeroAndConstantsFollowTheConventions() {
        List<BivariatePolynomial> cases = Stream.of(
                        new long[][] {},
                        new long[][] {{-3}},
                        new long[][] {{1}, {2}},
                        new long[][] {{1, 0, 0, 2}},
                        new long[][] {{0, -1}, {1}})
                .map(Oracle::bivariate)
                .toList();
        for (BivariatePolynomial f : cases) {
            for (BivariatePolynomial g : cases) {
                checkSpecializations(f, g);
                assertEquals(Oracle.resultant(f.row(0), g.row(0)), resultants().resultant(f.row(0), g.row(0)));
            }
        }
    }

    /** The leading coefficients vanish at the first evaluation points, and modulo the primes likeliest to be used. */
    @Test
    default void vanishingLeadingCoefficientsDoNoHarm() {
        Samples samples = new Samples(5);
        BigInteger unlucky =
                BigInteger.valueOf(Samples.FOURIER.modulus()).multiply(BigInteger.valueOf(Samples.MERSENNE.modulus()));
        for (BigInteger scale : List.of(BigInteger.ONE, unlucky)) {
            IntPolynomial lead = IntPolynomial.of(0, 2, -1, -2, 1).multiply(scale);
            BivariatePolynomial f = BivariatePolynomial.generate(4, j -> j == 3 ? lead : samples.densePolynomial(2, 9))
                    .transpose();
            BivariatePolynomial g = samples.denseBivariate(2, 3, 9);
            checkSpecializations(f, g);
            checkSpecializations(g, f);
            checkSpecializations(f, f);
        }
    }

    private void checkSpecializations(BivariatePolynomial f, BivariatePolynomial g) {
        IntPolynomial inX = resultants().resultantInY(f, g);
        BivariatePolynomial inXy = resultants().eliminate(f, g);
        List<BigInteger> points = List.of(BigInteger.ZERO, BigInteger.ONE, BigInteger.valueOf(-1_000_003));
        for (BigInteger x : points) {
            for (BigInteger y : points) {
                BigInteger expected = Oracle.sylvester(f.evaluateX(x), f.degreeY(), g.evaluateX(y), g.degreeY());
                assertEquals(expected, inXy.evaluateX(x).evaluate(y));
                if (x.equals(y)) {
                    assertEquals(expected, inX.evaluate(x));
                }
            }
        }
    }
}
