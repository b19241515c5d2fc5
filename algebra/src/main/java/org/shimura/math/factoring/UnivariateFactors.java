package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engine;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Polynomials;
import org.shimura.internal.Interruption;
import org.shimura.internal.Primes;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FiniteField;

/** Factoring in Z[x]: Yun's squarefree decomposition, factors modulo a prime, Hensel lifting and recombination. */
final class UnivariateFactors {
    /** Few modular factors recombine in less time than another prime takes, so one is tried for every so many. */
    private static final int FACTORS_PER_PRIME = 12;

    /** Lifting takes longer with the leading coefficient, so another prime is tried for every so many bits of it. */
    private static final int BITS_PER_PRIME = 1000;

    private static final int MOST_PRIMES = 5;

    private UnivariateFactors() {}

    /** Factors a primitive polynomial with a positive leading coefficient. */
    static List<Factor<IntPolynomial>> of(Engine engine, IntPolynomial f) {
        List<Factor<IntPolynomial>> factors = new ArrayList<>();
        if (f.degree() < 1) {
            return factors;
        }
        int order = 0;
        while (f.coefficient(order).signum() == 0) {
            order++;
        }
        if (order > 0) {
            factors.add(new Factor<>(IntPolynomial.X, order));
        }
        Polynomials ring = engine.polynomials();
        IntPolynomial rest = IntPolynomial.of(f.coefficients().subList(order, f.degree() + 1));
        IntPolynomial slope = rest.derivative();
        // Pass 0 divides by gcd(f, f'); pass e then splits off the product of the factors of multiplicity e.
        for (int exponent = 0; rest.degree() > 0; exponent++) {
            IntPolynomial part = ring.gcd(rest, slope);
            rest = ring.divide(rest, part).orElseThrow();
            slope = ring.divide(slope, part).orElseThrow().subtract(rest.derivative());
            if (exponent > 0 && part.degree() > 0) {
                for (IntPolynomial factor : ofSquarefree(engine, part)) {
                    factors.add(new Factor<>(factor, exponent));
                }
            }
        }
        return factors;
    }

    /** For f = g(x^k) it factors g, and then substitutes x^q for one prime q at a time, so that f splits early. */
    private static List<IntPolynomial> ofSquarefree(Engine engine, IntPolynomial f) {
        int stride = stride(f);
        List<IntPolynomial> factors =
                recombine(engine, IntPolynomial.generate(f.degree() / stride + 1, i -> f.coefficient(i * stride)));
        int left = stride;
        for (int q = 2; left > 1; q++) {
            for (; left % q == 0; left /= q) {
                List<IntPolynomial> finer = new ArrayList<>();
                for (IntPolynomial g : factors) {
                    finer.addAll(recombine(engine, inflate(g, q)));
                }
                factors = finer;
            }
        }
        return factors;
    }

    /** Returns the gcd of the exponents. */
    private static int stride(IntPolynomial f) {
        return (int) LongStream.rangeClosed(1, f.degree())
                .filter(i -> f.coefficient((int) i).signum() != 0)
                .reduce(0, Integers::gcd);
    }

    /** Returns g(x^q). */
    private static IntPolynomial inflate(IntPolynomial g, int q) {
        return IntPolynomial.generate(g.degree() * q + 1, i -> i % q == 0 ? g.coefficient(i / q) : BigInteger.ZERO);
    }

    /** Lifting must carry the leading coefficient along, so f is reversed if its constant term is the shorter. */
    private static List<IntPolynomial> recombine(Engine engine, IntPolynomial f) {
        if (f.degree() == 1) {
            return List.of(f);
        }
        if (f.coefficient(0).abs().compareTo(f.leadingCoefficient()) < 0) {
            return recombine(engine, reverse(f)).stream()
                    .map(UnivariateFactors::reverse)
                    .toList();
        }
        return bestImage(engine.modular(), f)
                .map(image -> VanHoeij.factor(engine, f, image.field(), image.factors()))
                .orElse(List.of(f));
    }

    /** Returns x^n f(1 / x), with a positive leading coefficient. */
    private static IntPolynomial reverse(IntPolynomial f) {
        IntPolynomial reversed = IntPolynomial.generate(f.degree() + 1, i -> f.coefficient(f.degree() - i));
        return f.coefficient(0).signum() < 0 ? reversed.negate() : reversed;
    }

    /**
     * Returns the image with the fewest factors among the first few, or nothing if their degrees leave no room for a
     * proper divisor.
     */
    private static Optional<FiniteFieldFactors> bestImage(ModularKernels kernels, IntPolynomial f) {
        FiniteFieldFactors best = nextImage(kernels, f, HenselLifting.LEAST_PRIME);
        FiniteFieldFactors last = best;
        BitSet degrees = best.divisorDegrees().get(1, f.degree());
        int forLifting = f.leadingCoefficient().bitLength() / BITS_PER_PRIME;
        for (int tried = 1; !degrees.isEmpty(); tried++) {
            if (tried >= Math.min(MOST_PRIMES, best.count() / FACTORS_PER_PRIME + forLifting)) {
                return Optional.of(best);
            }
            last = nextImage(kernels, f, last.field().modulus());
            degrees.and(last.divisorDegrees().get(1, f.degree()));
            best = last.count() < best.count() ? last : best;
        }
        return Optional.empty();
    }

    /** Takes the next prime modulo which f is squarefree and keeps its degree. */
    private static FiniteFieldFactors nextImage(ModularKernels kernels, IntPolynomial f, long after) {
        for (long p = after + 1; ; p++) {
            Interruption.check();
            if (Primes.isPrime(p)) {
                FieldPolynomial image = new FiniteField(PrimeField.of(p), kernels).reduce(f);
                if (image.degree() == f.degree()
                        && image.gcd(image.derivative()).degree() == 0) {
                    return new FiniteFieldFactors(image);
                }
            }
        }
    }
}
