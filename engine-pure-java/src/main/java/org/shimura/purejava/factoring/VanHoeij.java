package org.shimura.purejava.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Polynomials;
import org.shimura.internal.Euclid;
import org.shimura.internal.Interruption;
import org.shimura.purejava.multimodular.Sizes;
import org.shimura.purejava.polynomials.JavaPolynomials;

/**
 * Recombines modular factors by lattice reduction (van Hoeij; Belabas, van Hoeij, Klueners and Steel). The map from g
 * to f g' / g turns products into sums, and has small coefficients on the true factors. Each coefficient in turn
 * constrains a {@link Knapsack}, and the precision doubles when they run out.
 */
final class VanHoeij {
    /** A constraint starts with this many bits, and BITS_PER_FACTOR more for each modular factor. */
    private static final int LEAST_BITS = 32;

    private static final int BITS_PER_FACTOR = 2;

    private final Polynomials ring = new JavaPolynomials();
    private final IntPolynomial f;
    private final List<IntPolynomial> lifted;
    private final BigInteger modulus;

    private VanHoeij(IntPolynomial f, List<IntPolynomial> lifted, BigInteger modulus) {
        this.f = f;
        this.lifted = lifted;
        this.modulus = modulus;
    }

    /** Factors a primitive f with f(0) nonzero, given its distinct monic factors modulo a prime that spares lc(f). */
    static List<IntPolynomial> factor(IntPolynomial f, PrimeField field, List<long[]> factors) {
        // f g' / g is a sum of at most n polynomials f / (x - z), for roots z. A coefficient of one is at most the
        // 1-norm of f: divide from the top if |z| <= 1, and from the bottom if not.
        int derivativeHeight = Sizes.height(f) + 2 * Sizes.log(f.degree() + 1L);
        // The factor of highest degree comes from a division, so no other exceeds half the degree.
        int factorHeight = Sizes.divisorHeight(f, f.degree() / 2);
        Knapsack knapsack = new Knapsack(factors.size());
        for (int bits = LEAST_BITS + BITS_PER_FACTOR * factors.size(); ; bits *= 2) {
            HenselLifting lifting = new HenselLifting(field, Math.max(derivativeHeight + bits, factorHeight + 1));
            Optional<List<IntPolynomial>> found =
                    new VanHoeij(f, lifting.lift(f, factors), lifting.modulus()).search(knapsack, bits);
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    private Optional<List<IntPolynomial>> search(Knapsack knapsack, int bits) {
        Optional<List<IntPolynomial>> found = knapsack.groups().flatMap(this::assemble);
        List<BigInteger[]> columns = new ArrayList<>();
        while (found.isEmpty() && columns.size() < f.degree()) {
            Interruption.check();
            BigInteger[] column = new BigInteger[lifted.size()];
            Arrays.setAll(column, i -> nextCoefficient(i, columns));
            columns.add(column);
            if (knapsack.constrain(column, modulus, bits)) {
                found = knapsack.groups().flatMap(this::assemble);
            }
        }
        return found;
    }

    /** Returns the next coefficient, from the top down, of q = f g' / g for one lifted factor, by solving qg = fg'. */
    private BigInteger nextCoefficient(int index, List<BigInteger[]> columns) {
        IntPolynomial g = lifted.get(index);
        int m = columns.size();
        BigInteger sum = BigInteger.ZERO;
        for (int t = 0; t <= Math.min(m, g.degree()); t++) {
            int power = g.degree() - t;
            BigInteger term = f.coefficient(f.degree() - m + t).multiply(BigInteger.valueOf(power));
            BigInteger known = t == 0 ? BigInteger.ZERO : columns.get(m - t)[index];
            sum = sum.add(g.coefficient(power).multiply(term.subtract(known)));
        }
        return sum.mod(modulus);
    }

    /** If every group gives a divisor, these are irreducible, since no group straddles two true factors. */
    private Optional<List<IntPolynomial>> assemble(List<List<Integer>> indices) {
        List<List<IntPolynomial>> groups = indices.stream()
                .map(group -> group.stream().map(lifted::get).toList())
                .sorted(Comparator.comparingInt(
                        group -> group.stream().mapToInt(IntPolynomial::degree).sum()))
                .toList();
        List<List<IntPolynomial>> smaller = groups.subList(0, groups.size() - 1);
        if (!smaller.stream().allMatch(this::hasPlausibleConstant)) {
            return Optional.empty();
        }
        List<IntPolynomial> factors = new ArrayList<>();
        IntPolynomial rest = f;
        for (List<IntPolynomial> group : smaller) {
            IntPolynomial factor = scaledProduct(group).primitivePart();
            Optional<IntPolynomial> quotient = ring.divide(rest, factor);
            if (quotient.isEmpty()) {
                return Optional.empty();
            }
            factors.add(factor);
            rest = quotient.get();
        }
        factors.add(rest);
        return Optional.of(factors);
    }

    /** The constant term of a true factor, scaled to the leading coefficient of f, divides lc(f) f(0). */
    private boolean hasPlausibleConstant(List<IntPolynomial> group) {
        BigInteger constant = scaledProduct(group.stream()
                        .map(g -> IntPolynomial.constant(g.coefficient(0)))
                        .toList())
                .coefficient(0);
        BigInteger multiple = f.leadingCoefficient().multiply(f.coefficient(0));
        return constant.signum() != 0 && multiple.remainder(constant).signum() == 0;
    }

    private IntPolynomial scaledProduct(List<IntPolynomial> group) {
        return balanced(product(group).multiply(f.leadingCoefficient()));
    }

    private IntPolynomial product(List<IntPolynomial> group) {
        int half = group.size() / 2;
        return half == 0
                ? group.get(0)
                : balanced(ring.multiply(product(group.subList(0, half)), product(group.subList(half, group.size()))));
    }

    private IntPolynomial balanced(IntPolynomial g) {
        return IntPolynomial.generate(g.degree() + 1, i -> Euclid.balanced(g.coefficient(i), modulus));
    }
}
