package org.shimura.purejava.modular;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.Vectors;

/**
 * Root finding along the roots of unity of 2-power order (after Moenck, On the efficiency of algorithms for polynomial
 * factoring, 1977). At a root other than -a, h = (x + a)^((p - 1) / 2^k) is a 2^k-th root of unity. The powers
 * h^(2^i) reveal its logarithm bit by bit, so one exponentiation serves k rounds of splitting. Roots that stay together
 * start again with the next a, which parts them at the latest when -a is one of them.
 */
final class RootFinder {
    private final TabulatedField modulus;
    private final PrimeField field;
    private final int rounds;
    private final long generator;
    private final LongStream.Builder found = LongStream.builder();

    private RootFinder(TabulatedField modulus) {
        this.modulus = modulus;
        field = modulus.field;
        rounds = Long.numberOfTrailingZeros(modulus.p - 1);
        generator = modulus.rootOfUnity(1L << rounds);
    }

    /** Returns the distinct roots, ascending, of a nonzero polynomial without final zeros. */
    static long[] roots(TabulatedField modulus, long[] f) {
        if (modulus.p == 2) {
            return LongStream.of(0, 1)
                    .filter(x -> Vectors.evaluate(modulus.field, f, x) == 0)
                    .toArray();
        }
        RootFinder finder = new RootFinder(modulus);
        finder.search(modulus.scale(f, f.length, modulus.field.inverse(f[f.length - 1])), 0);
        return finder.found.build().sorted().toArray();
    }

    private void search(long[] f, long a) {
        if (f.length == 2) {
            found.add(field.negate(f[0]));
        } else if (f.length > 2) {
            if (Vectors.evaluate(field, f, field.negate(a)) == 0) {
                found.add(field.negate(a));
            }
            // The last power is 1 or -1 just at roots in the field, so these gcds drop all else and are squarefree.
            long[][] powers = powers(f, a);
            long[] last = powers[rounds - 1];
            split(commonPart(f, last, 1), i -> powers[i], rounds - 1, 0, a);
            split(commonPart(f, last, modulus.p - 1), i -> powers[i], rounds - 1, 1L << (rounds - 1), a);
        }
    }

    /** Returns h^(2^i) modulo f for {@code i < rounds}. */
    private long[][] powers(long[] f, long a) {
        PolynomialDivision divisor = new PolynomialDivision(modulus, f);
        long[] base = {a, 1};
        long[] power = base;
        long[][] powers = new long[rounds][];
        long exponent = (modulus.p - 1) >> rounds;
        for (long bit = Long.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
            power = Multiplication.full(modulus, power, power);
            power = divisor.remainder((exponent & bit) == 0 ? power : Multiplication.full(modulus, power, base));
        }
        powers[0] = power;
        for (int i = 1; i < rounds; i++) {
            powers[i] = divisor.remainder(Multiplication.full(modulus, powers[i - 1], powers[i - 1]));
        }
        return powers;
    }

    /** Splits a product f of distinct linear factors, at whose roots the power at that level is generator^logarithm. */
    private void split(long[] f, IntFunction<long[]> powers, int level, long logarithm, long a) {
        if (f.length <= 2 || level == 0) {
            search(f, field.add(a, 1));
            return;
        }
        IntFunction<long[]> reduced = reduceOnDemand(powers, new PolynomialDivision(modulus, f));
        long[] part = commonPart(f, reduced.apply(level - 1), field.pow(generator, logarithm / 2));
        split(part, reduced, level - 1, logarithm / 2, a);
        split(
                new PolynomialDivision(modulus, part).quotient(f),
                reduced,
                level - 1,
                logarithm / 2 + (1L << (rounds - 1)),
                a);
    }

    /** Small factors split within a few rounds, and never need the other powers. */
    private IntFunction<long[]> reduceOnDemand(IntFunction<long[]> powers, PolynomialDivision divisor) {
        long[][] known = new long[rounds][];
        return i -> {
            if (known[i] == null) {
                known[i] = divisor.remainder(powers.apply(i));
            }
            return known[i];
        };
    }

    /** Returns gcd(f, g - value). */
    private long[] commonPart(long[] f, long[] g, long value) {
        long[] difference = Arrays.copyOf(g, Math.max(1, g.length));
        difference[0] = field.subtract(difference[0], value);
        return PolynomialEuclid.gcd(modulus, f, difference);
    }
}
