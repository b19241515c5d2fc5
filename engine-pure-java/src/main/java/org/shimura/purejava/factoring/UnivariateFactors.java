package org.shimura.purejava.factoring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Polynomials;
import org.shimura.internal.Interruption;
import org.shimura.internal.Primes;
import org.shimura.purejava.modular.JavaModularKernels;
import org.shimura.purejava.polynomials.JavaPolynomials;

/** Factoring in Z[x]: Yun's squarefree decomposition, factors modulo a prime, Hensel lifting and recombination. */
final class UnivariateFactors {
    /** The prime with the fewest factors is chosen among this many. */
    private static final int PRIMES_TRIED = 3;

    private UnivariateFactors() {}

    /** Factors a primitive polynomial with a positive leading coefficient. */
    static List<Factor<IntPolynomial>> of(IntPolynomial f) {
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
        Polynomials ring = new JavaPolynomials();
        IntPolynomial rest = IntPolynomial.of(f.coefficients().subList(order, f.degree() + 1));
        IntPolynomial slope = rest.derivative();
        // Pass 0 divides by gcd(f, f'); pass e then splits off the product of the factors of multiplicity e.
        for (int exponent = 0; rest.degree() > 0; exponent++) {
            IntPolynomial part = ring.gcd(rest, slope);
            rest = ring.divide(rest, part).orElseThrow();
            slope = ring.divide(slope, part).orElseThrow().subtract(rest.derivative());
            if (exponent > 0 && part.degree() > 0) {
                for (IntPolynomial factor : ofSquarefree(part)) {
                    factors.add(new Factor<>(factor, exponent));
                }
            }
        }
        return factors;
    }

    private static List<IntPolynomial> ofSquarefree(IntPolynomial f) {
        ModularKernels kernels = new JavaModularKernels();
        IntPolynomial derivative = f.derivative();
        List<FiniteFieldFactors> trials = new ArrayList<>();
        BitSet degrees = new BitSet();
        degrees.set(1, f.degree());
        for (long p = HenselLifting.LEAST_PRIME; trials.size() < PRIMES_TRIED && !degrees.isEmpty(); p++) {
            Interruption.check();
            if (Primes.isPrime(p)) {
                PrimeField field = PrimeField.of(p);
                long[] image = field.reduce(f);
                if (image[f.degree()] != 0 && kernels.gcd(field, image, field.reduce(derivative)).length == 1) {
                    FiniteFieldFactors trial = new FiniteFieldFactors(field, image);
                    degrees.and(trial.divisorDegrees());
                    trials.add(trial);
                }
            }
        }
        if (degrees.isEmpty()) {
            return List.of(f);
        }
        FiniteFieldFactors best = Collections.min(trials, Comparator.comparingInt(FiniteFieldFactors::count));
        return VanHoeij.factor(f, best.field(), best.factors());
    }
}
