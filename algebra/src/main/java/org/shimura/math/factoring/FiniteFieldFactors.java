package org.shimura.math.factoring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.shimura.algebra.PrimeField;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldQuotient;
import org.shimura.math.field.FiniteField;

/**
 * Factors of a squarefree polynomial of degree at least 2 modulo an odd prime. The degrees are found at once, by baby
 * and giant steps (Kaltofen and Shoup), and the factors themselves on request (Cantor and Zassenhaus).
 */
final class FiniteFieldFactors {
    private final FiniteField field;
    private final FieldPolynomial x;

    /** The p-th power of x modulo the polynomial. */
    private final FieldPolynomial frobenius;

    private final List<Block> blocks = new ArrayList<>();

    /** The product of the factors that are in no block yet. */
    private FieldPolynomial rest;

    /** The product of all the irreducible factors of one degree. */
    private record Block(FieldPolynomial product, int degree) {
        int count() {
            return product.degree() / degree;
        }
    }

    FiniteFieldFactors(FieldPolynomial f) {
        field = f.field();
        x = field.polynomial(0, 1);
        rest = f.monic();
        frobenius = x.powerModulo(field.modulus(), rest);
        takeGiantSteps(takeBabySteps());
        removeBlock(rest, rest.degree());
    }

    /** Tells whether the rest could be reducible, if it has no factor below this degree. */
    private boolean maySplit(int degree) {
        return 2 * degree <= rest.degree();
    }

    /** Removes the factors of degree up to some l, and returns x^(p^i) for i from 0 to l. */
    private List<FieldPolynomial> takeBabySteps() {
        List<FieldPolynomial> steps = new ArrayList<>(List.of(x, frobenius));
        removeBlock(frobenius.subtract(x).gcd(rest), 1);
        int count = (int) Integers.sqrt(rest.degree() / 2) + 1;
        if (maySplit(2)) {
            FieldPolynomial step = frobenius.remainder(rest);
            UnaryOperator<FieldPolynomial> raise = new FieldQuotient(rest).substitution(step, count);
            for (int degree = 2; degree <= count && maySplit(degree); degree++) {
                step = raise.apply(step);
                steps.add(step);
                removeBlock(step.subtract(x).gcd(rest), degree);
            }
        }
        return steps;
    }

    /** A factor of degree d divides x^(p^a) - x^(p^b) just if d divides a - b, so one gcd covers l degrees. */
    private void takeGiantSteps(List<FieldPolynomial> babySteps) {
        int l = babySteps.size() - 1;
        if (!maySplit(l + 1)) {
            return;
        }
        FieldQuotient ring = new FieldQuotient(rest);
        List<FieldPolynomial> babies =
                babySteps.stream().map(step -> step.remainder(rest)).toList();
        FieldPolynomial giant = babies.get(l);
        UnaryOperator<FieldPolynomial> raise = ring.substitution(giant, rest.degree() / (4 * l) + 1);
        for (int done = l; maySplit(done + 1); done += l) {
            giant = raise.apply(giant);
            FieldPolynomial product = field.polynomial(1);
            for (int i = 0; i < l; i++) {
                product = ring.multiply(product, giant.subtract(babies.get(i)));
            }
            FieldPolynomial found = product.gcd(rest);
            for (int i = 1; found.degree() > 0; i++) {
                FieldPolynomial block = giant.subtract(babies.get(l - i)).gcd(found);
                found = found.quotient(block);
                removeBlock(block, done + i);
            }
        }
    }

    private void removeBlock(FieldPolynomial product, int degree) {
        if (product.degree() > 0) {
            blocks.add(new Block(product, degree));
            rest = rest.quotient(product);
        }
    }

    PrimeField field() {
        return field.prime();
    }

    int count() {
        return blocks.stream().mapToInt(Block::count).sum();
    }

    /** Returns the degrees of all divisors. */
    BitSet divisorDegrees() {
        BitSet sums = new BitSet();
        sums.set(0);
        for (Block block : blocks) {
            for (int i = 0; i < block.count(); i++) {
                for (int sum = sums.length() - 1; sum >= 0; sum = sums.previousSetBit(sum - 1)) {
                    sums.set(sum + block.degree);
                }
            }
        }
        return sums;
    }

    /** Returns the monic irreducible factors. */
    List<long[]> factors() {
        List<long[]> factors = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(field.characteristic());
        for (Block block : blocks) {
            if (block.degree == 1) {
                for (long root : block.product.roots().toArray()) {
                    factors.add(new long[] {field.negate(root), 1});
                }
            } else {
                split(block, field.polynomial(), random, factors);
            }
        }
        return factors;
    }

    /**
     * Modulo each factor a trace is a scalar, so after a random shift it is a square half of the time. One trace serves
     * all the parts of a block, unless it has the same value at two factors.
     */
    private void split(Block block, FieldPolynomial inherited, SplittableRandom random, List<long[]> factors) {
        FieldPolynomial f = block.product;
        if (block.count() == 1) {
            factors.add(f.coefficients().toArray());
            return;
        }
        FieldQuotient ring = new FieldQuotient(f);
        FieldPolynomial trace = inherited.remainder(f);
        FieldPolynomial part = f;
        while (part.degree() == 0 || part.degree() == f.degree()) {
            if (trace.degree() < 1) {
                trace = randomTrace(ring, block, random);
            }
            FieldPolynomial shifted = trace.subtract(field.polynomial(random.nextLong(field.characteristic())));
            part = ring.power(shifted, field.modulus().shiftRight(1))
                    .subtract(field.polynomial(1))
                    .gcd(f);
        }
        split(new Block(part, block.degree), trace, random, factors);
        split(new Block(f.quotient(part), block.degree), trace, random, factors);
    }

    private FieldPolynomial randomTrace(FieldQuotient ring, Block block, SplittableRandom random) {
        UnaryOperator<FieldPolynomial> raise = ring.substitution(frobenius.remainder(block.product), block.degree - 1);
        FieldPolynomial element = field.polynomial(
                random.longs(block.product.degree(), 0, field.characteristic()).toArray());
        FieldPolynomial sum = element;
        for (int k = 1; k < block.degree; k++) {
            sum = raise.apply(sum).add(element);
        }
        return sum;
    }
}
