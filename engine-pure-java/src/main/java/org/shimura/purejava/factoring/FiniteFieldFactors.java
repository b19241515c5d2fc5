package org.shimura.purejava.factoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Interruption;
import org.shimura.internal.residues.Vectors;
import org.shimura.purejava.modular.JavaModularKernels;

/**
 * Factors of a squarefree polynomial modulo an odd prime (Cantor and Zassenhaus). The degrees are found at once, the
 * factors themselves on request.
 */
final class FiniteFieldFactors {
    private static final long[] X = {0, 1};

    private final ModularKernels kernels = new JavaModularKernels();
    private final PrimeField field;

    /** The matrix of the p-th power map modulo the polynomial. */
    private final long[][] frobenius;

    private final List<Block> blocks = new ArrayList<>();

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

    FiniteFieldFactors(PrimeField field, long[] f) {
        this.field = field;
        int n = f.length - 1;
        long[] rest = Vectors.scale(field, f, field.inverse(f[n]));
        long[][] step = Bezout.multiplicationMatrix(field, power(X, field.modulus(), rest), rest, n);
        long[][] images = new long[n][];
        images[0] = new long[] {1};
        for (int i = 1; i < n; i++) {
            Interruption.check();
            images[i] = Vectors.apply(field, step, images[i - 1]);
        }
        frobenius = Vectors.transpose(images, n);
        long[] conjugate = X;
        for (int degree = 1; 2 * degree < rest.length; degree++) {
            Interruption.check();
            conjugate = Vectors.apply(field, frobenius, conjugate);
            long[] product = kernels.gcd(field, minusMonomial(conjugate, 1), rest);
            if (product.length > 1) {
                blocks.add(new Block(product, degree));
                rest = kernels.divideWithRemainder(field, rest, product)[0];
            }
        }
        if (rest.length > 1) {
            blocks.add(new Block(rest, rest.length - 1));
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
            split(block.product, block.degree, random, factors);
        }
        return factors;
    }

    /** Modulo each factor the trace of a random element is a random scalar, so a square half of the time. */
    private void split(long[] product, int degree, SplittableRandom random, List<long[]> factors) {
        if (product.length - 1 == degree) {
            factors.add(product);
            return;
        }
        long[] part = product;
        while (part.length == 1 || part.length == product.length) {
            Interruption.check();
            long[] element =
                    random.longs(product.length - 1, 0, field.modulus()).toArray();
            long[] character = power(trace(element, degree), (field.modulus() - 1) / 2, product);
            part = kernels.gcd(field, minusMonomial(character, 0), product);
        }
        split(part, degree, random, factors);
        split(kernels.divideWithRemainder(field, product, part)[0], degree, random, factors);
    }

    private long[] trace(long[] element, int degree) {
        long[] sum = element;
        for (int k = 1; k < degree; k++) {
            sum = Vectors.apply(field, frobenius, sum);
            for (int i = 0; i < element.length; i++) {
                sum[i] = field.add(sum[i], element[i]);
            }
        }
        return sum;
    }

    private long[] power(long[] base, long exponent, long[] modulus) {
        long[] reduced = kernels.divideWithRemainder(field, base, modulus)[1];
        long[] power = {1};
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            power = multiply(power, power, modulus);
            if ((exponent & bit) != 0) {
                power = multiply(power, reduced, modulus);
            }
        }
        return power;
    }

    private long[] multiply(long[] f, long[] g, long[] modulus) {
        return kernels.divideWithRemainder(field, kernels.multiply(field, f, g), modulus)[1];
    }

    private long[] minusMonomial(long[] f, int degree) {
        long[] difference = Arrays.copyOf(f, Math.max(f.length, degree + 1));
        difference[degree] = field.subtract(difference[degree], 1);
        return difference;
    }
}
