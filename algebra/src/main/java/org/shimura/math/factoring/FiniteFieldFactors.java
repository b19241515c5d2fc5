package org.shimura.math.factoring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Vectors;

/**
 * Factors of a squarefree polynomial of degree at least 2 modulo an odd prime. The degrees are found at once, by baby
 * and giant steps (Kaltofen and Shoup), and the factors themselves on request (Cantor and Zassenhaus).
 */
final class FiniteFieldFactors {
    private static final long[] X = {0, 1};

    private final ModularKernels kernels;
    private final PrimeField field;

    /** The p-th power of x modulo the polynomial. */
    private final long[] frobenius;

    private final List<Block> blocks = new ArrayList<>();

    /** The product of the factors that are in no block yet. */
    private long[] rest;

    /** The product of all the irreducible factors of one degree. */
    private static final class Block {
        private final long[] product;
        private final int degree;

        Block(long[] product, int degree) {
            this.product = product;
            this.degree = degree;
        }

        int count() {
            return (product.length - 1) / degree;
        }
    }

    FiniteFieldFactors(ModularKernels kernels, PrimeField field, long[] f) {
        this.kernels = kernels;
        this.field = field;
        rest = Vectors.scale(field, f, field.inverse(f[f.length - 1]));
        frobenius = ring(rest).power(X, field.modulus());
        takeGiantSteps(takeBabySteps());
        if (rest.length > 1) {
            blocks.add(new Block(rest, rest.length - 1));
        }
    }

    private ResidueRing ring(long[] modulus) {
        return new ResidueRing(kernels, field, modulus);
    }

    /** Tells whether the rest could be reducible, if it has no factor below this degree. */
    private boolean maySplit(int degree) {
        return 2 * degree < rest.length;
    }

    /** Removes the factors of degree up to some l, and returns x^(p^i) for i from 0 to l. */
    private List<long[]> takeBabySteps() {
        List<long[]> steps = new ArrayList<>(List.of(X, frobenius));
        removeBlock(kernels.gcd(field, subtract(frobenius, X), rest), 1);
        int count = 1;
        while (2 * count * count < rest.length) {
            count++;
        }
        if (maySplit(2)) {
            ResidueRing ring = ring(rest);
            long[] step = ring.reduce(frobenius);
            UnaryOperator<long[]> raise = ring.substitution(step, count);
            for (int degree = 2; degree <= count && maySplit(degree); degree++) {
                step = raise.apply(step);
                steps.add(step);
                removeBlock(kernels.gcd(field, subtract(step, X), rest), degree);
            }
        }
        return steps;
    }

    /** A factor of degree d divides x^(p^a) - x^(p^b) just if d divides a - b, so one gcd covers l degrees. */
    private void takeGiantSteps(List<long[]> babySteps) {
        int l = babySteps.size() - 1;
        if (!maySplit(l + 1)) {
            return;
        }
        ResidueRing ring = ring(rest);
        List<long[]> babies = babySteps.stream().map(ring::reduce).toList();
        long[] giant = babies.get(l);
        UnaryOperator<long[]> raise = ring.substitution(giant, rest.length / (4 * l) + 1);
        for (int done = l; maySplit(done + 1); done += l) {
            giant = raise.apply(giant);
            long[] product = {1};
            for (int i = 0; i < l; i++) {
                product = ring.multiply(product, subtract(giant, babies.get(i)));
            }
            long[] found = kernels.gcd(field, product, rest);
            for (int i = 1; found.length > 1; i++) {
                long[] block = kernels.gcd(field, subtract(giant, babies.get(l - i)), found);
                found = quotient(found, block);
                removeBlock(block, done + i);
            }
        }
    }

    private void removeBlock(long[] product, int degree) {
        if (product.length > 1) {
            blocks.add(new Block(product, degree));
            rest = quotient(rest, product);
        }
    }

    PrimeField field() {
        return field;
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
        SplittableRandom random = new SplittableRandom(field.modulus());
        for (Block block : blocks) {
            if (block.degree == 1) {
                for (long root : kernels.roots(field, block.product)) {
                    factors.add(new long[] {field.negate(root), 1});
                }
            } else {
                split(block, new long[0], random, factors);
            }
        }
        return factors;
    }

    /**
     * Modulo each factor a trace is a scalar, so after a random shift it is a square half of the time. One trace serves
     * all the parts of a block, unless it has the same value at two factors.
     */
    private void split(Block block, long[] inherited, SplittableRandom random, List<long[]> factors) {
        if (block.count() == 1) {
            factors.add(block.product);
            return;
        }
        ResidueRing ring = ring(block.product);
        long[] trace = ring.reduce(inherited);
        long[] part = block.product;
        while (part.length == 1 || part.length == block.product.length) {
            if (Vectors.degree(trace) < 1) {
                trace = randomTrace(ring, block, random);
            }
            long[] shifted = subtract(trace, new long[] {random.nextLong(field.modulus())});
            long[] character = ring.power(shifted, (field.modulus() - 1) / 2);
            part = kernels.gcd(field, subtract(character, new long[] {1}), block.product);
        }
        split(new Block(part, block.degree), trace, random, factors);
        split(new Block(quotient(block.product, part), block.degree), trace, random, factors);
    }

    private long[] randomTrace(ResidueRing ring, Block block, SplittableRandom random) {
        UnaryOperator<long[]> raise = ring.substitution(ring.reduce(frobenius), block.degree - 1);
        long[] element =
                random.longs(block.product.length - 1, 0, field.modulus()).toArray();
        long[] sum = element;
        for (int k = 1; k < block.degree; k++) {
            sum = Vectors.add(field, raise.apply(sum), element);
        }
        return sum;
    }

    private long[] subtract(long[] f, long[] g) {
        return Vectors.addMultiple(field, f, field.negate(1), g);
    }

    private long[] quotient(long[] f, long[] g) {
        return kernels.divideWithRemainder(field, f, g)[0];
    }
}
