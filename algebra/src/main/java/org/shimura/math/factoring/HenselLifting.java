package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Interruption;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.residues.Vectors;

/**
 * Lifts a factorization from p to a power of p, one digit at a time along a binary tree. A polynomial is the table of
 * its digits: entry [k][i] is digit k of coefficient i. The prime is small, so no big integer takes part.
 */
final class HenselLifting {
    /** Primes are taken upwards from here: two digits and a degree then leave room for long sums in one word. */
    static final long LEAST_PRIME = 1L << 20;

    /** Sums of products of digits are found modulo this prime, and kept below it. */
    private static final long WIDE_PRIME = (1L << 61) - 1;

    private static final PrimeField WIDE = PrimeField.of(WIDE_PRIME);

    private final ModularKernels kernels;
    private final PrimeField field;
    private final long p;
    private final int digits;
    private final BigInteger modulus;

    /** Entry j is p^(2^j). */
    private final List<BigInteger> radixPowers = new ArrayList<>();

    /** Prepares for a modulus above 2^bits. */
    HenselLifting(ModularKernels kernels, PrimeField field, int bits) {
        this.kernels = kernels;
        this.field = field;
        p = field.modulus();
        digits = bits / (Sizes.log(p) - 1) + 1;
        modulus = BigInteger.valueOf(p).pow(digits);
        for (int span = 1; span < digits; span *= 2) {
            radixPowers.add(BigInteger.valueOf(p).pow(span));
        }
    }

    BigInteger modulus() {
        return modulus;
    }

    /** Lifts the monic, pairwise coprime factors of f / lc(f). */
    List<IntPolynomial> lift(IntPolynomial f, List<long[]> factors) {
        BigInteger inverse = f.leadingCoefficient().modInverse(modulus);
        long[][] coefficients = new long[f.degree() + 1][digits];
        for (int i = 0; i <= f.degree(); i++) {
            expand(f.coefficient(i).multiply(inverse).mod(modulus), coefficients[i], 0, digits);
        }
        List<IntPolynomial> lifted = new ArrayList<>();
        descend(Vectors.transpose(coefficients, digits), factors, lifted);
        return lifted;
    }

    private void descend(long[][] target, List<long[]> factors, List<IntPolynomial> lifted) {
        int length = target[0].length;
        if (factors.size() == 1) {
            long[][] coefficients = Vectors.transpose(target, length);
            lifted.add(IntPolynomial.generate(length, i -> collect(coefficients[i], 0, digits)));
            return;
        }
        long[][] g = new long[digits][];
        long[][] h = new long[digits][];
        g[0] = factors.get(0);
        int cut = 1;
        while (cut < factors.size() - 1 && 2 * g[0].length + factors.get(cut).length <= length + 2) {
            g[0] = kernels.multiply(field, g[0], factors.get(cut++));
        }
        h[0] = kernels.divideWithRemainder(field, target[0], g[0])[0];
        liftPair(target, g, h);
        descend(g, factors.subList(0, cut), lifted);
        descend(h, factors.subList(cut, factors.size()), lifted);
    }

    /** Fills in the digits of g and h from 1 on, so that gh is the target. */
    private void liftPair(long[][] target, long[][] g, long[][] h) {
        int length = target[0].length;
        Bezout bezout = new Bezout(kernels, field, g[0], h[0]);
        DigitProducts products = new DigitProducts(WIDE, g[0], h[0], digits);
        // A product of two digits has coefficients below p^2 length, so this many add up to less than the wide prime.
        int chunk = (int) Math.min(digits, WIDE_PRIME / p / p / length);
        // What the target still lacks at the current digit is error + p carry.
        long[] error = target[0].clone();
        long[] carry = new long[length];
        subtract(products.sum(0, 0, 1), error, carry);
        long[] residue = new long[length];
        for (int k = 1; k < digits; k++) {
            Interruption.check();
            for (int i = 0; i < length; i++) {
                error[i] = error[i] / p + carry[i] + (i < target[k].length ? target[k][i] : 0);
                carry[i] = 0;
            }
            for (int from = 1; from < k; from += chunk) {
                subtract(products.sum(k, from, Math.min(k, from + chunk)), error, carry);
            }
            Arrays.setAll(residue, i -> field.reduce(error[i]));
            g[k] = bezout.left(residue);
            h[k] = bezout.right(residue);
            products.set(k, g[k], h[k]);
            subtract(products.ends(k), error, carry);
        }
    }

    private void subtract(long[] product, long[] error, long[] carry) {
        for (int i = 0; i < product.length; i++) {
            error[i] -= product[i] % p;
            carry[i] -= product[i] / p;
        }
    }

    private void expand(BigInteger value, long[] into, int from, int count) {
        if (count == 1) {
            into[from] = value.longValueExact();
            return;
        }
        int level = Sizes.log(count - 1L) - 1;
        BigInteger[] halves = value.divideAndRemainder(radixPowers.get(level));
        expand(halves[1], into, from, 1 << level);
        expand(halves[0], into, from + (1 << level), count - (1 << level));
    }

    private BigInteger collect(long[] expansion, int from, int count) {
        if (count == 1) {
            return BigInteger.valueOf(expansion[from]);
        }
        int level = Sizes.log(count - 1L) - 1;
        return collect(expansion, from + (1 << level), count - (1 << level))
                .multiply(radixPowers.get(level))
                .add(collect(expansion, from, 1 << level));
    }
}
