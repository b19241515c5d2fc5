package org.shimura.core.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.shimura.core.curve.Quotient;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.arithmetic.QuadraticForm;
import org.shimura.math.arithmetic.QuadraticOrder;

/**
 * How the class group of an order acts on the ordinary CM points of a curve. It acts freely but for the ideals of norm
 * m in W whose primes all ramify: those act as w_m does. By Shimura's reciprocity law it is also the action of Galois.
 */
public record ClassAction(Quotient quotient, long discriminant) {
    /**
     * The least power Q^k of a prime ideal that acts trivially. It is an ideal of W times a number pi.
     *
     * @param length k
     * @param above pi is a rational multiple of the product of b + sqrt d over these b,
     * @param below divided by the product over these
     */
    public record Cycle(int length, List<Long> above, List<Long> below) {}

    /** Returns the primes that split in the order and are prime to DM, ascending and without end. */
    public IntStream splitPrimes() {
        return quotient.goodPrimes().filter(q -> Integers.kronecker(discriminant, q) == 1);
    }

    public int leastSplitPrime() {
        return splitPrimes().findFirst().orElseThrow();
    }

    public Cycle cycle(int q) {
        Map<QuadraticForm, List<Long>> trivial = new HashMap<>();
        long oriented = oriented();
        for (int m : quotient.group()) {
            if (Integers.gcd(m, oriented) == 1) {
                List<Long> steps = new ArrayList<>();
                trivial.put(QuadraticForm.ambiguous(discriminant, m).reduce(steps::add), steps);
            }
        }
        long root = QuadraticForm.root(discriminant, q);
        List<Long> steps = new ArrayList<>();
        QuadraticForm power = QuadraticForm.ambiguous(discriminant, 1);
        for (int length = 1; ; length++) {
            power = power.timesPrime(q, root, steps::add);
            if (trivial.containsKey(power)) {
                return new Cycle(length, trivial.get(power), steps);
            }
        }
    }

    /**
     * Returns the number of Galois orbits, which all have one size. At each prime of DM that does not ramify a point
     * has one of two orientations, which the class group keeps and w_p flips. Complex conjugation flips those at the
     * primes outside the conductor (Gonzalez and Rotger).
     */
    public int orbitCount() {
        long oriented = oriented();
        long flipped = oriented
                / Integers.gcd(oriented, QuadraticOrder.of(discriminant).conductor());
        Set<Long> identified = new HashSet<>();
        for (int m : quotient.group()) {
            identified.add(Integers.gcd(m, oriented));
            identified.add(Integers.gcd(Quotient.compose(m, flipped), oriented));
        }
        return (1 << Integers.primeDivisors(oriented).size()) / identified.size();
    }

    /** Returns the degree of each point over Q. */
    public long orbitSize() {
        return quotient.pointCount(discriminant) / orbitCount();
    }

    /** Returns the product of the primes of DM that do not ramify in the order. */
    private long oriented() {
        QuadraticOrder order = QuadraticOrder.of(discriminant);
        return quotient.primes().stream()
                .filter(p -> order.eichlerSymbol(p) != 0)
                .reduce(1L, (x, y) -> x * y);
    }
}
