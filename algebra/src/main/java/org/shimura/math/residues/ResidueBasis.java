package org.shimura.math.residues;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.LargeField;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Primes;

/**
 * Takes {@link Montgomery} residues modulo a large L to primes p_i of 48 bits, and sums of their products back, by the
 * explicit Chinese remainder theorem: with y_i = x (M/p_i)^-1 mod p_i, x is the sum of y_i M/p_i, less M times the
 * integer nearest to the sum of y_i/p_i.
 */
public final class ResidueBasis {
    private static final int PRIME_BITS = 48;

    /** The primes are 1 modulo this power of 2, and no sum has more terms than it. */
    private static final int LENGTH_BITS = 26;

    /** The sum of y_i/p_i is taken to so many binary places. */
    private static final int PLACES = 32;

    private final Montgomery limbs;
    private final int k;
    private final int count;
    private final PrimeField[] fields;

    /** For each prime: 2^(52 (j + 1)) at j, (M/p)^-1, and 2^(64 + PLACES) / p. */
    private final long[][] powers;

    private final long[] inverses;
    private final long[] reciprocals;

    /** The limbs of each M/p_i and then of -M, all times 2^104 modulo L. */
    private final long[] cofactors;

    /** Returns the number of primes. They exceed 2^47.9, so M is above 4 L^2 2^LENGTH_BITS. */
    public static int count(BigInteger prime) {
        return (2 * prime.bitLength() + LENGTH_BITS + 2) * 10 / 479 + 1;
    }

    public PrimeField field(int i) {
        return fields[i];
    }

    public ResidueBasis(LargeField field) {
        limbs = new Montgomery(field);
        k = limbs.limbs;
        count = count(field.modulus());
        fields = new PrimeField[count];
        powers = new long[count][];
        inverses = new long[count];
        reciprocals = new long[count];

        BigInteger product = BigInteger.ONE;
        long p = (1L << PRIME_BITS) + 1;
        for (int i = 0; i < count; i++) {
            do {
                p -= 1L << LENGTH_BITS;
            } while (!Primes.isPrime(p));
            fields[i] = PrimeField.of(p);
            product = product.multiply(BigInteger.valueOf(p));
        }
        List<BigInteger> scaled = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            BigInteger modulus = BigInteger.valueOf(fields[i].modulus());
            BigInteger cofactor = product.divide(modulus);
            long base = fields[i].reduce(1L << Montgomery.BITS);
            powers[i] = Vectors.scale(fields[i], Vectors.powers(fields[i], base, k), base);
            inverses[i] = fields[i].inverse(fields[i].reduce(cofactor));
            reciprocals[i] =
                    BigInteger.ONE.shiftLeft(Long.SIZE + PLACES).divide(modulus).longValueExact();
            scaled.add(cofactor.shiftLeft(2 * Montgomery.BITS));
        }
        scaled.add(product.negate().shiftLeft(2 * Montgomery.BITS));
        cofactors = field.reduce(scaled);
    }

    /** Returns a vector modulo prime i. */
    public long[] reduce(long[] f, int i) {
        PrimeField field = fields[i];
        long factor = Montgomery.negatedInverse(field.modulus());
        long[] residues = new long[f.length / k];
        for (int t = 0; t < residues.length; t++) {
            residues[t] = residue(f, t * k, powers[i], field, factor);
        }
        return residues;
    }

    /** The halves of k products add up to less than 2^60; one step of Montgomery's reduction drops the low one. */
    private long residue(long[] f, int at, long[] weights, PrimeField field, long factor) {
        long wrapped = 0;
        long high = 0;
        for (int j = 0; j < weights.length; j++) {
            wrapped += f[at + j] * weights[j];
            high += Montgomery.high(f[at + j], weights[j]);
        }
        long p = field.modulus();
        long q = wrapped * factor & Montgomery.MASK;
        high += Montgomery.high(q, p);
        return field.reduce(high + ((wrapped + q * p - (high << Montgomery.BITS)) >>> Montgomery.BITS));
    }

    public long[][] reduce(long[][] vectors, int i) {
        long[][] residues = new long[vectors.length][];
        for (int r = 0; r < residues.length; r++) {
            residues[r] = reduce(vectors[r], i);
        }
        return residues;
    }

    /** Brings a range of entries back from their images modulo each prime; those that an image lacks are 0. */
    public void combine(long[][] images, int from, int to, long[] target) {
        long[] sum = limbs.newSum();
        long[] digits = new long[count + 1];
        for (int t = from; t < to; t++) {
            digits(images, t, digits);
            for (int j = 0; j < k; j++) {
                addColumn(sum, j, digits);
            }
            limbs.reduce(sum, 2, target, t * k);
        }
    }

    private void digits(long[][] images, int t, long[] digits) {
        long quotient = 1L << (PLACES - 1);
        for (int i = 0; i < count; i++) {
            digits[i] = t < images[i].length ? fields[i].multiply(images[i][t], inverses[i]) : 0;
            quotient += Math.multiplyHigh(digits[i], reciprocals[i]);
        }
        digits[count] = quotient >>> PLACES;
    }

    /** There are under 2^9 primes, so the low halves add up to less than 2^61. */
    private void addColumn(long[] sum, int j, long[] digits) {
        long wrapped = 0;
        long high = 0;
        for (int i = 0; i < digits.length; i++) {
            wrapped += digits[i] * cofactors[i * k + j];
            high += Montgomery.high(digits[i], cofactors[i * k + j]);
        }
        sum[j] += wrapped - (high << Montgomery.BITS);
        sum[j + 1] += high;
    }
}
